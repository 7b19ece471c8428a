package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/** Finds the contour of the voice in a sound. Implementations are safe to share between threads. */
public interface PitchTracker {
  Contour track(Audio audio, PitchSettings settings);
}
