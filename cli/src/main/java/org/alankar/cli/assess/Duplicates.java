package org.alankar.cli.assess;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alankar.analysis.notes.Fingerprint;

/** Remembers the takes of one run, to tell when a recording comes again. */
final class Duplicates {
  private record Heard(Path file, Fingerprint fingerprint) {}

  private final Map<Long, List<Heard>> byKey = new HashMap<>();

  /** The earlier file with the same recording. If there is none, this one is remembered. */
  Optional<Path> originalOf(Path file, Fingerprint fingerprint) {
    long[] keys = fingerprint.lookupKeys();
    Optional<Path> original =
        Arrays.stream(keys)
            .boxed()
            .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
            .distinct()
            .filter(earlier -> earlier.fingerprint().isSameRecordingAs(fingerprint))
            .map(Heard::file)
            .findFirst();
    if (original.isEmpty()) {
      Heard heard = new Heard(file, fingerprint);
      for (long key : keys) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(heard);
      }
    }
    return original;
  }
}
