package org.alankar.local;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;

/** A running system, as a client sees it. */
record Server(URI address, ApiClient api) {
  /** Only a test that is going to fail waits this long. */
  static final Duration PATIENCE = Duration.ofMinutes(3);

  static Server at(URI address, String token) {
    return new Server(address, new ApiClient(address, token));
  }

  /** The tests' shared system or, with -Dalankar.running=DIR, the one already up on that folder. */
  static Server underTest() {
    String running = System.getProperty("alankar.running");
    return running == null ? TestSystem.shared().server : on(Path.of(running));
  }

  static Server on(Path data) {
    try {
      URI address = URI.create(Files.readString(data.resolve("run/address")).strip());
      return at(address, Files.readString(data.resolve("admin-token")).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A fair take of the demo's exercise; each seed gives another recording. */
  static byte[] take(long seed) {
    return new Rendition(220, 0.9 + seed % 7 * 0.03, seed % 5 * 4, 400, true, seed).wav();
  }

  static <T> T eventually(Callable<T> look, Predicate<T> holds) {
    return await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(200))
        .pollInSameThread()
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(look, holds);
  }

  /** Makes an exercise, and returns its id. */
  String exercise(Form form) throws IOException, InterruptedException {
    return api.post("/exercises", form.text("title", "An exercise")).path("id").asText();
  }

  /** The demo's exercise in an audition of its own, with its reference analysed. */
  String readyExercise() throws IOException, InterruptedException {
    String id = exercise(new Form().file("reference", Rendition.TEACHER.wav()));
    awaitStatus("/exercises/" + id, "ready");
    return id;
  }

  String auditionOf(String exercise) throws IOException, InterruptedException {
    return api.get("/exercises/" + exercise).path("audition_id").asText();
  }

  /** Sends a take, and returns its id. */
  String submit(String exercise, String singer, byte[] audio)
      throws IOException, InterruptedException {
    Form form = new Form().text("singer", singer).file("audio", audio);
    return api.post("/exercises/" + exercise + "/takes", form).path("id").asText();
  }

  /** The take, once nothing more is going to happen to it. */
  JsonNode outcome(String take) {
    return eventually(
        () -> api.get("/takes/" + take),
        found -> !Set.of("queued", "processing").contains(found.path("status").asText()));
  }

  JsonNode report(String take) {
    return outcome(take).path("report");
  }

  JsonNode awaitStatus(String path, String status) {
    return eventually(() -> api.get(path), found -> found.path("status").asText().equals(status));
  }

  JsonNode reports(String take) throws IOException, InterruptedException {
    return api.get("/takes/" + take + "/reports").path("items");
  }
}
