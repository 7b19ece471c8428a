package org.alankar.analysis.ornament;

import org.alankar.analysis.ornament.curve.Curves;
import org.jspecify.annotations.Nullable;

/** How well a sung curve follows a model of as many frames. */
final class Fit {
  /** A curve that deviates by less than this from its mean is flat. */
  private static final double FLAT_CENTS = 1;

  private Fit() {}

  /** R² (Gupta 2011, equation 5.6). It is undefined, and so null, for a flat sung curve. */
  static @Nullable Double r2(double[] sung, double[] model) {
    double variance = Curves.variance(sung);
    return variance < FLAT_CENTS * FLAT_CENTS
        ? null
        : 1 - Curves.meanSquareDistance(sung, model) / variance;
  }

  /**
   * The share of a curve's variance that another explains, with its deviation taken as at least
   * {@code leastCents}. This R² is defined for a flat curve, and makes little of tiny errors.
   */
  static double steadyR2(double[] curve, double[] other, double leastCents) {
    double variance = Math.max(Curves.variance(curve), leastCents * leastCents);
    return 1 - Curves.meanSquareDistance(curve, other) / variance;
  }

  /** The sung curve, moved towards the model's level by up to {@code mostCents}. */
  static double[] tuned(double[] sung, double[] model, double mostCents) {
    double sharp = Curves.mean(sung) - Curves.mean(model);
    return Curves.plus(sung, -Math.max(-mostCents, Math.min(mostCents, sharp)));
  }

  /** The take's measure over the teacher's, which is taken as at least {@code least}. */
  static double ratio(double sung, double teacher, double least) {
    return teacher >= least ? sung / teacher : Math.max(sung, least) / least;
  }

  /** 1 for a ratio of 1, and towards 0 for half of it as for twice. */
  static double nearness(double ratio) {
    return Math.min(ratio, 1 / ratio);
  }
}
