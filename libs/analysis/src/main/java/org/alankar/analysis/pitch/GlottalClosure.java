package org.alankar.analysis.pitch;

import org.alankar.analysis.audio.Audio;

/**
 * Pitch from the instants at which the glottis closes (Singh 2018, "Glottal Closure Instants
 * Based", after Reddy and Rao 2016). The sound passes two resonators at zero frequency, and their
 * growing trend is removed with a running mean about one period long; {@link TwoWayMismatch} gives
 * that period. What is left crosses zero upwards at each closure, and the pitch is the reciprocal
 * of the time between closures.
 *
 * <p>The paper sets the filter once for each note. Here it is set for each frame, so that the
 * tracker needs no onsets. A frame's confidence is how closely each cycle repeats the one before.
 */
public final class GlottalClosure implements PitchTracker {
  /** The closures of this stretch, or of three periods if that is longer, give a frame's pitch. */
  private static final double SPAN_SECONDS = 0.02;

  private static final int LEAST_PERIODS = 3;

  /** Two resonators are four running sums, and one of them undoes the first difference. */
  private static final int SUMS = 3;

  /** The confidence that a voicing threshold of one half stands for. */
  private static final double USUAL_CLIP = 0.7;

  /** The filter still finds the closures when its period is an octave out, but no further. */
  private static final double FARTHEST_CENTS = 1400;

  @Override
  public Contour track(Audio audio, PitchSettings settings) {
    TwoWayMismatch mismatch = new TwoWayMismatch(settings);
    float[] samples = audio.samples();
    double clip = 1 - (1 - USUAL_CLIP) * 2 * (1 - settings.voicingThreshold());
    return FrameEstimates.of(audio, frame -> pitchAt(samples, frame, mismatch.hzAt(samples, frame)))
        .clippedBelow(clip, settings);
  }

  private static FrameEstimates.Estimate pitchAt(float[] samples, int frame, double roughHz) {
    if (roughHz == 0) {
      return FrameEstimates.Estimate.NONE;
    }
    double roughPeriod = Audio.SAMPLE_RATE / roughHz;
    int span = (int) Math.max(SPAN_SECONDS * Audio.SAMPLE_RATE, LEAST_PERIODS * roughPeriod);
    int reach = (int) Math.round(roughPeriod / 2);
    float[] sound = new float[span + 2 * SUMS * reach];
    Frames.cut(samples, frame * Frames.HOP, sound.length, sound);
    double period = meanInterval(zeroFrequencyFiltered(sound, reach), span);
    if (!(Math.abs(Cents.fromHz(Audio.SAMPLE_RATE / period) - Cents.fromHz(roughHz))
        < FARTHEST_CENTS)) {
      return FrameEstimates.Estimate.NONE;
    }
    return new FrameEstimates.Estimate(
        Audio.SAMPLE_RATE / period, likeness(sound, SUMS * reach, span, period));
  }

  /**
   * The trend is removed after each sum, which is the same filter as removing it at the end, and
   * keeps the numbers small. Each pass shortens the signal by {@code reach} at either end.
   */
  private static double[] zeroFrequencyFiltered(float[] sound, int reach) {
    double[] signal = new double[sound.length];
    for (int i = 0; i < sound.length; i++) {
      signal[i] = sound[i];
    }
    double[] sumBefore = new double[sound.length + 1];
    int length = sound.length;
    for (int pass = 0; pass < SUMS; pass++) {
      double sum = 0;
      for (int i = 0; i < length; i++) {
        sum += signal[i];
        signal[i] = sum;
        sumBefore[i + 1] = sumBefore[i] + sum;
      }
      length -= 2 * reach;
      for (int i = 0; i < length; i++) {
        double trend = (sumBefore[i + 2 * reach + 1] - sumBefore[i]) / (2 * reach + 1);
        signal[i] = signal[i + reach] - trend;
      }
    }
    return signal;
  }

  /** The mean number of samples between upward zero crossings; NaN with fewer than two. */
  private static double meanInterval(double[] filtered, int length) {
    double first = Double.NaN;
    double last = Double.NaN;
    int closures = 0;
    for (int i = 1; i < length; i++) {
      if (filtered[i - 1] < 0 && filtered[i] >= 0) {
        last = i - filtered[i] / (filtered[i] - filtered[i - 1]);
        first = closures++ == 0 ? last : first;
      }
    }
    return (last - first) / (closures - 1);
  }

  /** The correlation of the sound with itself one period later. */
  private static double likeness(float[] sound, int from, int span, double period) {
    int whole = (int) period;
    double part = period - whole;
    double product = 0;
    double energy = Double.MIN_NORMAL;
    for (int i = from - whole / 2; i < from - whole / 2 + span; i++) {
      double later = (1 - part) * sound[i + whole] + part * sound[i + whole + 1];
      product += sound[i] * later;
      energy += sound[i] * sound[i] + later * later;
    }
    return 2 * product / energy;
  }
}
