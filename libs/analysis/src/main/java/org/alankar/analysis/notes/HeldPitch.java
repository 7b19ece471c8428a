package org.alankar.analysis.notes;

import java.util.Arrays;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/**
 * The one pitch that a listener hears in a stretch of singing. The middle counts more than attack
 * and release (Puranik 2019, chapter 6), a vibrato counts as its centre, and a scoop or a tracker's
 * octave slip counts for nothing.
 */
public final class HeldPitch {
  /** Frames further than this from the median are no part of the note, unless it swings widely. */
  private static final double LEAST_REACH_CENTS = 100;

  private static final double REACH_IN_MEDIAN_DEVIATIONS = 4;
  private static final int ROUNDS = 3;

  private HeldPitch() {}

  /** In {@link Cents}; NaN where nothing is voiced. */
  public static double of(Contour contour, double startSeconds, double endSeconds) {
    return of(contour.cents(Contour.frameAt(startSeconds), Contour.frameAt(endSeconds)));
  }

  /** As above, from frames with NaN where unvoiced. */
  public static double of(double[] frames) {
    double[] cents = voiced(frames);
    if (cents.length == 0) {
      return Double.NaN;
    }
    int edge = cents.length / 6;
    double centre = middleValue(Arrays.copyOfRange(cents, edge, cents.length - edge));
    double[] deviations = new double[cents.length];
    for (int i = 0; i < cents.length; i++) {
      cents[i] = centre + Cents.withinOctave(cents[i] - centre);
      deviations[i] = Math.abs(cents[i] - centre);
    }
    double reach =
        Math.max(LEAST_REACH_CENTS, REACH_IN_MEDIAN_DEVIATIONS * middleValue(deviations));
    for (int round = 0; round < ROUNDS; round++) {
      centre += pull(cents, centre, reach);
    }
    return centre;
  }

  /** The frames that have a pitch. */
  public static double[] voiced(double[] frames) {
    double[] voiced = new double[frames.length];
    int count = 0;
    for (double cents : frames) {
      if (!Double.isNaN(cents)) {
        voiced[count++] = cents;
      }
    }
    return Arrays.copyOf(voiced, count);
  }

  /** One step of Tukey's biweight, under a window that fades to both ends. */
  private static double pull(double[] cents, double centre, double reach) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < cents.length; i++) {
      double place = (i + 0.5) / cents.length;
      double distance = (cents[i] - centre) / reach;
      double nearness = Math.max(0, 1 - distance * distance);
      double weight = place * (1 - place) * nearness * nearness;
      sum += weight * (cents[i] - centre);
      total += weight;
    }
    return total > 0 ? sum / total : 0;
  }

  /** A median that is one of the values, so that it never falls between two octaves. */
  private static double middleValue(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
