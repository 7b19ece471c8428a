package org.alankar.analysis.pitch;

import java.util.Arrays;
import org.alankar.analysis.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Probabilistic YIN (Mauch and Dixon, 2014). YIN's one threshold becomes a distribution of
 * thresholds, which gives each frame several candidates with probabilities; {@link PyinPath} then
 * chooses among them.
 *
 * <p>Two departures: the difference function spans the whole frame, so that it is centred at every
 * lag, and it is taken at half-sample lags, because a soprano's period is only a dozen samples.
 */
final class Pyin implements PitchTracker {
  /** The paper's 2,048 samples at 44.1 kHz. */
  private static final double FRAME_SECONDS = 0.046;

  private static final int LAGS_PER_SAMPLE = 2;

  /** Thresholds follow Beta(2, 11⅓), the paper's distribution with mean 0.15. */
  private static final double BETA = 34.0 / 3;

  /** The weight of the deepest dip, under thresholds that no dip passes. */
  private static final double ABSOLUTE_MINIMUM_WEIGHT = 0.01;

  /** Below this, what is periodic is the room's hum. Not in the paper. */
  private static final double QUIETEST_DB = -50;

  @Override
  public Contour track(Audio audio, PitchSettings settings) {
    double[] levelDb = Frames.levelsDb(audio);
    Difference difference = new Difference(settings);
    PyinPath path = new PyinPath(levelDb.length, settings);
    for (int frame = 0; frame < levelDb.length; frame++) {
      if (levelDb[frame] > QUIETEST_DB) {
        offerDips(difference.at(audio.samples(), frame), settings, path);
      }
      path.endFrame();
    }
    return path.contour(levelDb);
  }

  /** A dip is YIN's choice under the thresholds between its depth and that of any earlier dip. */
  private static void offerDips(double[] difference, PitchSettings settings, PyinPath path) {
    double lagRate = LAGS_PER_SAMPLE * Audio.SAMPLE_RATE;
    double deepest = 1;
    double deepestHz = 0;
    for (int lag = (int) (lagRate / settings.highestHz()); lag < difference.length - 1; lag++) {
      double before = difference[lag - 1];
      double here = difference[lag];
      double after = difference[lag + 1];
      if (here < before && here <= after) {
        double shift = (before - after) / (2 * (before - 2 * here + after));
        double depth = Math.max(0, here - (before - after) * shift / 4);
        if (depth < deepest) {
          deepestHz = lagRate / (lag + shift);
          path.offer(deepestHz, thresholdsBelow(deepest) - thresholdsBelow(depth));
          deepest = depth;
        }
      }
    }
    if (deepestHz > 0) {
      path.offer(deepestHz, ABSOLUTE_MINIMUM_WEIGHT * thresholdsBelow(deepest));
    }
  }

  private static double thresholdsBelow(double depth) {
    return 1 - Math.pow(1 - depth, BETA) * (1 + BETA * depth);
  }

  /** YIN's cumulative mean normalised difference function, by way of the autocorrelation. */
  private static final class Difference {
    private final int length;
    private final float[] spectrum;
    private final float[] correlation;
    private final double[] energyBefore;
    private final double[] normalised;
    private final FloatFFT_1D forward;
    private final FloatFFT_1D inverse;

    Difference(PitchSettings settings) {
      int longestPeriod = (int) Math.ceil(Audio.SAMPLE_RATE / settings.lowestHz()) + 1;
      double seconds = settings.frameSeconds() > 0 ? settings.frameSeconds() : FRAME_SECONDS;
      length = Math.max(2 * longestPeriod, (int) (seconds * Audio.SAMPLE_RATE));
      int size = 2 * Integer.highestOneBit(length + longestPeriod);
      spectrum = new float[size];
      correlation = new float[LAGS_PER_SAMPLE * size];
      energyBefore = new double[length + 1];
      normalised = new double[LAGS_PER_SAMPLE * longestPeriod];
      forward = new FloatFFT_1D(spectrum.length);
      inverse = new FloatFFT_1D(correlation.length);
    }

    double[] at(float[] samples, int frame) {
      Frames.cut(samples, frame * Frames.HOP, length, spectrum);
      Arrays.fill(spectrum, length, spectrum.length, 0);
      for (int i = 0; i < length; i++) {
        energyBefore[i + 1] = energyBefore[i] + spectrum[i] * spectrum[i];
      }
      correlate();
      double sum = 0;
      normalised[0] = 1;
      for (int lag = 1; lag < normalised.length; lag++) {
        int whole = lag / LAGS_PER_SAMPLE;
        double energy = (overlapEnergy(whole) + overlapEnergy(lag - whole)) / 2;
        double mean =
            Math.max(0, energy - 2 * LAGS_PER_SAMPLE * correlation[lag])
                / (length - lag / (double) LAGS_PER_SAMPLE);
        sum += mean;
        normalised[lag] = sum > 0 ? mean * lag / sum : 1;
      }
      return normalised;
    }

    private void correlate() {
      forward.realForward(spectrum);
      Arrays.fill(correlation, 0);
      correlation[0] = spectrum[0] * spectrum[0];
      for (int i = 2; i < spectrum.length; i += 2) {
        correlation[i] = spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
      }
      inverse.realInverse(correlation, true);
    }

    private double overlapEnergy(int shift) {
      return energyBefore[length - shift] + energyBefore[length] - energyBefore[shift];
    }
  }
}
