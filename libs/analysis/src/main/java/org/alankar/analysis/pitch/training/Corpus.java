package org.alankar.analysis.pitch.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.audio.Decoder;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.tables.Row;
import org.alankar.analysis.tables.Table;
import org.alankar.analysis.tables.TextFile;

/**
 * Reads a folder of labelled clips: {@code truth/NAME.csv} ({@code time_s,hz}), and {@code
 * NAME.flac} in each of {@code solo}, {@code drone} and {@code band}. A name starts with its
 * singer's and an underscore.
 */
public final class Corpus {
  private static final String LABELS = ".csv";
  private static final double SHORTEST_SECONDS = 1;

  private Corpus() {}

  /** The clips, in order of name. */
  public static List<Clip> read(Path folder) throws BadInputException, IOException {
    List<Clip> clips = new ArrayList<>();
    for (String name : names(folder.resolve("truth"))) {
      clips.add(
          new Clip(
              name.replaceFirst("_.*", ""),
              labels(folder.resolve("truth").resolve(name + LABELS)),
              audio(folder.resolve("solo"), name),
              audio(folder.resolve("drone"), name),
              audio(folder.resolve("band"), name)));
    }
    if (clips.isEmpty()) {
      throw new BadInputException(folder + " has no labels: truth/NAME.csv for each clip.");
    }
    return clips;
  }

  private static List<String> names(Path truth) throws IOException {
    if (!Files.isDirectory(truth)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(truth)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(LABELS) && !name.startsWith("."))
          .map(name -> name.substring(0, name.length() - LABELS.length()))
          .sorted()
          .toList();
    }
  }

  private static Labels labels(Path file) throws BadInputException {
    byte[] content = TextFile.bytesOf(file);
    try {
      Table table = Table.read(content, "time_s", "hz");
      int timeColumn = table.column("time_s");
      int hzColumn = table.column("hz");
      if (table.rows().isEmpty()) {
        throw new BadInputException("There are no rows.");
      }
      double[] seconds = new double[table.rows().size()];
      double[] hz = new double[seconds.length];
      for (int i = 0; i < seconds.length; i++) {
        Row row = table.rows().get(i);
        seconds[i] = row.seconds(timeColumn);
        hz[i] = row.number(hzColumn);
        if (i > 0 && seconds[i] <= seconds[i - 1]) {
          throw row.refusal("the time must be later than in the row before");
        }
      }
      return new Labels(seconds, hz);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  private static Audio audio(Path folder, String name) throws BadInputException, IOException {
    Path file = folder.resolve(name + ".flac");
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + " is missing, though it has labels.");
    }
    try {
      Audio audio = Decoder.decode(file, Limits.DEFAULT);
      if (audio.durationSeconds() < SHORTEST_SECONDS) {
        throw new BadInputException(file + " is shorter than a second.");
      }
      return audio;
    } catch (UnscorableException e) {
      throw new BadInputException(file + ": " + e.problem().message());
    }
  }
}
