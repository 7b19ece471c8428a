package org.alankar.analysis.audio;

import java.io.IOException;
import java.nio.file.Path;
import org.alankar.analysis.findings.UnscorableException;

/** Decodes any audio or video file. */
public final class Decoder {
  private Decoder() {}

  public static Audio decode(Path file, Limits limits) throws UnscorableException, IOException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
