package org.alankar.cli.grading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.alankar.analysis.findings.BadInputException;

/**
 * Finds the take that a table means: by its file's name, in any case, with or without its extension
 * and with as much of its folder as is needed.
 */
final class TakeNames {
  private final Map<String, List<Measured>> byName = new HashMap<>();

  TakeNames(List<Measured> takes) {
    for (Measured take : takes) {
      String path = plain(take.file());
      int start = 0;
      do {
        String name = path.substring(start);
        add(name, take);
        if (!withoutExtension(name).equals(name)) {
          add(withoutExtension(name), take);
        }
        start = path.indexOf('/', start) + 1;
      } while (start > 0);
    }
  }

  /** Folders that the table names and no take's path has are passed over. */
  Optional<Measured> find(String written) throws BadInputException {
    String name = plain(written);
    while (!byName.containsKey(name) && name.contains("/")) {
      name = name.substring(name.indexOf('/') + 1);
    }
    List<Measured> found = byName.getOrDefault(name, List.of());
    if (found.size() > 1) {
      throw new BadInputException(
          "The take %s could be %s or %s. Write its folder or extension in the table too."
              .formatted(written, found.get(0).file(), found.get(1).file()));
    }
    return found.stream().findFirst();
  }

  private void add(String name, Measured take) {
    List<Measured> takes = byName.computeIfAbsent(name, key -> new ArrayList<>());
    if (takes.isEmpty() || !takes.get(0).equals(take)) {
      takes.add(take);
    }
  }

  private static String plain(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC)
        .replace('\\', '/')
        .toLowerCase(Locale.ROOT);
  }

  private static String withoutExtension(String name) {
    return name.replaceFirst("\\.\\d?[a-z]\\w{0,4}$", "");
  }
}
