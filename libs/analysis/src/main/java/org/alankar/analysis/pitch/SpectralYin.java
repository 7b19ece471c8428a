package org.alankar.analysis.pitch;

import java.util.Arrays;
import org.alankar.analysis.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Spectral YIN (Brossier 2007), as Singh (2018, "Note Frequency") uses it. YIN's difference
 * function is taken from the power spectrum of a tapered frame. The taper makes longer lags
 * shallower, so the deepest dip is the period, with no threshold. Frames of low confidence are
 * clipped, and the rest pass a median filter.
 *
 * <p>The taper also moves a low voice's dip and lifts it. So the chosen dip is measured again with
 * the window's own autocorrelation divided out (Boersma 1993). Lags are half a sample apart.
 */
public final class SpectralYin implements PitchTracker {
  private static final double FRAME_SECONDS = 0.05;
  private static final int LAGS_PER_SAMPLE = 2;
  private static final double LAG_RATE = LAGS_PER_SAMPLE * Audio.SAMPLE_RATE;

  /**
   * The confidence that a voicing threshold of one half stands for. The paper clips at 0.9, which
   * drops the start and the end of most notes; a threshold of 0.8 gives that.
   */
  private static final double USUAL_CLIP = 0.75;

  /** Rumble below this is weighted down, as the ear does. */
  private static final double RUMBLE_HZ = 150;

  /** How much deeper a dip counts for each octave down, at the strongest octave bias. */
  private static final double DEPTH_PER_OCTAVE = 0.2;

  /** How much shallower a dip counts for each octave down: a high voice is hardly tapered. */
  private static final double SHORT_LAG_FAVOUR = 0.02;

  @Override
  public Contour track(Audio audio, PitchSettings settings) {
    Difference difference = new Difference(settings);
    double clip = 1 - (1 - USUAL_CLIP) * 2 * (1 - settings.voicingThreshold());
    return FrameEstimates.of(audio, frame -> difference.pitchAt(audio.samples(), frame))
        .clippedBelow(clip, settings);
  }

  private static final class Difference {
    private final PitchSettings settings;
    private final float[] window;
    private final float[] spectrum;
    private final float[] weights;
    private final float[] correlation;
    private final double[] taper;
    private final double[] normalised;
    private final FloatFFT_1D forward;
    private final FloatFFT_1D inverse;

    Difference(PitchSettings settings) {
      this.settings = settings;
      int longestPeriod = (int) Math.ceil(Audio.SAMPLE_RATE / settings.lowestHz()) + 2;
      double seconds = settings.frameSeconds() > 0 ? settings.frameSeconds() : FRAME_SECONDS;
      window = new float[Math.max(5 * longestPeriod / 2, (int) (seconds * Audio.SAMPLE_RATE))];
      int size = 2 * Integer.highestOneBit(window.length - 1);
      spectrum = new float[size];
      correlation = new float[LAGS_PER_SAMPLE * size];
      normalised = new double[LAGS_PER_SAMPLE * longestPeriod];
      forward = new FloatFFT_1D(spectrum.length);
      inverse = new FloatFFT_1D(correlation.length);
      weights = new float[size / 2];
      Arrays.fill(weights, 1);
      for (int i = 0; i < window.length; i++) {
        window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / window.length));
        spectrum[i] = window[i];
      }
      correlate();
      taper = new double[normalised.length];
      Arrays.setAll(taper, lag -> correlation[lag] / correlation[0]);
      for (int line = 0; line < weights.length; line++) {
        double hz = line * Audio.SAMPLE_RATE / (double) size;
        weights[line] = (float) (hz * hz / (hz * hz + RUMBLE_HZ * RUMBLE_HZ));
      }
    }

    FrameEstimates.Estimate pitchAt(float[] samples, int frame) {
      Frames.cut(samples, frame * Frames.HOP, window.length, spectrum);
      for (int i = 0; i < spectrum.length; i++) {
        spectrum[i] = i < window.length ? spectrum[i] * window[i] : 0;
      }
      correlate();
      int lag = correlation[0] > 0 ? deepestDip() : 0;
      return lag == 0 ? FrameEstimates.Estimate.NONE : measured(lag);
    }

    private void correlate() {
      forward.realForward(spectrum);
      Arrays.fill(correlation, 0);
      correlation[0] = weights[0] * spectrum[0] * spectrum[0];
      for (int i = 2; i < spectrum.length; i += 2) {
        float power = spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
        correlation[i] = weights[i / 2] * power;
      }
      inverse.realInverse(correlation, true);
    }

    /**
     * The lag of the deepest dip of the cumulative mean normalised difference; 0 if it has none.
     */
    private int deepestDip() {
      double sum = 0;
      for (int lag = 1; lag < normalised.length; lag++) {
        double difference = correlation[0] - correlation[lag];
        sum += difference;
        normalised[lag] = sum > 0 ? difference * lag / sum : 1;
      }
      int best = 0;
      double deepest = Double.POSITIVE_INFINITY;
      for (int lag = (int) (LAG_RATE / settings.highestHz()); lag < normalised.length - 1; lag++) {
        if (normalised[lag] < normalised[lag - 1] && normalised[lag] <= normalised[lag + 1]) {
          double favour = DEPTH_PER_OCTAVE * settings.octaveBias() - SHORT_LAG_FAVOUR;
          double depth = normalised[lag] - favour * Math.log(lag) / Math.log(2);
          if (depth < deepest) {
            deepest = depth;
            best = lag;
          }
        }
      }
      return best;
    }

    /** Climbs to the top of the untapered correlation, and fits a parabola there. */
    private FrameEstimates.Estimate measured(int dip) {
      int lag = dip;
      while (lag < taper.length - 2 && untapered(lag + 1) > untapered(lag)) {
        lag++;
      }
      double before = untapered(lag - 1);
      double here = untapered(lag);
      double after = untapered(lag + 1);
      if (here < before || here <= after) {
        return FrameEstimates.Estimate.NONE;
      }
      double shift = (before - after) / (2 * (before - 2 * here + after));
      return new FrameEstimates.Estimate(
          LAG_RATE / (lag + shift), here - (before - after) * shift / 4);
    }

    private double untapered(int lag) {
      return correlation[lag] / (correlation[0] * taper[lag]);
    }
  }
}
