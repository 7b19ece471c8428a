package org.alankar.analysis.pitch;

import java.util.Arrays;
import org.alankar.analysis.audio.Audio;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * What the sound says about where notes start, a row for each frame of its contour: the two curves
 * of spectral change of Singh (2018, "Note Onset Detection"), and the levels of mel bands, which
 * show the consonant before each vowel. Every column is stored in decibels, and none depends on how
 * loud the recording is.
 *
 * <p>The paper's frames are 3 ms apart, and ours 10 ms.
 */
public final class OnsetCues {
  public static final int BANDS = 16;

  private static final int FLUX = 0;
  private static final int COSINE = 1;
  private static final int FIRST_BAND = 2;

  /** The paper's 40 ms. */
  private static final int WINDOW = 640;

  /**
   * The window's tail is wrapped round to its head, which gives its exact spectrum on fewer lines.
   */
  private static final int FFT_SIZE = 512;

  private static final int LINES = FFT_SIZE / 2;
  private static final double LOWEST_HZ = 80;

  /** Below where resamplers and codecs start to cut. */
  private static final double HIGHEST_HZ = 7000;

  /** The range that a column's byte spans, in steps of half a decibel. */
  private static final double RANGE_DB = 127.5;

  /** The flux is a ratio that passes 1 where a note follows silence. */
  private static final double FLUX_CEILING_DB = 50;

  /** Keeps the ratios finite in digital silence: 100 dB below the loudest sample. */
  private static final float LEAST_POWER = 1e-10f;

  private static final double[] BAND_OF_LINE = bandOfEachLine();

  private OnsetCues() {}

  public static FeatureTrack of(Audio audio) {
    Spectrum spectrum = new Spectrum(audio.samples());
    return FeatureTrack.of(
        Contour.HOP_SECONDS,
        Frames.count(audio),
        FIRST_BAND + BANDS,
        (frame, row) -> {
          spectrum.moveTo(frame);
          spectrum.storeChange(row);
          spectrum.storeBands(row);
        });
  }

  /** The energy gained since the frame before, as a share of that frame's energy. */
  public static double spectralFlux(FeatureTrack cues, int frame) {
    return Math.pow(10, (decibels(cues.value(frame, FLUX)) + FLUX_CEILING_DB) / 10);
  }

  /** One less the cosine between this frame's magnitudes and those before: from 0 to 1. */
  public static double cosineDistance(FeatureTrack cues, int frame) {
    return Math.pow(10, decibels(cues.value(frame, COSINE)) / 10);
  }

  /** A mel band's level below the recording's loudest sample. Band 0 is the lowest. */
  public static double bandDb(FeatureTrack cues, int frame, int band) {
    return decibels(cues.value(frame, FIRST_BAND + band));
  }

  private static double decibels(float stored) {
    return (stored - 1) * RANGE_DB;
  }

  private static float stored(double power, double ceilingDb) {
    return power > 0 ? (float) (1 + (10 * Math.log10(power) - ceilingDb) / RANGE_DB) : 0;
  }

  /** Each line's place on the mel scale, where band {@code b} is centred on {@code b}. */
  private static double[] bandOfEachLine() {
    double[] bands = new double[LINES];
    for (int line = 0; line < LINES; line++) {
      double above = mel(line * Audio.SAMPLE_RATE / (double) FFT_SIZE) - mel(LOWEST_HZ);
      bands[line] = (BANDS + 1) * above / (mel(HIGHEST_HZ) - mel(LOWEST_HZ)) - 1;
    }
    return bands;
  }

  private static double mel(double hz) {
    return Math.log1p(hz / 700);
  }

  /** The magnitudes of one frame and of the frame before it. */
  private static final class Spectrum {
    private final float[] samples;
    private final float[] window = new float[WINDOW];
    private final float[] buffer = new float[WINDOW];
    private final double[] bandPower = new double[BANDS + 2];
    private final FloatFFT_1D fft = new FloatFFT_1D(FFT_SIZE);
    private float[] now = new float[LINES];
    private float[] before = new float[LINES];

    Spectrum(float[] samples) {
      this.samples = samples;
      float peak = 1e-9f;
      for (float sample : samples) {
        peak = Math.max(peak, Math.abs(sample));
      }
      for (int i = 0; i < WINDOW; i++) {
        window[i] = (float) ((1 - Math.cos(2 * Math.PI * i / WINDOW)) / (WINDOW * peak));
      }
    }

    void moveTo(int frame) {
      float[] spare = before;
      before = now;
      now = spare;
      Frames.cut(samples, frame * Frames.HOP, WINDOW, buffer);
      for (int i = 0; i < WINDOW; i++) {
        buffer[i] *= window[i];
      }
      for (int i = FFT_SIZE; i < WINDOW; i++) {
        buffer[i - FFT_SIZE] += buffer[i];
      }
      fft.realForward(buffer);
      for (int line = 1; line < LINES; line++) {
        float real = buffer[2 * line];
        float imaginary = buffer[2 * line + 1];
        now[line] = (float) Math.sqrt(real * real + imaginary * imaginary);
      }
    }

    void storeChange(float[] row) {
      double gained = 0;
      double product = LEAST_POWER;
      double powerNow = LEAST_POWER;
      double powerBefore = LEAST_POWER;
      for (int line = 1; line < LINES; line++) {
        float rise = Math.max(0, now[line] - before[line]);
        gained += rise * rise;
        product += now[line] * before[line];
        powerNow += now[line] * now[line];
        powerBefore += before[line] * before[line];
      }
      row[FLUX] = stored(gained / powerBefore, FLUX_CEILING_DB);
      row[COSINE] = stored(1 - product / Math.sqrt(powerNow * powerBefore), 0);
    }

    /** Triangular bands. The sums have a spare place at either end, for the outer slopes. */
    void storeBands(float[] row) {
      Arrays.fill(bandPower, 0);
      for (int line = 1; line < LINES; line++) {
        double place = BAND_OF_LINE[line] + 1;
        if (place >= 0 && place < BANDS + 1) {
          int lower = (int) place;
          double power = now[line] * now[line];
          bandPower[lower] += (lower + 1 - place) * power;
          bandPower[lower + 1] += (place - lower) * power;
        }
      }
      for (int band = 0; band < BANDS; band++) {
        row[FIRST_BAND + band] = stored(bandPower[band + 1], 0);
      }
    }
  }
}
