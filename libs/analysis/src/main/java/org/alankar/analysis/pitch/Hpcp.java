package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/** Harmonic pitch-class profiles. */
public final class Hpcp {
  private Hpcp() {}

  public static FeatureTrack of(Audio audio) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
