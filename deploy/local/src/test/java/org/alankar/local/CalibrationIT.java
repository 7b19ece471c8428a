package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An audition's own judges teach Alankar, and it changes its mind only when told to. */
class CalibrationIT {
  private static final int TAKES = 24;

  private final Server server = Server.underTest();
  private final ApiClient api = server.api();

  @Test
  void aStrictJurysModelLowersGradesOnceItIsActive(@TempDir Path files) throws Exception {
    String exercise = server.exercise(new Form().file("reference", melody(0, 0)));
    String audition = server.auditionOf(exercise);
    List<String> takes = new ArrayList<>();
    for (int i = 0; i < TAKES; i++) {
      takes.add(server.submit(exercise, "Singer " + i, melody(i + 1, 3 * i)));
    }
    assertThat(calibrate(audition, "grading").path("refusal").asText()).containsPattern("\\d+");
    for (String take : takes) {
      double strict = Math.max(1, server.report(take).path("grade").asDouble() - 1);
      judge(take, "First", Math.rint(strict));
      judge(take, "Second", Math.floor(strict));
    }
    double before = server.report(takes.get(2)).path("grade").asDouble();

    JsonNode calibration = calibrate(audition, "grading");

    JsonNode figures = calibration.path("figures");
    assertThat(figures.path("cross_validated_error").asDouble())
        .isPositive()
        .isLessThan(figures.path("built_in_error").asDouble());
    assertThat(figures.path("judges_disagreement").isNumber()).isTrue();
    assertThat(
            server.report(server.submit(exercise, "Late", melody(3, 6))).path("grade").asDouble())
        .isEqualTo(before);

    String path = "/calibrations/" + calibration.path("id").asText();
    api.post(path + "/activate");
    api.post("/auditions/" + audition + "/regrade");

    JsonNode reports =
        Server.eventually(() -> server.reports(takes.get(2)), all -> all.size() == 2);
    assertThat(reports.at("/0/report/grade").asDouble()).isLessThan(before - 0.5);
    assertThat(reports.at("/1/report/grade").asDouble()).isEqualTo(before);
    assertThat(reports.at("/0/report/model")).isNotEqualTo(reports.at("/1/report/model"));
    Path model =
        Files.writeString(
            files.resolve("model.json"), api.send(api.request(path + "/model")).body());
    Path reference = Files.write(files.resolve("reference.csv"), melody(0, 0));
    Path take = Files.write(files.resolve("take.csv"), melody(3, 6));
    assertThat(
            Offline.run("assess", "--json", "--model", model, "--reference", reference, take)
                .report())
        .isEqualTo(reports.at("/0/report"));
    Server.eventually(
        () -> api.get("/jobs?status=done&limit=1000&audition=" + audition).path("items").size(),
        done -> done == 2 * (TAKES + 1) + 3);
  }

  @Test
  void anOrganisersOwnVerdictsTrainASkillModel() throws Exception {
    String exercise = server.exercise(new Form().text("mode", "free"));
    String audition = server.auditionOf(exercise);
    List<String> takes = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      takes.add(server.submit(exercise, "Singer " + i, melody(i + 1, i % 2 == 0 ? 4 : 45)));
    }
    for (int i = 0; i < takes.size(); i++) {
      server.outcome(takes.get(i));
      judge(takes.get(i), "First", i % 2 == 0 ? 4 : 1);
    }

    JsonNode calibration = calibrate(audition, "skill");
    api.post("/calibrations/" + calibration.path("id").asText() + "/activate");

    assertThat(calibration.at("/figures/ten_fold/accuracy").asDouble()).isGreaterThan(0.8);
    JsonNode report = server.report(server.submit(exercise, "Late", melody(99, 4)));
    assertThat(report.path("model").asText()).contains(calibration.path("id").asText());
    assertThat(report.at("/skill/verdict").asText()).isEqualTo("good");
  }

  @Test
  void aRefusedCalibrationCannotBeActivated() throws Exception {
    String audition = server.auditionOf(server.exercise(new Form().text("mode", "free")));
    JsonNode refused = calibrate(audition, "skill");

    assertThatThrownBy(() -> api.post("/calibrations/" + refused.path("id").asText() + "/activate"))
        .hasMessageContaining("refused");
  }

  private JsonNode calibrate(String audition, String kind) throws Exception {
    String id =
        api.post("/calibrations?audition=" + audition + "&kind=" + kind).path("id").asText();
    return Server.eventually(
        () -> api.get("/calibrations/" + id),
        found -> !found.path("status").asText().equals("fitting"));
  }

  private void judge(String take, String judge, double grade) throws Exception {
    api.postJson("/takes/" + take + "/judgements", Map.of("judge", judge, "grade", grade));
  }

  /** A contour file whose notes miss by about this much. */
  private static byte[] melody(long seed, double errorCents) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Phrase phrase = Phrase.onSa(196).rest(0.3);
    for (double swara : new double[] {0, 400, 200, 500, 700, 900, 700, 1200, 1100, 700, 400, 0}) {
      phrase
          .note(swara + errorCents * random.nextGaussian(), 0.45 + 0.35 * random.nextDouble())
          .rest(0.05);
    }
    Contour contour = phrase.contour();
    StringBuilder csv = new StringBuilder("time_s,hz\n");
    for (int frame = 0; frame < contour.frames(); frame++) {
      csv.append(Contour.secondsAt(frame)).append(',').append(contour.hz(frame)).append('\n');
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }
}
