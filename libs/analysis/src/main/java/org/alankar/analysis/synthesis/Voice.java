package org.alankar.analysis.synthesis;

import java.util.Random;
import org.alankar.analysis.audio.Audio;
import org.alankar.analysis.pitch.Contour;

/** Sings a contour on an open vowel, in a quiet room. */
public final class Voice {
  /** The first three resonances of "aa", and their widths. */
  private static final double[] FORMANT_HZ = {750, 1200, 2700};

  private static final double[] FORMANT_WIDTH_HZ = {130, 160, 250};
  private static final double HIGHEST_PARTIAL_HZ = 4000;
  private static final double PEAK = 0.5;
  private static final double ROOM_NOISE = 0.0005;
  private static final double ATTACK_SECONDS = 0.008;
  private static final int HOP = (int) (Audio.SAMPLE_RATE * Contour.HOP_SECONDS);

  private Voice() {}

  /** The seed chooses the room's noise: the same arguments give the same samples. */
  public static Audio sing(Contour contour, long seed) {
    Random room = new Random(seed);
    float[] samples = new float[contour.frames() * HOP];
    double smoothing = 1 - Math.exp(-1 / (ATTACK_SECONDS * Audio.SAMPLE_RATE));
    double phase = 0;
    double loudness = 0;
    double hz = 0;
    double[] partials = {};
    for (int i = 0; i < samples.length; i++) {
      int nearest = (i + HOP / 2) / HOP;
      boolean voiced = contour.isVoiced(nearest);
      if (voiced) {
        hz = hzAt(contour, i, nearest);
        if (partials.length == 0 || i % (HOP / 4) == 0) {
          partials = partialsOf(hz);
        }
      }
      loudness += smoothing * ((voiced ? PEAK : 0) - loudness);
      phase = (phase + 2 * Math.PI * hz / Audio.SAMPLE_RATE) % (2 * Math.PI);
      samples[i] = (float) (loudness * sum(partials, phase) + ROOM_NOISE * room.nextGaussian());
    }
    return new Audio(samples);
  }

  private static double hzAt(Contour contour, int sample, int nearest) {
    int before = sample / HOP;
    if (!contour.isVoiced(before) || !contour.isVoiced(before + 1)) {
      return contour.hz(nearest);
    }
    double share = (sample % HOP) / (double) HOP;
    return (1 - share) * contour.hz(before) + share * contour.hz(before + 1);
  }

  /** Amplitudes that fall 6 dB an octave, lifted near the formants, and add up to 1. */
  private static double[] partialsOf(double hz) {
    double[] partials = new double[Math.max(1, (int) (HIGHEST_PARTIAL_HZ / hz))];
    double total = 0;
    for (int k = 0; k < partials.length; k++) {
      double gain = 1;
      for (int f = 0; f < FORMANT_HZ.length; f++) {
        double distance = ((k + 1) * hz - FORMANT_HZ[f]) / FORMANT_WIDTH_HZ[f];
        gain += 2 / (1 + distance * distance);
      }
      partials[k] = gain / (k + 1);
      total += partials[k];
    }
    for (int k = 0; k < partials.length; k++) {
      partials[k] /= total;
    }
    return partials;
  }

  /** Sums the partials by the recurrence sin((k+1)x) = 2 cos(x) sin(kx) − sin((k−1)x). */
  private static double sum(double[] partials, double phase) {
    double twiceCosine = 2 * Math.cos(phase);
    double previous = 0;
    double current = Math.sin(phase);
    double sum = 0;
    for (double amplitude : partials) {
      sum += amplitude * current;
      double next = twiceCosine * current - previous;
      previous = current;
      current = next;
    }
    return sum;
  }
}
