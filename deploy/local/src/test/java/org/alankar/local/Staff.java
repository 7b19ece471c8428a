package org.alankar.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.UUID;
import org.alankar.analysis.json.Json;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;

/** A new account, with its password and a client that holds its token. */
record Staff(String id, String name, String password, String token, ApiClient api) {
  static Staff hire(Server server, String role) throws IOException, InterruptedException {
    return hire(server, role, UUID.randomUUID().toString());
  }

  /** An empty password gives an account without one, which spares the time that bcrypt takes. */
  static Staff hire(Server server, String role, String password)
      throws IOException, InterruptedException {
    String name = role + "-" + UUID.randomUUID().toString().substring(0, 8);
    String id =
        server
            .api()
            .postJson("/accounts", Map.of("name", name, "role", role, "password", password))
            .path("id")
            .asText();
    String token =
        server
            .api()
            .postJson("/accounts/" + id + "/tokens", Map.of("label", "A test"))
            .path("token")
            .asText();
    return new Staff(id, name, password, token, new ApiClient(server.address(), token));
  }

  /** Makes an audition of their own, and returns its id. */
  String audition() throws IOException, InterruptedException {
    return api.postJson("/auditions", Map.of("title", "Winter intake")).path("id").asText();
  }

  /** Makes an exercise of free singing, which has no reference to wait for. */
  String exercise(String audition, String title) throws IOException, InterruptedException {
    Form form = new Form().text("title", title).text("mode", "free").text("audition", audition);
    return api.post("/exercises", form).path("id").asText();
  }

  JsonNode send(String method, String path, Map<String, ?> body)
      throws IOException, InterruptedException {
    return api.json(
        api.request(path)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(Json.write(body))));
  }

  int statusOf(String path) throws IOException, InterruptedException {
    return api.send(api.request(path)).statusCode();
  }
}
