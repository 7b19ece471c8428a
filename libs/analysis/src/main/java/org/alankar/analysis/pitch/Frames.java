package org.alankar.analysis.pitch;

import java.util.Arrays;
import org.alankar.analysis.audio.Audio;

/** Cuts sound into a contour's frames. Frame {@code i} is centred on sample {@code i * HOP}. */
final class Frames {
  static final int HOP = (int) Math.round(Audio.SAMPLE_RATE * Contour.HOP_SECONDS);

  /** Two periods of the lowest voice, so that its level does not ripple. */
  private static final int LEVEL_WINDOW = 512;

  private Frames() {}

  static int count(Audio audio) {
    return (audio.samples().length + HOP - 1) / HOP;
  }

  /**
   * Fills the first {@code length} places of {@code into} with the samples around {@code centre},
   * less their mean. Beyond the ends of the sound there is silence.
   */
  static void cut(float[] samples, int centre, int length, float[] into) {
    int start = centre - length / 2;
    int from = Math.min(length, Math.max(0, -start));
    int to = Math.max(from, Math.min(length, samples.length - start));
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += samples[start + i];
    }
    float mean = (float) (sum / Math.max(1, to - from));
    Arrays.fill(into, 0, from, 0);
    for (int i = from; i < to; i++) {
      into[i] = samples[start + i] - mean;
    }
    Arrays.fill(into, to, length, 0);
  }

  /** Each frame's level in decibels below the loudest frame's. */
  static double[] levelsDb(Audio audio) {
    float[] weights = new float[LEVEL_WINDOW];
    for (int i = 0; i < LEVEL_WINDOW; i++) {
      weights[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / LEVEL_WINDOW));
    }
    double[] levels = new double[count(audio)];
    float[] frame = new float[LEVEL_WINDOW];
    double loudest = Double.MIN_NORMAL;
    for (int i = 0; i < levels.length; i++) {
      cut(audio.samples(), i * HOP, LEVEL_WINDOW, frame);
      levels[i] = weightedEnergy(frame, weights);
      loudest = Math.max(loudest, levels[i]);
    }
    for (int i = 0; i < levels.length; i++) {
      levels[i] = 10 * Math.log10(levels[i] / loudest);
    }
    return levels;
  }

  private static float weightedEnergy(float[] frame, float[] weights) {
    float energy = 0;
    for (int i = 0; i < frame.length; i++) {
      energy += weights[i] * frame[i] * frame[i];
    }
    return energy;
  }
}
