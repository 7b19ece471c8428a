package org.alankar.local.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.cli.server.RefusedException;

/** Loads the demo audition through the API, as any client would. Loading it again adds nothing. */
public final class Demo {
  private static final String AUDITION = "Demo audition";
  private static final String EXERCISE = "Demo: Bilawal with a meend and a gamak";
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private Demo() {}

  /** Where to look first: the path of the ranking, and the link by which to sing. */
  public record Tour(String rankingPath, String entryLink) {}

  /** Returns when the takes are graded, and prints how they did. */
  public static Tour load(ApiClient api, PrintStream out) throws IOException, InterruptedException {
    String exercise = exercise(api);
    Map<String, String> sent = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> take : takes().entrySet()) {
      Form form = new Form().text("singer", take.getKey()).file("audio", take.getValue());
      try {
        sent.put(
            take.getKey(), api.submit(exercise, form, "demo " + take.getKey()).path("id").asText());
      } catch (RefusedException e) {
        out.println("  " + take.getKey() + ": " + e.getMessage());
      }
    }
    Instant deadline = Instant.now().plus(PATIENCE);
    for (Map.Entry<String, String> take : sent.entrySet()) {
      out.printf(
          Locale.ROOT,
          "  %-14s %s%n",
          take.getKey(),
          describe(outcome(api, take.getValue(), deadline)));
    }
    String audition = api.get("/exercises/" + exercise).path("audition_id").asText();
    return new Tour(
        "/auditions/" + audition, api.get("/auditions/" + audition).path("entry_link").asText());
  }

  private static Map<String, byte[]> takes() {
    Map<String, byte[]> takes = new LinkedHashMap<>();
    takes.put("In tune", new Rendition(110, 1.05, 0, 400, true, 1).wav());
    takes.put("Flat", new Rendition(220, 0.97, 60, 400, true, 2).wav());
    takes.put("A wrong note", new Rendition(220, 1.03, 0, 300, true, 3).wav());
    takes.put("No ornaments", new Rendition(220, 1, 0, 400, false, 4).wav());
    takes.put("Silence", Rendition.silence());
    return takes;
  }

  private static String exercise(ApiClient api) throws IOException, InterruptedException {
    for (JsonNode exercise : api.get("/exercises").path("items")) {
      if (exercise.path("title").asText().equals(EXERCISE)) {
        return exercise.path("id").asText();
      }
    }
    Form form =
        new Form()
            .text("title", EXERCISE)
            .text("audition", AUDITION)
            .text("feedback", "at_once")
            .file("reference", Rendition.TEACHER.wav());
    JsonNode exercise = api.post("/exercises", form);
    String audition = "/auditions/" + exercise.path("audition_id").asText();
    change(api, "PATCH", audition, "{\"entry_open\": true}");
    change(api, "PUT", audition + "/shortlist", "{\"quota\": 2}");
    return exercise.path("id").asText();
  }

  private static void change(ApiClient api, String method, String path, String json)
      throws IOException, InterruptedException {
    api.json(
        api.request(path)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofString(json)));
  }

  private static JsonNode outcome(ApiClient api, String id, Instant deadline)
      throws IOException, InterruptedException {
    while (true) {
      JsonNode take = api.get("/takes/" + id);
      if (!Set.of("queued", "processing").contains(take.path("status").asText())
          || Instant.now().isAfter(deadline)) {
        return take;
      }
      Thread.sleep(200);
    }
  }

  private static String describe(JsonNode take) {
    JsonNode report = take.path("report");
    return switch (take.path("status").asText()) {
      case "graded" ->
          String.format(
              Locale.ROOT,
              "grade %.1f  score %3.0f  %s",
              report.path("grade").asDouble(),
              report.path("score").asDouble(),
              report.path("advice").path(0).path("message").asText(""));
      case "unscorable" -> "unscorable: " + report.path("problem").path("message").asText();
      default -> take.path("status").asText();
    };
  }
}
