package org.alankar.local;

import static org.alankar.local.SampleSinging.contour;
import static org.alankar.local.SampleSinging.imitation;
import static org.alankar.local.SampleSinging.song;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.json.Json;

/** The command line's part of a sample. Its judges are rules, all stricter than the defaults. */
final class SampleModels {
  private static final double[] EXTENTS = {100, 62, 95, 30, 66, 88, 20, 58};

  private SampleModels() {}

  static void fit(Path files) throws IOException {
    Files.createDirectory(files);
    Files.write(files.resolve("teacher.csv"), contour(SampleSinging.teacher()));
    Files.writeString(files.resolve("marks.csv"), SampleSinging.ORNAMENTS);
    Files.write(files.resolve("imitation.csv"), contour(imitation(99, 8, 62, 100)));
    Files.write(files.resolve("song.csv"), contour(song(99, 4)));
    Path takes = Files.createTempDirectory("alankar-sample");
    try {
      fitOrnaments(files, Files.createDirectory(takes.resolve("ornaments")));
      fitGrading(files, Files.createDirectory(takes.resolve("grading")));
      fitSkill(files, Files.createDirectory(takes.resolve("skill")));
    } finally {
      DataFolder.remove(takes);
    }
    JsonNode fitted = verdicts(files);
    JsonNode plain = assess(files, "--json", files.resolve("imitation.csv")).report();
    assertThat(fitted.at("/words/gamak")).isNotEqualTo(plain.at("/ornaments/0/rating"));
    assertThat(fitted.path("grade").asDouble()).isLessThan(plain.path("grade").asDouble() - 0.6);
    Files.writeString(files.resolve("verdicts.json"), fitted.toPrettyString() + "\n");
  }

  /** What the fitted models say of the sample's two takes. */
  static JsonNode verdicts(Path files) throws IOException {
    Path take = files.resolve("imitation.csv");
    JsonNode graded =
        assess(
                files,
                "--json",
                "--model=" + files.resolve("grading-model.json"),
                "--settings=" + files.resolve("ornament-settings.json"),
                take)
            .report();
    JsonNode free =
        run(
                "assess",
                "--json",
                "--skill-model",
                files.resolve("skill-model.json"),
                files.resolve("song.csv"))
            .report();
    ObjectNode verdicts = Json.exact().createObjectNode();
    verdicts.put("grade", graded.path("grade").asDouble());
    verdicts
        .putObject("words")
        .put("grading_model", graded.path("model").asText())
        .put("gamak", graded.at("/ornaments/0/rating").asText())
        .put("skill_model", free.path("model").asText())
        .put("skill", free.at("/skill/verdict").asText());
    return verdicts;
  }

  private static void fitOrnaments(Path files, Path takes) throws IOException {
    List<String> rows = new ArrayList<>(List.of("take,ornament,rating"));
    for (int take = 0; take < EXTENTS.length; take++) {
      double[] extents = {EXTENTS[take], EXTENTS[(take + 3) % EXTENTS.length] + 2};
      Files.write(
          takes.resolve("t" + take + ".csv"),
          contour(imitation(take + 1, 0, extents[0], extents[1])));
      for (int i = 0; i < extents.length; i++) {
        String rating = extents[i] > 75 ? "good" : extents[i] > 45 ? "medium" : "bad";
        rows.add("t" + take + "," + (i + 1) + "," + rating);
      }
    }
    String reports = assess(files, "--json", takes).out().replace(takes + "/", "");
    run(
        "calibrate-ornaments",
        "--ratings=" + Files.write(files.resolve("ratings.csv"), rows),
        "--reports=" + Files.writeString(files.resolve("reports.jsonl"), reports),
        "--tree=measures",
        "--out=" + files.resolve("ornament-settings.json"));
  }

  private static void fitGrading(Path files, Path takes) throws IOException {
    for (int take = 0; take < SampleAudition.IMITATIONS; take++) {
      Files.write(
          takes.resolve("t" + take + ".csv"), contour(imitation(take + 1, 2.5 * take, 100, 100)));
    }
    String reports = assess(files, "--json", takes).out();
    List<String> rows = new ArrayList<>(List.of("take,judge"));
    for (String line : reports.lines().toList()) {
      JsonNode report = Json.exact().readTree(line);
      rows.add(Path.of(report.path("file").asText()).getFileName() + "," + strict(report));
    }
    run(
        "calibrate",
        "--grades=" + Files.write(takes.resolve("grades.csv"), rows),
        "--reports=" + Files.writeString(takes.resolve("reports.jsonl"), reports),
        "--out=" + files.resolve("grading-model.json"));
  }

  /** The grade that a strict judge gives. */
  static long strict(JsonNode report) {
    return Math.max(1, (long) Math.floor(report.path("grade").asDouble() - 0.7));
  }

  private static void fitSkill(Path files, Path takes) throws IOException {
    List<String> rows = new ArrayList<>(List.of("take,label"));
    for (int take = 0; take < SampleAudition.SONGS; take++) {
      Files.write(takes.resolve("t" + take + ".csv"), contour(song(take, take % 2 == 0 ? 4 : 45)));
      rows.add("t" + take + (take % 2 == 0 ? ",good" : ",poor"));
    }
    Path labels = Files.write(takes.resolveSibling("labels.csv"), rows);
    run("train-skill", "--labels", labels, "--out", files.resolve("skill-model.json"), takes);
  }

  private static Offline assess(Path files, Object... more) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "assess",
                "--reference",
                files.resolve("teacher.csv"),
                "--ornaments",
                files.resolve("marks.csv")));
    arguments.addAll(List.of(more));
    return run(arguments.toArray());
  }

  private static Offline run(Object... arguments) {
    Offline run = Offline.run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
