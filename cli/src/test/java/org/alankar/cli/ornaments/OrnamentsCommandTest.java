package org.alankar.cli.ornaments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.cli.batch.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrnamentsCommandTest {
  private static final Phrase ORNATE =
      Phrase.onSa(220)
          .rest(0.3)
          .vibrato(0, 1.2, 6, 50)
          .note(200, 0.5)
          .glide(200, 700, 0.6)
          .note(700, 0.5)
          .gamak(700, 0, 0.8, 7.5, 100)
          .note(0, 0.5);
  private static final Phrase PLAIN = Phrase.onSa(220).note(0, 1).note(200, 1).note(700, 1);

  @Test
  void eachFileGetsALineInOrderAndAMissingOneItsReason(@TempDir Path folder) throws IOException {
    Path ornate = Contours.save(ORNATE, folder.resolve("ornate.csv"));
    CommandRun run = CommandRun.of("ornaments", "--json", folder.resolve("gone.wav"), ornate);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.jsonLines().get(0).at("/problem/code").asText()).isEqualTo("missing_file");
    JsonNode found = run.jsonLines().get(1).get("ornaments");
    assertThat(found.findValuesAsText("kind")).containsExactly("vibrato", "glide", "gamak");
    assertThat(found.at("/0/measures/rate_hz").asDouble()).isBetween(5.9, 6.1);
    assertThat(CommandRun.of("ornaments", ornate).out()).contains("3 ornaments", "up 500 cents");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "TextGrid"})
  void exportedMarksGiveTheSameReportAsNone(String extension, @TempDir Path folder)
      throws IOException {
    for (Phrase phrase : List.of(ORNATE, PLAIN)) {
      Path teacher = Contours.save(phrase, folder.resolve("teacher.csv"));
      assertThat(CommandRun.of("ornaments", "--force", "--out", folder, teacher).status()).isZero();
      Path marks = folder.resolve("teacher-ornaments." + extension);
      CommandRun marked =
          CommandRun.of("assess", "--json", "--reference", teacher, "--ornaments", marks, teacher);
      assertThat(marked.status()).as(marked.err()).isZero();
      assertThat(marked)
          .isEqualTo(CommandRun.of("assess", "--json", "--reference", teacher, teacher));
    }
  }

  @Test
  void withAReferenceItRatesAsAssessDoes(@TempDir Path folder) throws IOException {
    Path teacher = Contours.save(ORNATE, folder.resolve("teacher.csv"));
    Path take = Contours.save(PLAIN, folder.resolve("take.csv"));
    JsonNode ours =
        CommandRun.of("ornaments", "--json", "--reference", teacher, take).jsonLines().get(0);
    JsonNode full =
        CommandRun.of("assess", "--json", "--reference", teacher, take).jsonLines().get(0);
    assertThat(ours.get("ornament_score").asDouble()).isLessThan(20);
    assertThat(ours.get("ornaments")).hasSize(3).isEqualTo(full.get("ornaments"));
  }

  @Test
  void aFilesNameStaysTextInItsPlot(@TempDir Path folder) throws Exception {
    Path take = Contours.save(ORNATE, folder.resolve("<script>R&D.csv"));
    CommandRun.of("ornaments", "--out", folder, "--format", "svg", take);
    var plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("<script>R&D-ornaments.svg").toFile());
    assertThat(plot.getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo("<script>R&D.csv");
    assertThat(folder.resolve("<script>R&D-ornaments.csv")).doesNotExist();
  }

  @Test
  void correctedMarksAreNotReplaced(@TempDir Path folder) throws IOException {
    Path marks = Files.writeString(folder.resolve("a-ornaments.csv"), "1,2,murki");
    CommandRun run =
        CommandRun.of("ornaments", "--out", folder, Contours.save(ORNATE, folder.resolve("a.csv")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--force");
    assertThat(marks).hasContent("1,2,murki");
  }

  @Test
  void aFormatWithNowhereToGoIsWrongUsage(@TempDir Path folder) throws IOException {
    CommandRun run =
        CommandRun.of(
            "ornaments", "--format", "csv", Contours.save(PLAIN, folder.resolve("a.csv")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Add --out");
  }
}
