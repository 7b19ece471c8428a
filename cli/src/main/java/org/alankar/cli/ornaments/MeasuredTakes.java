package org.alankar.cli.ornaments;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.analysis.ornament.Rating;
import org.alankar.analysis.ornament.RatingTree.Feature;
import org.alankar.analysis.ornament.calibration.Token;
import org.alankar.cli.batch.TextTable;
import org.alankar.cli.ornaments.JudgesRatings.Judged;

/** Takes' reports, which a table of ratings may name by path, by file name or by its stem. */
final class MeasuredTakes {
  /** The gamaks to fit on, and for each reason the count of rated ornaments that are left out. */
  record Matched(List<Token> tokens, Map<String, Integer> leftOut) {}

  private record Take(String file, JsonNode ornaments) {}

  private final Map<String, List<Take>> byName = new HashMap<>();

  /** Adds lines as {@code assess --json} and {@code ornaments --json} print them. */
  MeasuredTakes add(String lines) throws BadInputException {
    int number = 0;
    for (String line : lines.lines().toList()) {
      number++;
      if (!line.isBlank()) {
        addReport(line, number);
      }
    }
    return this;
  }

  Matched match(List<Judged> ratings) throws BadInputException {
    List<Token> tokens = new ArrayList<>();
    Map<String, Integer> leftOut = new TreeMap<>();
    for (Judged judged : ratings) {
      Take take = takeOf(judged);
      if (judged.ornament() > take.ornaments.size() && !take.ornaments.isEmpty()) {
        throw judged.row().refusal("the take has only " + take.ornaments.size() + " ornaments");
      }
      JsonNode ornament = take.ornaments.path(judged.ornament() - 1);
      Optional<Rating> verdict = judged.verdict();
      if (ornament.isMissingNode()) {
        leftOut.merge("of takes without rated ornaments", 1, Integer::sum);
      } else if (!ornament.path("kind").asText().equals("gamak")) {
        leftOut.merge("of other kinds than gamak", 1, Integer::sum);
      } else if (verdict.isEmpty()) {
        leftOut.merge("on which the judges tie", 1, Integer::sum);
      } else if (verdict.get() == Rating.NOT_SUNG || ornament.path("measures").isNull()) {
        leftOut.merge("not sung", 1, Integer::sum);
      } else {
        tokens.add(new Token(take.file, features(ornament, judged), verdict.get()));
      }
    }
    return new Matched(tokens, leftOut);
  }

  private void addReport(String line, int number) throws BadInputException {
    JsonNode report;
    try {
      report = Json.exact().readTree(line);
    } catch (JsonProcessingException e) {
      throw notAReport(number);
    }
    if (!report.path("file").isTextual() || !report.path("ornaments").isArray()) {
      throw notAReport(number);
    }
    Take take = new Take(report.path("file").asText(), report.path("ornaments"));
    String path = key(take.file);
    String name = path.substring(path.lastIndexOf('/') + 1);
    Stream.of(path, name, name.replaceFirst("(?<=.)\\.[^.]*$", ""))
        .distinct()
        .forEach(key -> byName.computeIfAbsent(key, unused -> new ArrayList<>()).add(take));
  }

  private Take takeOf(Judged judged) throws BadInputException {
    List<Take> takes = byName.getOrDefault(key(judged.take()), List.of());
    if (takes.size() != 1) {
      String name = "\"" + TextTable.printable(judged.take()) + "\"";
      throw judged
          .row()
          .refusal(
              takes.isEmpty()
                  ? "there is no take named " + name
                  : takes.size()
                      + " takes are named "
                      + name
                      + ". Give each once, and by its path");
    }
    return takes.get(0);
  }

  private static Map<Feature, Double> features(JsonNode ornament, Judged judged)
      throws BadInputException {
    Map<Feature, Double> features = new EnumMap<>(Feature.class);
    for (Feature feature : Feature.values()) {
      JsonNode value = ornament.path("measures").path(feature.name().toLowerCase(Locale.ROOT));
      if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
        throw judged.row().refusal("the take's report was not made with --reference");
      }
      features.put(feature, value.asDouble());
    }
    return features;
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .replaceFirst("^\\./", "");
  }

  private static BadInputException notAReport(int line) {
    return new BadInputException(
        "Line " + line + " is not a report. Give what assess --json prints, one report a line.");
  }
}
