package org.alankar.analysis.pitch.scorer;

/** The pitches that one frame might hold, each with the measurements that the scorer reads. */
public final class Candidates {
  /** A measurement is held in a byte, so it lies within about ±5. */
  static final float STEPS_PER_UNIT = 24;

  final float[] cents;
  final byte[] measurements;
  final int width;
  private int filled;

  /** Starts with {@code slots} empty places, each for {@code width} measurements. */
  public Candidates(int slots, int width) {
    this.width = width;
    cents = new float[slots];
    measurements = new byte[slots * width];
  }

  public void add(float pitchCents, float[] values) {
    for (int i = 0; i < width; i++) {
      int steps = (int) (values[i] * STEPS_PER_UNIT + 1024.5f) - 1024;
      measurements[filled * width + i] = (byte) Math.max(-127, Math.min(127, steps));
    }
    cents[filled++] = pitchCents;
  }

  public int count() {
    return filled;
  }

  public float cents(int candidate) {
    return cents[candidate];
  }
}
