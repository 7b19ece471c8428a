package org.alankar.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.alankar.analysis.json.Json;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;

/** A singer who has come by an audition's open link, and holds only their own secret. */
record LinkedSinger(Server server, String token) {
  /** Opens an audition for entries, and returns its link. */
  static String openEntry(Server server, String audition) throws IOException, InterruptedException {
    return change(server, audition, Map.of("entry_open", true)).path("entry_link").asText();
  }

  static JsonNode change(Server server, String audition, Map<String, Object> fields)
      throws IOException, InterruptedException {
    return server
        .api()
        .json(
            server
                .api()
                .request("/auditions/" + audition)
                .header("Content-Type", "application/json")
                .method("PATCH", BodyPublishers.ofString(Json.write(fields))));
  }

  static LinkedSinger of(Server server, String exercise, String name)
      throws IOException, InterruptedException {
    String link = openEntry(server, server.auditionOf(exercise));
    ApiClient anyone = new ApiClient(server.address(), link.substring(link.lastIndexOf('/') + 1));
    return new LinkedSinger(
        server, anyone.postJson("/entry", Map.of("name", name)).path("token").asText());
  }

  ApiClient api() {
    return new ApiClient(server.address(), token);
  }

  String link() {
    return "/sing/" + token;
  }

  HttpResponse<String> sing(String exercise, byte[] audio, String key)
      throws IOException, InterruptedException {
    ApiClient api = api();
    return api.send(
        api.request(
                "POST", "/entry/exercises/" + exercise + "/takes", new Form().file("audio", audio))
            .header("Idempotency-Key", key));
  }

  JsonNode takes() throws IOException, InterruptedException {
    return api().get("/entry").at("/exercises/0/takes");
  }

  /** Gets an address below their link, with these header names and values. */
  HttpResponse<byte[]> fetch(String path, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.address() + link() + path));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofByteArray());
  }
}
