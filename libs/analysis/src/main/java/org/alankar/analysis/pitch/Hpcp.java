package org.alankar.analysis.pitch;

import java.util.Arrays;
import org.alankar.analysis.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Harmonic pitch-class profiles (Gómez 2006, as used in Puranik 2019, 5.2): the energy of each
 * spectral peak, folded into one octave. Bin 0 is centred on C, and a frame's largest bin is 1.
 */
public final class Hpcp {
  /** Ten to a semitone; more gain nothing (Puranik, table 2). */
  public static final int BINS = 120;

  private static final double HOP_SECONDS = 0.02;
  private static final int HOP = (int) (HOP_SECONDS * Audio.SAMPLE_RATE);

  /** 64 ms, which parts the harmonics of a bass's lowest notes. */
  private static final int WINDOW = 1024;

  private static final double HZ_PER_LINE = Audio.SAMPLE_RATE / (double) WINDOW;
  private static final int LOWEST_LINE = (int) (70 / HZ_PER_LINE);
  private static final int HIGHEST_LINE = (int) (3500 / HZ_PER_LINE);

  /** Peaks 30 dB below a frame's strongest are left out. */
  private static final float WEAKEST_PEAK = 1e-3f;

  /** A peak is spread under a squared cosine that is 4/3 of a semitone wide (Gómez). */
  private static final int SPREAD_BINS = 7;

  private static final int PARTIALS_OF_A_CONTOUR = 5;
  private static final float[] HANN = hann(WINDOW);
  private static final float[] SPREAD = hann(2 * SPREAD_BINS);

  private Hpcp() {}

  public static FeatureTrack of(Audio audio) {
    float[] samples = audio.samples();
    FloatFFT_1D fft = new FloatFFT_1D(WINDOW);
    float[] frame = new float[WINDOW];
    float[] power = new float[HIGHEST_LINE + 2];
    return FeatureTrack.of(
        HOP_SECONDS,
        samples.length / HOP + 1,
        BINS,
        (index, profile) -> {
          window(samples, index * HOP - WINDOW / 2, frame);
          fft.realForward(frame);
          for (int line = 1; line < power.length; line++) {
            float real = frame[2 * line];
            float imaginary = frame[2 * line + 1];
            power[line] = real * real + imaginary * imaginary + Float.MIN_NORMAL;
          }
          addPeaks(power, profile);
          normalise(profile);
        });
  }

  /** The profiles of a plain voice singing a contour, for a recording that came without sound. */
  public static FeatureTrack of(Contour contour) {
    int step = Contour.frameAt(HOP_SECONDS);
    return FeatureTrack.of(
        HOP_SECONDS,
        contour.frames() / step + 1,
        BINS,
        (index, profile) -> {
          double hz = contour.hz(index * step);
          for (int partial = 1; hz > 0 && partial <= PARTIALS_OF_A_CONTOUR; partial++) {
            add(hz * partial, 1f / (partial * partial), profile);
          }
          normalise(profile);
        });
  }

  private static void window(float[] samples, int start, float[] frame) {
    Arrays.fill(frame, 0);
    for (int i = Math.max(0, -start); i < Math.min(WINDOW, samples.length - start); i++) {
      frame[i] = samples[start + i] * HANN[i];
    }
  }

  private static void addPeaks(float[] power, float[] profile) {
    float floor = WEAKEST_PEAK * largest(power);
    for (int line = LOWEST_LINE; line <= HIGHEST_LINE; line++) {
      if (power[line] > floor && power[line] > power[line - 1] && power[line] > power[line + 1]) {
        double below = Math.log(power[line - 1] / (double) power[line]);
        double above = Math.log(power[line + 1] / (double) power[line]);
        double vertex = (below - above) / (2 * (below + above));
        add((line + vertex) * HZ_PER_LINE, power[line], profile);
      }
    }
  }

  private static void add(double hz, float energy, float[] profile) {
    int first = (int) Math.round(Cents.fromHz(hz) * BINS / Cents.OCTAVE) - SPREAD_BINS;
    for (int i = 1; i < SPREAD.length; i++) {
      profile[Math.floorMod(first + i, BINS)] += energy * SPREAD[i];
    }
  }

  private static void normalise(float[] profile) {
    float largest = largest(profile);
    for (int bin = 0; largest > 0 && bin < profile.length; bin++) {
      profile[bin] /= largest;
    }
  }

  private static float largest(float[] values) {
    float largest = 0;
    for (float value : values) {
      largest = value > largest ? value : largest;
    }
    return largest;
  }

  private static float[] hann(int length) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
    }
    return window;
  }
}
