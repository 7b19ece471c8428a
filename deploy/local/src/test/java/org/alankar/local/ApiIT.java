package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.alankar.analysis.json.Json;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;
import org.junit.jupiter.api.Test;

/** What the API accepts, and how it says no. */
class ApiIT {
  private final TestSystem system = TestSystem.shared();
  private final Server server = system.server;
  private final ApiClient api = server.api();

  @Test
  void withoutAValidTokenNothingIsAnswered() throws Exception {
    ApiClient stranger = new ApiClient(server.address(), "x".repeat(64));

    assertRefused(open("/api/v1/jobs"), 401, "Bearer");
    assertRefused(open("/api/v1/nothing"), 401, "Bearer");
    assertRefused(stranger.request("/jobs"), 401, "Bearer");
    assertRefused(
        stranger.request("POST", "/exercises", new Form().file("reference", new byte[3 << 20])),
        401,
        "Bearer");
  }

  @Test
  void theOpenApiDocumentIsServedAndManagementIsNot() throws Exception {
    JsonNode paths = api.json(open("/q/openapi?format=json")).path("paths");

    assertThat(paths.fieldNames())
        .toIterable()
        .contains(
            "/api/v1/exercises",
            "/api/v1/exercises/{id}/takes",
            "/api/v1/exercises/{id}/results.csv",
            "/api/v1/takes/{id}",
            "/api/v1/jobs",
            "/api/v1/jobs/{id}/replay");
    assertThat(api.send(open("/q/metrics")).statusCode()).isEqualTo(404);
    assertThat(api.send(open("/q/health")).statusCode()).isEqualTo(404);
  }

  @Test
  void repeatsOfAnUploadGiveOneTakeEvenWhenTheyRace() throws Exception {
    String exercise = server.readyExercise();
    byte[] audio = Server.take(1);
    Callable<String> send =
        () ->
            api.submit(exercise, new Form().text("singer", "A").file("audio", audio), "key 1")
                .path("id")
                .asText();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    Set<String> ids = new HashSet<>();
    for (Future<String> answer : threads.invokeAll(Collections.nCopies(8, send))) {
      ids.add(answer.get());
    }
    threads.shutdown();

    assertThat(ids).hasSize(1);
    server.outcome(ids.iterator().next());
    assertThat(ids).containsExactly(send.call());
    assertThat(system.sql("select count(*) from take where exercise_id = ?::uuid", exercise))
        .isEqualTo("1");
    Form another = new Form().text("singer", "A").file("audio", Server.take(2));
    assertRefused(
        api.request("POST", "/exercises/" + exercise + "/takes", another)
            .header("Idempotency-Key", "key 1"),
        422,
        "Idempotency-Key");
  }

  @Test
  void aRefusalNamesTheFieldAtFault() throws Exception {
    byte[] wav = Rendition.TEACHER.wav();
    String takes = "/exercises/" + server.readyExercise() + "/takes";

    assertRefused(creating(new Form().file("reference", wav)), 400, "title");
    assertRefused(creating(titled()), 400, "reference");
    assertRefused(creating(titled().text("mode", "opera")), 400, "imitation, sargam, free");
    assertRefused(creating(titled().file("reference", wav).text("key", "C")), 400, "same, any");
    assertRefused(
        creating(titled().file("reference", wav).text("settings", "{\"rubrik\": 1}")),
        400,
        "rubrik");
    assertRefused(creating(titled().text("mode", "sargam").text("sequence", "S R Q")), 400, "Q");
    byte[] marks = "start_s,end_s\n1,2\nthree,4\n".getBytes(StandardCharsets.UTF_8);
    assertRefused(creating(titled().file("reference", wav).file("notes", marks)), 400, "three");
    assertRefused(api.request("POST", takes, new Form().text("singer", "A")), 400, "audio");
    assertRefused(api.request("POST", takes, new Form().file("audio", wav)), 400, "singer");
    assertRefused(
        api.request("POST", takes, new Form().file("audio", wav).text("singer", "a\0b")),
        400,
        "control");
    assertRefused(
        api.request("POST", takes, new Form().file("audio", wav).text("singer", "a".repeat(201))),
        400,
        "200");
    assertRefused(api.request("/jobs?status=lost"), 400, "failed");
    assertRefused(api.request("/jobs?since=yesterday"), 400, "since");
    assertRefused(postingJson("/auditions", "{\"title\": "), 400, "JSON");
    assertRefused(postingJson("/auditions", "{\"name\": \"x\"}"), 400, "name");
    assertRefused(postingJson(takes, "{}"), 415, "multipart/form-data");
  }

