package org.alankar.analysis.audio;

/** Mono sound at {@value #SAMPLE_RATE} Hz, with full scale at ±1. */
public final class Audio {
  public static final int SAMPLE_RATE = 16_000;

  private final float[] samples;

  /** Takes the array over: a 20-minute take is 77 MB, too much to copy. */
  public Audio(float[] samples) {
    this.samples = samples;
  }

  /** The samples themselves, not a copy. Do not change them. */
  public float[] samples() {
    return samples;
  }

  public double durationSeconds() {
    return samples.length / (double) SAMPLE_RATE;
  }
}
