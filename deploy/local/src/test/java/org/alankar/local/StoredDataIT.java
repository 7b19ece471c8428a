package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alankar.analysis.json.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a release stored opens whole in this one. When this fails, mend the product: a sample is
 * never changed.
 */
class StoredDataIT {
  /** Room for a better analysis. The samples' jury is a whole grade stricter than the default. */
  private static final double GRADE_LEEWAY = 0.4;

  @ParameterizedTest
  @MethodSource("org.alankar.local.Sample#all")
  void anAuditionCarriesOnWhereItsReleaseLeftIt(Sample sample) throws Exception {
    try (TestSystem system = sample.open()) {
      Answers answers = new Answers(system.server.address());
      everyAnswerHasItsStoredValues(sample, answers);
      passwordsAndSessionsStillWork(sample, answers);
      theBacklogIsWorkedToItsEnd(sample, system);
      newTakesMeetTheStoredModelsAndReference(sample, system.server);
    }
  }

  @ParameterizedTest
  @MethodSource("org.alankar.local.Sample#all")
  void theCommandLinesModelsJudgeAsTheyDid(Sample sample) throws Exception {
    Path files = sample.file("command-line");
    JsonNode stored = sample.read("command-line/verdicts.json");

    JsonNode now = SampleModels.verdicts(files);

    assertThat(now.path("grade").asDouble())
        .isCloseTo(stored.path("grade").asDouble(), within(GRADE_LEEWAY));
    assertThat(Answers.changes("", stored.path("words"), now.path("words"))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.alankar.local.Sample#all")
  void savedReportsCanStillBeCalibratedOn(Sample sample) {
    Offline fitted =
        Offline.run(
            "calibrate-ornaments",
            "--ratings",
            sample.file("command-line/ratings.csv"),
            "--reports",
            sample.file("command-line/reports.jsonl"));

    assertThat(fitted.status()).as(fitted.err()).isZero();
    assertThat(fitted.out()).contains("16 gamaks");
  }

  private static void everyAnswerHasItsStoredValues(Sample sample, Answers answers)
      throws Exception {
    JsonNode tokens = sample.read("callers.json").path("tokens");
    JsonNode stored = sample.read("answers.json.gz");
    List<String> changes = new ArrayList<>();
    for (JsonNode answer : stored) {
      String path = answer.path("path").asText();
      JsonNode now = answers.get(tokens.path(answer.path("caller").asText()).asText(), path);
      changes.addAll(Answers.changes(path, answer.path("body"), now));
    }
    assertThat(stored).isNotEmpty();
    assertThat(changes).isEmpty();
  }

  private static void passwordsAndSessionsStillWork(Sample sample, Answers answers)
      throws Exception {
    JsonNode callers = sample.read("callers.json");
    for (Map.Entry<String, JsonNode> page : sample.read("pages.json").properties()) {
      assertThat(answers.page(callers.path("session").asText(), page.getKey()))
          .contains(page.getValue().asText());
    }
    for (Map.Entry<String, JsonNode> account : callers.path("passwords").properties()) {
      String name = account.getKey();
      assertThat(answers.signIn(name, "not the password")).isEmpty();
      assertThat(answers.page(answers.signIn(name, account.getValue().asText()), "/me"))
          .contains(name);
    }
  }

  private static void theBacklogIsWorkedToItsEnd(Sample sample, TestSystem system)
      throws Exception {
    JsonNode expected = sample.read("outcomes.json");
    Backlog backlog = new Backlog(system);

    backlog.send(sample.read("queued.json"));

    assertThat(Json.exact().<JsonNode>valueToTree(backlog.work()))
        .isEqualTo(expected.path("parked"));
    backlog.replay();
    assertThat(expected.path("ends")).isNotEmpty();
    for (Map.Entry<String, JsonNode> end : expected.path("ends").properties()) {
      JsonNode now = system.server.api().get(end.getKey());
      assertThat(Json.exact().<JsonNode>valueToTree(Backlog.gist(now)))
          .as(end.getKey())
          .isEqualTo(end.getValue().path("gist"));
      assertThat(now.at("/report/grade").asDouble())
          .as(end.getKey())
          .isCloseTo(end.getValue().path("grade").asDouble(), within(GRADE_LEEWAY));
    }
  }

  private static void newTakesMeetTheStoredModelsAndReference(Sample sample, Server server)
      throws Exception {
    JsonNode again = sample.read("outcomes.json").path("sent_again");
    assertThat(again).isNotEmpty();
    for (Map.Entry<String, JsonNode> upload : again.properties()) {
      JsonNode old = server.api().get("/takes/" + upload.getKey());
      byte[] audio = Files.readAllBytes(sample.file(upload.getValue().asText()));

      JsonNode report =
          server.report(server.submit(old.path("exercise_id").asText(), "New", audio));

      assertThat(report.path("model").asText())
          .startsWith("calibration")
          .isEqualTo(old.at("/report/model").asText());
      assertThat(report.path("grade").asDouble())
          .isCloseTo(old.at("/report/grade").asDouble(), within(GRADE_LEEWAY));
      assertThat(report.at("/skill/verdict")).isEqualTo(old.at("/report/skill/verdict"));
      assertThat(report.findValues("reference_start_s"))
          .isEqualTo(old.path("report").findValues("reference_start_s"));
      // Only the stored fingerprint can tell that this recording was entered before.
      assertThat(report.path("warnings").findValuesAsText("code")).contains("duplicate");
    }
  }
}