  @Test
  void whatDoesNotExistIsNotFound() throws Exception {
    for (String id : List.of(UUID.randomUUID().toString(), "1", "%27%20or%201=1")) {
      assertRefused(api.request("/takes/" + id), 404, "take");
      assertRefused(api.request("/exercises/" + id + "/results.csv"), 404, "exercise");
      assertRefused(
          api.request("/jobs/" + id + "/replay").POST(BodyPublishers.noBody()), 404, "job");
    }
    assertRefused(api.request("/nothing"), 404, "address");
    assertRefused(api.request("/jobs").DELETE(), 405, "method");
  }

  @Test
  void aFilePastTheLimitIsRefusedWithTheLimit() throws Exception {
    String takes = "/exercises/" + server.readyExercise() + "/takes";

    for (int bytes : new int[] {(4 << 20) + 1, 20 << 20}) {
      assertRefused(
          api.request("POST", takes, new Form().text("singer", "A").file("audio", new byte[bytes])),
          413,
          "4 MB");
    }
    byte[] endless =
        ("--b\r\nContent-Disposition: form-data; name=\"audio\"; filename=\"a\"\r\n\r\n"
                + "x".repeat(8 << 20))
            .getBytes(StandardCharsets.UTF_8);
    assertRefused(
        api.request(takes)
            .header("Content-Type", "multipart/form-data; boundary=b")
            .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(endless))),
        413,
        "4 MB");
  }

  @Test
  void anUnusableReferenceSaysWhyAndCanBeReplaced() throws Exception {
    String exercise = server.exercise(new Form().file("reference", Rendition.silence()));
    JsonNode unusable = server.awaitStatus("/exercises/" + exercise, "unusable");
    Form take = new Form().text("singer", "A").file("audio", Server.take(1));

    assertThat(unusable.at("/problem/message").asText()).isNotEmpty();
    assertRefused(api.request("POST", "/exercises/" + exercise + "/takes", take), 409, "reference");

    api.json(
        api.request(
            "PATCH",
            "/exercises/" + exercise,
            new Form().file("reference", Rendition.TEACHER.wav())));
    assertThat(server.outcome(server.submit(exercise, "A", Server.take(1))).path("status").asText())
        .isEqualTo("graded");
  }

  @Test
  void exercisesThatNameOneAuditionShareIt() throws Exception {
    String title = "Audition " + UUID.randomUUID();
    String audition =
        server.auditionOf(server.exercise(new Form().text("mode", "free").text("audition", title)));
    server.exercise(new Form().text("mode", "sargam").text("audition", title));
    server.exercise(new Form().text("mode", "free").text("audition", audition));

    assertThat(api.get("/auditions/" + audition + "/exercises").path("items")).hasSize(3);
  }

  @Test
  void theDatabaseSyncsAndWantsItsPassword() throws Exception {
    Database database = system.database();

    assertThat(system.sql("show fsync")).isEqualTo("on");
    assertThat(system.sql("show synchronous_commit")).isEqualTo("on");
    assertThat(new Database(database.url(), database.user(), "postgres").answers()).isFalse();
  }

  private static Form titled() {
    return new Form().text("title", "T");
  }

  private HttpRequest.Builder creating(Form form) {
    return api.request("POST", "/exercises", form);
  }

  private HttpRequest.Builder postingJson(String path, String body) {
    return api.request(path)
        .header("Content-Type", "application/json")
        .POST(BodyPublishers.ofString(body));
  }

  private HttpRequest.Builder open(String path) {
    return HttpRequest.newBuilder(URI.create(server.address() + path));
  }

  private void assertRefused(HttpRequest.Builder request, int status, String named)
      throws Exception {
    HttpResponse<String> answer = api.send(request);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type").orElse(""))
        .as(named)
        .startsWith("application/problem+json");
    assertThat(Json.exact().readTree(answer.body()).path("detail").asText()).contains(named);
  }
}
