package org.alankar.analysis.ornament;

import java.util.function.ToDoubleFunction;
import org.alankar.analysis.ornament.curve.Cubic;
import org.alankar.analysis.ornament.curve.Curves;

/**
 * How unlike a model a stretch of the take is, for choosing the stretch that is judged. It is 0 for
 * a copy and 1 or more for a held note. Being off pitch counts little here: a slide on the wrong
 * notes should be found and called that, not passed over for a neighbour.
 */
final class Mismatch {
  private static final double OFF_PITCH_WEIGHT = 0.1;

  /** A steady voice wavers by about this much, which keeps a ratio of small errors sane. */
  private static final double WAVER_CENTS = 10;

  private static final double WAVER_CENTS_PER_FRAME = 1;

  /** An oscillation half as wide as the model's is off by 1. */
  private static final double NARROW_WEIGHT = 4;

  /** Contours fit each other far more closely than waves do, so a small error there says more. */
  private static final double CONTOUR_WEIGHT = 4;

  /** Width that the typical speed does not account for is the edge of a neighbouring note. */
  private static final double SPIKE_WEIGHT = 1;

  private Mismatch() {}

  /** The error of the contour, frame by frame (Gupta 2011, 5.2.3). */
  static ToDoubleFunction<double[]> ofContours(double[] model) {
    double scale = Curves.variance(model) + WAVER_CENTS * WAVER_CENTS;
    return sung -> CONTOUR_WEIGHT * error(sung, model) / scale;
  }

  /**
   * Trends and widths are compared, and phases are not, since no singer matches a teacher cycle for
   * cycle. Excess width is free, or a stretch that lies half beside the ornament would hide it.
   */
  static ToDoubleFunction<double[]> ofWaves(double[] model) {
    double[] modelTrend = Cubic.fitted(model);
    double modelSwing = swing(model, modelTrend);
    double modelWidth = width(model, modelTrend);
    double scale = Curves.variance(model) + WAVER_CENTS * WAVER_CENTS;
    return sung -> {
      double[] trend = Cubic.fitted(sung);
      double ratio = swing(sung, trend) / modelSwing;
      double spikes = Math.max(0, Math.log(width(sung, trend) / modelWidth / ratio));
      double lack = Math.max(0, 1 - ratio);
      return error(trend, modelTrend) / scale / Math.max(1, ratio * ratio)
          + NARROW_WEIGHT * lack * lack
          + SPIKE_WEIGHT * spikes;
    };
  }

  private static double width(double[] cents, double[] trend) {
    return Math.sqrt(Curves.meanSquareDistance(cents, trend)) + WAVER_CENTS;
  }

  private static double swing(double[] cents, double[] trend) {
    return Curves.typicalStep(Curves.minus(cents, trend)) + WAVER_CENTS_PER_FRAME;
  }

  private static double error(double[] sung, double[] model) {
    double[] off = Curves.minus(sung, model);
    return Curves.variance(off) + OFF_PITCH_WEIGHT * Math.pow(Curves.mean(off), 2);
  }
}
