package org.alankar.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.alankar.analysis.audio.Limits;
import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Recording;

/** The first stage: reads a file, and finds its contour and the spectra that its mode needs. */
public final class PitchStage {
  private PitchStage() {}

  public static Recording listen(Path file, Settings settings, Limits limits)
      throws UnscorableException, IOException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
