package org.alankar.analysis.notes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.alankar.analysis.pitch.Cents;

/**
 * A stretch of smoothed pitch at a byte a point, and the test of whether two show one performance.
 * Pitch is kept within the octave, which hides a tracker's octave errors.
 */
final class Sketch {
  static final int FRAMES_PER_POINT = 4;

  /** A byte of 0 is a rest, which leaves 255 steps of 4.7 cents. */
  private static final int STEPS = 255;

  private static final double STEP_CENTS = Cents.OCTAVE / STEPS;

  /**
   * Re-encoded copies of real takes had at least 66% of their points this close, and different
   * takes of one melody at most 32%, even from one singer.
   */
  private static final double CLOSE_CENTS = 8;

  private static final double LEAST_CLOSE_SHARE = 0.55;

  /** The same copies had at least 95% of their points this near, and different takes 73%. */
  private static final double NEAR_CENTS = 30;

  private static final double LEAST_NEAR_SHARE = 0.9;

  /** The two must share most of the shorter one's singing, or 20 s of it; and at least 1.6 s. */
  private static final double LEAST_OVERLAP_SHARE = 0.6;

  private static final int AMPLE_POINTS = 500;
  private static final int FEWEST_POINTS = 40;

  /** Two steady notes on one Sa fit at any lag. A copy fits clearly worse 0.4 s from its own. */
  private static final int WRONG_LAG_POINTS = 10;

  private static final double LEAST_LOSS_AT_WRONG_LAG = 0.2;
  private static final int PROBES = 128;

  /** How many points both sing, and the shares of those that are close and near. */
  private record Fit(int shared, double close, double near) {}

  private final byte[] points;

  Sketch(byte[] points) {
    this.points = points;
  }

  /** Sketches the frames from {@code from} up to {@code to}; NaN is a rest. */
  static Sketch of(double[] cents, int from, int to) {
    byte[] points = new byte[(to - from) / FRAMES_PER_POINT];
    for (int i = 0; i < points.length; i++) {
      double pitch = cents[from + i * FRAMES_PER_POINT];
      if (!Double.isNaN(pitch)) {
        points[i] = (byte) (1 + Math.floorMod(Math.round(pitch / STEP_CENTS), STEPS));
      }
    }
    return new Sketch(points);
  }

  byte[] points() {
    return points;
  }

  boolean matches(Sketch other) {
    int[] sung = sungPoints();
    int shorter = Math.min(sung.length, other.sungPoints().length);
    if (shorter > 0 && Arrays.equals(points, other.points)) {
      return true;
    }
    if (shorter < FEWEST_POINTS) {
      return false;
    }
    // One order for both callers, so that the answer is the same either way round.
    if (Arrays.compare(points, other.points) > 0) {
      return other.matches(this);
    }
    int lag = roughLag(other, sung);
    Fit best = fit(other, lag);
    for (int frames = 1 - FRAMES_PER_POINT; frames < FRAMES_PER_POINT; frames++) {
      Fit fit = fit(other, lag + frames / (double) FRAMES_PER_POINT);
      best = fit.close() * fit.shared() > best.close() * best.shared() ? fit : best;
    }
    double needed = Math.min(AMPLE_POINTS, LEAST_OVERLAP_SHARE * shorter);
    return best.shared() >= Math.max(FEWEST_POINTS, needed)
        && best.close() >= LEAST_CLOSE_SHARE
        && best.near() >= LEAST_NEAR_SHARE
        && best.close() - fit(other, lag + WRONG_LAG_POINTS).close() >= LEAST_LOSS_AT_WRONG_LAG;
  }

  private int[] sungPoints() {
    return IntStream.range(0, points.length).filter(i -> points[i] != 0).toArray();
  }

  /** The whole lag at which a sample of the points fits best. */
  private int roughLag(Sketch other, int[] sung) {
    double[] scores = new double[points.length + other.points.length];
    int probes = Math.min(PROBES, sung.length);
    for (int probe = 0; probe < probes; probe++) {
      int i = sung[probe * sung.length / probes];
      for (int j = 0; j < other.points.length; j++) {
        if (other.points[j] != 0) {
          double distance = Math.abs(Cents.withinOctave(other.cents(j) - cents(i)));
          scores[points.length + j - i] += Math.max(-0.25, 1 - distance / NEAR_CENTS);
        }
      }
    }
    int best = 0;
    for (int at = 1; at < scores.length; at++) {
      best = scores[at] > scores[best] ? at : best;
    }
    return best - points.length;
  }

  private Fit fit(Sketch other, double lag) {
    int whole = (int) Math.floor(lag);
    int shared = 0;
    double close = 0;
    double near = 0;
    for (int i = 0; i < points.length; i++) {
      double theirs = other.cents(i + whole);
      if (lag > whole) {
        theirs += (lag - whole) * Cents.withinOctave(other.cents(i + whole + 1) - theirs);
      }
      double distance = Math.abs(Cents.withinOctave(theirs - cents(i)));
      shared += Double.isNaN(distance) ? 0 : 1;
      close += distance <= CLOSE_CENTS ? 1 : 0;
      near += distance <= NEAR_CENTS ? 1 : 0;
    }
    return new Fit(shared, close / Math.max(1, shared), near / Math.max(1, shared));
  }

  private double cents(int point) {
    return point < 0 || point >= points.length || points[point] == 0
        ? Double.NaN
        : Byte.toUnsignedInt(points[point]) * STEP_CENTS;
  }
}
