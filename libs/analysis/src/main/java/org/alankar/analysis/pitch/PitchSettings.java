package org.alankar.analysis.pitch;

/**
 * How the contour is tracked.
 *
 * @param polyphonic whether instruments play beside the voice
 */
public record PitchSettings(boolean polyphonic) {
  public static final PitchSettings DEFAULT = new PitchSettings(false);
}
