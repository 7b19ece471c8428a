package org.alankar.cli.batch;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;

/** The line that {@code --json} prints for a file. */
public final class JsonLine {
  private JsonLine() {}

  /** A JSON object that has at least one field, with a {@code file} field put in front. */
  public static String of(Path file, String object) {
    char[] name = JsonStringEncoder.getInstance().quoteAsString(file.toString());
    return "{\"file\":\"" + new String(name) + "\"," + object.substring(1);
  }
}
