package org.alankar.cli.ornaments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;

/** Saves phrases as contour files, which the commands read without decoding. */
final class Contours {
  private Contours() {}

  static Path save(Phrase phrase, Path file) throws IOException {
    Contour contour = phrase.contour();
    StringBuilder rows = new StringBuilder("time_s,hz\n");
    for (int frame = 0; frame < contour.frames(); frame++) {
      rows.append(Contour.secondsAt(frame)).append(',').append(contour.hz(frame)).append('\n');
    }
    return Files.writeString(file, rows);
  }
}
