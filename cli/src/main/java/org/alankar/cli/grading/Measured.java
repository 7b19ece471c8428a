package org.alankar.cli.grading;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alankar.analysis.AlignmentStage;
import org.alankar.analysis.Models;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Reference;
import org.alankar.analysis.Report;
import org.alankar.analysis.ScoringStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.grading.GradingModel;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.notes.ReferenceNotes;
import org.alankar.cli.batch.Batch;
import org.alankar.cli.batch.JsonLine;
import org.jspecify.annotations.Nullable;

/**
 * What a fit needs from a take's report. Takes that are assessed for the fit go through their
 * reports' JSON too, so they give the same model as their stored reports would.
 *
 * @param features empty if the take was unscorable
 * @param isAnotherSong whether it has the lowest grade whatever the model
 */
record Measured(String file, Map<String, Double> features, boolean isAnotherSong) {
  /** The features do not depend on the model, and this one is there before any fit. */
  private static final Models ANY_MODEL = new Models(GradingModel.puranik(), null);

  /** Whether a model has a say in its grade. */
  boolean isUsable() {
    return !features.isEmpty() && !isAnotherSong;
  }

  double gradeBy(GradingModel model) {
    return isUsable() ? model.grade(features) : GradingModel.LOWEST_GRADE;
  }

  /** A reference without its ornaments, which have no part in the grade. */
  static Reference reference(
      Path file, @Nullable List<Mark> notes, Settings settings, Limits limits)
      throws BadInputException, IOException {
    try {
      Batch.checkReadable(file);
      Recording recording = PitchStage.listen(file, settings, limits);
      return new Reference(recording, ReferenceNotes.of(recording, notes), List.of());
    } catch (UnscorableException e) {
      throw new BadInputException(
          "The reference " + file + " cannot be used. " + e.problem().message());
    }
  }

  static List<Measured> byAssessing(
      Batch takes, Reference reference, Settings settings, Limits limits, PrintWriter err)
      throws IOException {
    List<Measured> measured = new ArrayList<>();
    takes.run(
        file -> {
          Recording take = PitchStage.listenToTake(file, settings, limits);
          Alignment alignment = AlignmentStage.align(reference, take, settings);
          return ScoringStage.score(reference, take, alignment, settings, ANY_MODEL);
        },
        problem -> Report.unscorable(settings.mode(), problem),
        (file, report) ->
            measured.add(of(Json.exact().readTree(JsonLine.of(file, report.toJson())))),
        err);
    return measured;
  }

  /** Reads what {@code assess --json} printed: a report a line, or a JSON array of them. */
  static List<Measured> fromReports(String json) throws BadInputException {
    List<Measured> measured = new ArrayList<>();
    try (MappingIterator<JsonNode> reports =
        Json.exact().readerFor(JsonNode.class).readValues(json)) {
      while (reports.hasNextValue()) {
        JsonNode report = reports.nextValue();
        boolean unscorable = report.path("status").asText().equals("unscorable");
        if (!report.path("file").isTextual()
            || !(unscorable || report.at("/imitation/features").isObject())) {
          throw new BadInputException(
              "Report "
                  + (measured.size() + 1)
                  + " lacks file or imitation.features. Give what assess --json --reference"
                  + " printed.");
        }
        measured.add(of(report));
      }
    } catch (IOException e) {
      String place =
          e instanceof JsonProcessingException at && at.getLocation() != null
              ? "Line " + at.getLocation().getLineNr()
              : "This";
      throw new BadInputException(place + " is not JSON. Give what assess --json printed.");
    }
    return measured;
  }

  private static Measured of(JsonNode report) {
    Map<String, Double> features = new HashMap<>();
    for (Map.Entry<String, JsonNode> feature : report.at("/imitation/features").properties()) {
      features.put(feature.getKey(), feature.getValue().asDouble(Double.NaN));
    }
    boolean isAnotherSong =
        report.path("warnings").findValuesAsText("code").contains("different_song");
    return new Measured(report.path("file").asText(), features, isAnotherSong);
  }
}
