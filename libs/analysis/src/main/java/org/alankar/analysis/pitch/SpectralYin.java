package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/** A pitch tracker. */
public final class SpectralYin implements PitchTracker {
  @Override
  public Contour track(Audio audio, PitchSettings settings) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
