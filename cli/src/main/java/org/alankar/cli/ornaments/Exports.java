package org.alankar.cli.ornaments;

import static org.alankar.cli.batch.TextTable.printable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alankar.analysis.findings.BadInputException;

/** The files that {@code --out} gets. People correct exported marks, so those are not replaced. */
record Exports(Path folder, List<Format> formats) {
  /** What can be written for a file. */
  enum Format {
    CSV(".csv"),
    TEXTGRID(".TextGrid"),
    SVG(".svg");

    private final String extension;

    Format(String extension) {
      this.extension = extension;
    }
  }

  /** Makes the folder, and refuses before any work what would lose a file. */
  void prepare(List<Path> inputs, boolean replace) throws BadInputException, IOException {
    Map<String, Path> byStem = new HashMap<>();
    for (Path input : inputs.stream().filter(Files::isRegularFile).toList()) {
      String stem = Normalizer.normalize(stemOf(input), Normalizer.Form.NFC);
      Path twin = byStem.put(stem.toLowerCase(Locale.ROOT), input);
      if (twin != null && !Files.isSameFile(twin, input)) {
        throw new BadInputException(
            printable(twin + " and " + input + " would get the same files in --out. Rename one."));
      }
      for (Format format : formats) {
        if (!replace && format != Format.SVG && Files.exists(fileFor(input, format))) {
          throw new BadInputException(
              printable(fileFor(input, format) + " exists. Add --force to replace its marks."));
        }
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(
          printable("--out must be a folder, and " + folder + " cannot be made one."));
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(printable("You may not write in " + folder + "."));
    }
  }

  void write(Path input, Format format, byte[] content) throws IOException {
    try {
      Files.write(fileFor(input, format), content);
    } catch (IOException e) {
      throw new IOException("Cannot write " + fileFor(input, format) + ": " + e.getMessage(), e);
    }
  }

  private Path fileFor(Path input, Format format) {
    return folder.resolve(stemOf(input) + "-ornaments" + format.extension);
  }

  /** A letter that this locale could not read from the disk cannot be written to it either. */
  private static String stemOf(Path input) {
    return String.valueOf(input.getFileName())
        .replaceFirst("(?<=.)\\.[^.]*$", "")
        .replace('\ufffd', '_');
  }
}
