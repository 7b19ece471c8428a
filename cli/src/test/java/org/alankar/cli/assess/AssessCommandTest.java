package org.alankar.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.alankar.analysis.AlignmentStage;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Models;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Reference;
import org.alankar.analysis.Report;
import org.alankar.analysis.ScoringStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;
import org.alankar.analysis.tables.Row;
import org.alankar.analysis.tables.Table;
import org.alankar.cli.batch.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessCommandTest {
  @TempDir Path folder;
  private Path reference;
  private Path take;

  @BeforeEach
  void sing() throws IOException {
    reference = saved("reference.csv", scale(220, 1));
    take = saved("a take.csv", scale(220, 2));
  }

  @Test
  void aJsonLineIsTheStagesReportAfterTheFilesName() throws Exception {
    Settings settings = Settings.defaults(Mode.IMITATION);
    Reference model =
        Reference.of(PitchStage.listen(reference, settings, Limits.DEFAULT), null, null);
    Recording sung = PitchStage.listen(take, settings, Limits.DEFAULT);
    Report report =
        ScoringStage.score(
            model, sung, AlignmentStage.align(model, sung, settings), settings, Models.BUILT_IN);

    CommandRun run = CommandRun.of("assess", "--json", "--reference", reference, take);

    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .containsExactly("{\"file\":\"" + take + "\"," + report.toJson().substring(1));
  }

  @Test
  void everyArgumentGetsItsLineAndOnlyTheLaterCopyAWarning() throws IOException {
    Path copy = Files.write(folder.resolve("copy"), Wav.encode(Voice.sing(scale(220, 2), 1)));
    CommandRun run =
        CommandRun.of("assess", "--json", "--reference", reference, "--", take, "-absent", copy);
    List<JsonNode> lines = run.jsonLines();

    assertThat(run.status()).isEqualTo(1);
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0).get("warnings").toString()).doesNotContain("duplicate");
    assertThat(lines.get(1).at("/problem/code").asText()).isEqualTo("missing_file");
    assertThat(lines.get(2).get("warnings").toString()).contains("duplicate");
  }

  @Test
  void withoutAReferenceThereIsAScoreAndNoGrade() throws IOException {
    JsonNode report = CommandRun.of("assess", "--json", take).jsonLines().get(0);
    assertThat(report.get("grade").isNull()).isTrue();
    assertThat(report.get("score").asDouble()).isBetween(1.0, 100.0);
  }

  @Test
  void optionsOverrideASettingsFileInAnyEncoding() throws IOException {
    Path higher = saved("higher.csv", scale(270, 3));
    Path anyKey =
        Files.writeString(
            folder.resolve("s.json"),
            "{\"alignment\": {\"key\": \"any\"}}",
            StandardCharsets.UTF_16);

    double free = grade("assess", "--json", "--reference", reference, "--settings", anyKey, higher);
    double held =
        grade(
            "assess",
            "--json",
            "--reference",
            reference,
            "--settings",
            anyKey,
            "--key=same",
            higher);

    assertThat(free).isGreaterThan(held + 1);
  }

  @Test
  void aFolderCanBeGradedIntoItselfTwice() throws Exception {
    Files.createFile(folder.resolve("empty.wav"));
    Path csv = folder.resolve("results.csv");
    CommandRun.of("assess", "--reference", reference, "--csv", csv, folder);

    CommandRun run = CommandRun.of("assess", "--reference", reference, "--csv", csv, folder);

    Table table = Table.read(Files.readAllBytes(csv), "file");
    assertThat(run.out()).contains("1 of 2 takes graded", "The file is empty");
    assertThat(table.rows()).extracting(row -> row.text(1)).containsExactly("graded", "unscorable");
    Row graded = table.rows().get(0);
    assertThat(graded.number(table.column("grade"))).isGreaterThan(3);
  }

  @Test
  void aForgottenCsvNameCostsNoTake() throws IOException {
    String before = Files.readString(take);
    assertThat(CommandRun.of("assess", "--csv", take, reference).status()).isEqualTo(2);
    assertThat(take).hasContent(before);
  }

  @Test
  void aSingleTakeIsShownNoteByNote() {
    assertThat(CommandRun.of("assess", "--reference", reference, take).out())
        .containsPattern("(?m)^ *8 +upper Sa +\\d+\\.\\d\\d +\\d+\\.\\d\\d")
        .containsPattern("grade \\d\\.\\d\\d of 4");
  }

  @Test
  void whatCannotBeUsedEndsWithStatusTwoAndItsCause() throws IOException {
    Path marks = Files.writeString(folder.resolve("marks.txt"), "0.5,1\n2,x\n");
    Path empty = Files.createDirectory(folder.resolve("empty"));

    assertRefused("absent.mp3", "assess", "--reference", "absent.mp3", take);
    assertRefused("marks.txt: Line 2", "assess", "--reference", reference, "--notes", marks, take);
    assertRefused("Add --reference", "assess", "--notes", marks, take);
    assertRefused("marks.txt", "assess", "--reference", reference, "--model", marks, take);
    assertRefused("marks.txt", "assess", "--skill-model", marks, take);
    assertRefused("holds no takes", "assess", empty);
    assertRefused("above zero", "assess", "--max-minutes", 0, take);
    assertRefused("3 seconds", "assess", "--max-minutes", 0.05, "--reference", reference, take);
  }

  private static void assertRefused(String cause, Object... arguments) {
    CommandRun run = CommandRun.of(arguments);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  private static double grade(Object... arguments) throws IOException {
    return CommandRun.of(arguments).jsonLines().get(0).get("grade").asDouble();
  }

  private static Contour scale(double saHz, long singer) {
    Random slips = new Random(singer);
    Phrase phrase = Phrase.onSa(saHz).rest(0.3);
    for (int cents : new int[] {0, 200, 400, 500, 700, 900, 1100, 1200}) {
      phrase.note(cents + 8 * slips.nextGaussian(), 0.6 + 0.4 * slips.nextDouble());
    }
    return phrase.rest(0.3).contour();
  }

  private Path saved(String name, Contour contour) throws IOException {
    StringBuilder text = new StringBuilder("time_s,hz\n");
    for (int frame = 0; frame < contour.frames(); frame++) {
      text.append(Contour.secondsAt(frame)).append(',').append(contour.hz(frame)).append('\n');
    }
    return Files.writeString(folder.resolve(name), text);
  }
}
