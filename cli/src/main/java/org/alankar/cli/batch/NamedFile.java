package org.alankar.cli.batch;

import java.nio.file.Path;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.TextFile;

/** Reads a small file that an option names, so that any refusal says which file it is about. */
public final class NamedFile {
  /** Makes sense of a file's content. */
  @FunctionalInterface
  public interface Parser<C, T> {
    T parse(C content) throws BadInputException;
  }

  private NamedFile() {}

  public static <T> T read(Path file, long maxBytes, Parser<byte[], T> parser)
      throws BadInputException {
    byte[] content = TextFile.bytesOf(file, maxBytes);
    try {
      return parser.parse(content);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  /** For JSON and other text, in whichever encoding it was saved. */
  public static <T> T readText(Path file, Parser<String, T> parser) throws BadInputException {
    return read(file, TextFile.MAX_BYTES, content -> parser.parse(TextFile.decode(content)));
  }
}
