package org.alankar.cli.skill;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;

/** Finds the file that a label names: by any ending of its path, with or without the extension. */
final class TakeNames {
  private final Map<String, Set<String>> filesByName = new HashMap<>();
  private final Map<String, Integer> linesByFile = new HashMap<>();

  TakeNames(Iterable<String> files) {
    for (String file : files) {
      for (String path : List.of(key(file), key(file).replaceFirst("\\.[^./]*$", ""))) {
        int from = 0;
        do {
          filesByName
              .computeIfAbsent(path.substring(from), name -> new LinkedHashSet<>())
              .add(file);
          from = path.indexOf('/', from) + 1;
        } while (from > 0);
      }
    }
  }

  /** Refuses a label that fits no file or several, or a file that another label has named. */
  String fileOf(Labels.Label label) throws BadInputException {
    List<String> files = List.copyOf(filesByName.getOrDefault(key(label.take()), Set.of()));
    String place = "Line " + label.line() + " of the labels: \"" + label.take() + "\" ";
    if (files.isEmpty()) {
      throw new BadInputException(place + "is not among the takes.");
    }
    if (files.size() > 1) {
      throw new BadInputException(
          place + "could be " + files.get(0) + " or " + files.get(1) + ". Give more of its path.");
    }
    Integer earlier = linesByFile.put(files.get(0), label.line());
    if (earlier != null) {
      throw new BadInputException(place + "is labelled on line " + earlier + " too.");
    }
    return files.get(0);
  }

  private static String key(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('\\', '/')
        .replaceFirst("^(\\.\\.?/)+", "");
  }
}
