package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The two-way mismatch (Maher and Beauchamp 1994): the fundamental whose harmonics lie nearest to a
 * frame's spectral peaks, and whose peaks lie nearest to its harmonics. The first direction rules
 * out pitches that are too low, and the second those that are too high. One thread at a time.
 */
final class TwoWayMismatch {
  private static final double FRAME_SECONDS = 0.05;
  private static final double HIGHEST_PEAK_HZ = 3200;
  private static final int MOST_PEAKS = 10;

  /** Peaks 20 dB below the strongest are left out: noise among them draws the pitch down. */
  private static final double WEAKEST_PEAK = 0.1;

  /** Candidates are the first few peaks, each divided by 1 up to this. */
  private static final int HIGHEST_DIVISOR = 4;

  private static final int CANDIDATE_PEAKS = 4;

  // The paper's q, r and ρ. Its p is one half: errors are divided by a square root of frequency.
  private static final double STRONG_PEAK_PENALTY = 1.4;
  private static final double STRONG_PEAK_REWARD = 0.5;
  private static final double MEASURED_WEIGHT = 0.33;

  private final PitchSettings settings;
  private final float[] window;
  private final float[] spectrum;
  private final double[] magnitude;
  private final FloatFFT_1D fft;
  private final double hzPerLine;
  private final double[] peakHz = new double[MOST_PEAKS];
  private final double[] peakShare = new double[MOST_PEAKS];
  private int peaks;

  TwoWayMismatch(PitchSettings settings) {
    this.settings = settings;
    double seconds = settings.frameSeconds() > 0 ? settings.frameSeconds() : FRAME_SECONDS;
    window = new float[(int) (seconds * Audio.SAMPLE_RATE)];
    for (int i = 0; i < window.length; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / window.length));
    }
    spectrum = new float[2 * Integer.highestOneBit(window.length)];
    fft = new FloatFFT_1D(spectrum.length);
    hzPerLine = Audio.SAMPLE_RATE / (double) spectrum.length;
    magnitude = new double[(int) (HIGHEST_PEAK_HZ / hzPerLine)];
  }

  /** The frame's fundamental, or 0 where it has no peak in range. */
  double hzAt(float[] samples, int frame) {
    findPeaks(samples, frame);
    double bestHz = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int peak = 0; peak < Math.min(peaks, CANDIDATE_PEAKS); peak++) {
      for (int divisor = 1; divisor <= HIGHEST_DIVISOR; divisor++) {
        double hz = peakHz[peak] / divisor;
        if (hz >= settings.lowestHz() && hz <= settings.highestHz()) {
          double error =
              predictedToMeasured(hz)
                  + MEASURED_WEIGHT * measuredToPredicted(hz)
                  + settings.octaveBias() * Cents.fromHz(hz) / Cents.OCTAVE;
          if (error < least) {
            least = error;
            bestHz = hz;
          }
        }
      }
    }
    return bestHz;
  }

  private void findPeaks(float[] samples, int frame) {
    Frames.cut(samples, frame * Frames.HOP, window.length, spectrum);
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] = i < window.length ? spectrum[i] * window[i] : 0;
    }
    fft.realForward(spectrum);
    double strongest = 0;
    for (int line = 1; line < magnitude.length; line++) {
      float real = spectrum[2 * line];
      float imaginary = spectrum[2 * line + 1];
      magnitude[line] = Math.sqrt(real * real + imaginary * imaginary) + Float.MIN_NORMAL;
      strongest = Math.max(strongest, magnitude[line]);
    }
    peaks = 0;
    int first = Math.max(2, (int) (settings.lowestHz() / hzPerLine));
    for (int line = first; line < magnitude.length - 1 && peaks < MOST_PEAKS; line++) {
      double here = magnitude[line];
      if (here > magnitude[line - 1]
          && here >= magnitude[line + 1]
          && here > WEAKEST_PEAK * strongest) {
        double before = Math.log(magnitude[line - 1] / here);
        double after = Math.log(magnitude[line + 1] / here);
        peakHz[peaks] = (line + (before - after) / (2 * (before + after))) * hzPerLine;
        peakShare[peaks++] = here / strongest;
      }
    }
  }

  private double predictedToMeasured(double hz) {
    int harmonics = (int) Math.max(1, Math.min(MOST_PEAKS, Math.round(peakHz[peaks - 1] / hz)));
    double sum = 0;
    int nearest = 0;
    for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
      double predicted = harmonic * hz;
      while (nearest + 1 < peaks && peakHz[nearest + 1] + peakHz[nearest] < 2 * predicted) {
        nearest++;
      }
      sum += mismatch(predicted, peakHz[nearest], peakShare[nearest]);
    }
    return sum / harmonics;
  }

  private double measuredToPredicted(double hz) {
    double sum = 0;
    for (int peak = 0; peak < peaks; peak++) {
      double harmonic = hz * Math.max(1, Math.rint(peakHz[peak] / hz));
      sum += mismatch(peakHz[peak], harmonic, peakShare[peak]);
    }
    return sum / peaks;
  }

  private static double mismatch(double hz, double nearestHz, double share) {
    double distance = Math.abs(hz - nearestHz) / Math.sqrt(hz);
    return distance + share * (STRONG_PEAK_PENALTY * distance - STRONG_PEAK_REWARD);
  }
}
