package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/**
 * Plays a contour as a tone of three equal harmonics at constant energy (Gupta 2011, 3.1), so that
 * a person can check it by ear. The tone is as long as the contour and in time with it.
 */
public final class Resynthesis {
  private static final int HARMONICS = 3;
  private static final double HARMONIC_AMPLITUDE = 0.25;

  /** Long enough that a note starts and ends without a click. */
  private static final double FADE_SAMPLES = 0.005 * Audio.SAMPLE_RATE;

  private Resynthesis() {}

  public static Audio of(Contour contour) {
    float[] samples = new float[contour.frames() * Frames.HOP];
    double phase = 0;
    double loudness = 0;
    double hz = 0;
    for (int i = 0; i < samples.length; i++) {
      int nearest = Math.min(contour.frames() - 1, (i + Frames.HOP / 2) / Frames.HOP);
      if (contour.isVoiced(nearest)) {
        hz = hzAt(contour, i, nearest);
        loudness = Math.min(1, loudness + 1 / FADE_SAMPLES);
      } else {
        loudness = Math.max(0, loudness - 1 / FADE_SAMPLES);
      }
      if (loudness > 0) {
        phase = (phase + 2 * Math.PI * hz / Audio.SAMPLE_RATE) % (2 * Math.PI);
        samples[i] = (float) (loudness * tone(phase, hz));
      }
    }
    return new Audio(samples);
  }

  private static double hzAt(Contour contour, int sample, int nearest) {
    int before = sample / Frames.HOP;
    double share = (sample % Frames.HOP) / (double) Frames.HOP;
    double cents = (1 - share) * contour.cents(before) + share * contour.cents(before + 1);
    return Double.isNaN(cents) ? contour.hz(nearest) : Cents.toHz(cents);
  }

  private static double tone(double phase, double hz) {
    double sum = 0;
    for (int k = 1; k <= HARMONICS && 2 * k * hz < Audio.SAMPLE_RATE; k++) {
      sum += HARMONIC_AMPLITUDE * Math.sin(k * phase);
    }
    return sum;
  }
}
