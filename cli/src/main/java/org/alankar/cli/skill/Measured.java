package org.alankar.cli.skill;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alankar.analysis.PitchStage;
import org.alankar.analysis.Settings;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.skill.SkillJudge;
import org.alankar.analysis.tables.TextFile;
import org.alankar.cli.batch.Batch;
import org.jspecify.annotations.Nullable;

/** A take's skill features, or the reason why it has none. */
record Measured(Map<String, Double> features, @Nullable String problem) {
  private static final long MOST_REPORT_BYTES = 50L << 20;

  /** Listens to each file. */
  static List<Measured> ofTakes(List<Path> files, Settings settings, PrintWriter err)
      throws BadInputException, IOException {
    List<Measured> all = new ArrayList<>();
    Batch.of(files)
        .run(
            file ->
                new Measured(
                    SkillJudge.features(
                        PitchStage.listenToTake(file, settings, Limits.DEFAULT).contour()),
                    null),
            problem -> new Measured(Map.of(), problem.message()),
            (file, measured) -> all.add(measured),
            err);
    return all;
  }

  /** Reads what {@code assess --json} printed, by each report's file. */
  static Map<String, Measured> ofReports(Path file) throws BadInputException, IOException {
    byte[] content = TextFile.bytesOf(file, MOST_REPORT_BYTES);
    Map<String, Measured> all = new LinkedHashMap<>();
    try (MappingIterator<JsonNode> reports =
        Json.exact().readerFor(JsonNode.class).readValues(TextFile.decode(content))) {
      for (int number = 1; reports.hasNextValue(); number++) {
        JsonNode report = reports.nextValue();
        if (report == null || !report.path("file").isTextual()) {
          throw new BadInputException("Report " + number + " names no file.");
        }
        all.put(report.path("file").asText(), of(report, number));
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new BadInputException(
          file + " is not valid JSON" + line + ". Give what assess --json printed.");
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
    return all;
  }

  private static Measured of(JsonNode report, int number) throws BadInputException {
    if (report.path("problem").isObject()) {
      return new Measured(Map.of(), report.path("problem").path("message").asText());
    }
    Map<String, Double> features = new HashMap<>();
    for (Map.Entry<String, JsonNode> feature : report.path("skill").path("features").properties()) {
      if (feature.getValue().isNumber()) {
        features.put(feature.getKey(), feature.getValue().asDouble());
      }
    }
    if (features.isEmpty()) {
      throw new BadInputException(
          "Report " + number + " has no skill features. Assess the takes without a reference.");
    }
    return new Measured(features, null);
  }
}
