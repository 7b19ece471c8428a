package org.alankar.analysis.ornament.curve;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The least-squares cubic {@code ax³ + bx² + cx + d} through a curve (Gupta 2011, 5.2.3). {@code x}
 * runs from −1 at the first frame to 1 at the last, so that curves of different tempo compare.
 */
public record Cubic(double a, double b, double c, double d) {
  private static final int TERMS = 4;

  /** Needs at least four frames. */
  public static Cubic through(double[] curve) {
    double[] powerSums = new double[2 * TERMS - 1];
    double[] moments = new double[TERMS];
    for (int i = 0; i < curve.length; i++) {
      double x = place(i, curve.length);
      double power = 1;
      for (int k = 0; k < powerSums.length; k++) {
        powerSums[k] += power;
        if (k < TERMS) {
          moments[k] += power * curve[i];
        }
        power *= x;
      }
    }
    double[][] normal = new double[TERMS][];
    Arrays.setAll(normal, row -> Arrays.copyOfRange(powerSums, row, row + TERMS));
    double[] solved =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false))
            .getSolver()
            .solve(new ArrayRealVector(moments, false))
            .toArray();
    return new Cubic(solved[3], solved[2], solved[1], solved[0]);
  }

  /** The cubic's value at each frame of a curve. */
  public static double[] fitted(double[] curve) {
    return through(curve).over(curve.length);
  }

  /**
   * The line that an oscillation rides on. Up to {@code reachFrames} it is one cubic, as in the
   * thesis, whose ornaments last half a second. A longer one gets overlapping cubics, cross-faded.
   */
  public static double[] trend(double[] curve, int reachFrames) {
    if (curve.length <= reachFrames) {
      return fitted(curve);
    }
    int hops = (int) Math.ceil(2.0 * (curve.length - reachFrames) / reachFrames);
    double[] trend = new double[curve.length];
    double[] weights = new double[curve.length];
    for (int hop = 0; hop <= hops; hop++) {
      int from = (int) ((long) hop * (curve.length - reachFrames) / hops);
      double[] piece = fitted(Arrays.copyOfRange(curve, from, from + reachFrames));
      for (int i = 0; i < reachFrames; i++) {
        double weight = Math.pow(Math.min(i + 1, reachFrames - i), 2);
        trend[from + i] += weight * piece[i];
        weights[from + i] += weight;
      }
    }
    Arrays.setAll(trend, i -> trend[i] / weights[i]);
    return trend;
  }

  public double[] over(int frames) {
    double[] values = new double[frames];
    for (int i = 0; i < frames; i++) {
      double x = place(i, frames);
      values[i] = ((a * x + b) * x + c) * x + d;
    }
    return values;
  }

  /** The Euclidean distance between two cubics' coefficients. */
  public double distanceTo(Cubic other) {
    return Math.hypot(Math.hypot(a - other.a, b - other.b), Math.hypot(c - other.c, d - other.d));
  }

  private static double place(int frame, int frames) {
    return 2.0 * frame / (frames - 1) - 1;
  }
}
