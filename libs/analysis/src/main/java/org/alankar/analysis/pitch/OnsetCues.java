package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/** Curves of spectral change. */
public final class OnsetCues {
  private OnsetCues() {}

  public static FeatureTrack of(Audio audio) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
