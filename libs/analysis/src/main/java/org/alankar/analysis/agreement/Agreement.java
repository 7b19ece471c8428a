package org.alankar.analysis.agreement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Measures of agreement between ratings of the same takes (Gupta 2011, 3.4).
 *
 * <p>NaN stands for a missing rating, and a take that lacks one is left out. A measure is NaN where
 * it is undefined: with too few takes, or for a correlation with ratings that are all the same.
 */
public final class Agreement {
  private Agreement() {}

  /**
   * Kendall's coefficient of concordance, from 0 (none) to 1 (all judges rank alike). Tied takes
   * share their mean rank.
   *
   * <p>The usual tie-corrected form, 12 S / (m² (n³ − n) − m Σ(t³ − t)), is computed as its equal:
   * the variance of the rank sums over m times the summed variances of each judge's ranks.
   *
   * @param ratings a row for each judge, with a grade or a rank for each take
   */
  public static double kendallsW(double[]... ratings) {
    double[][] complete = completeTakes(ratings);
    if (complete.length < 2 || complete[0].length < 2) {
      return Double.NaN;
    }
    double[] rankSums = new double[complete[0].length];
    double variances = 0;
    for (double[] judge : complete) {
      double[] ranks = ranks(judge);
      variances += StatUtils.variance(ranks);
      Arrays.setAll(rankSums, take -> rankSums[take] + ranks[take]);
    }
    return StatUtils.variance(rankSums) / (complete.length * variances);
  }

  /** Spearman's ρ, from −1 to 1: the correlation of the ranks, with ties at their mean rank. */
  public static double spearman(double[] first, double[] second) {
    double[][] pair = completeTakes(first, second);
    return pair[0].length < 2 ? Double.NaN : pearson(ranks(pair[0]), ranks(pair[1]));
  }

  /** Pearson's r, from −1 to 1. */
  public static double pearson(double[] first, double[] second) {
    double[][] pair = completeTakes(first, second);
    return pair[0].length < 2
        ? Double.NaN
        : new PearsonsCorrelation().correlation(pair[0], pair[1]);
  }

  /** The mean distance between two ratings of a take, in the ratings' own unit. */
  public static double meanAbsoluteError(double[] first, double[] second) {
    double[][] pair = completeTakes(first, second);
    return IntStream.range(0, pair[0].length)
        .mapToDouble(take -> Math.abs(pair[0][take] - pair[1][take]))
        .average()
        .orElse(Double.NaN);
  }

  /** For each take, the mean rating of all judges but one; NaN where none of them rated it. */
  public static double[] meanOfOthers(double[][] ratings, int judge) {
    double[] means = new double[ratings[judge].length];
    Arrays.setAll(
        means,
        take ->
            IntStream.range(0, ratings.length)
                .filter(other -> other != judge && !Double.isNaN(ratings[other][take]))
                .mapToDouble(other -> ratings[other][take])
                .average()
                .orElse(Double.NaN));
    return means;
  }

  /** The same rows, with only the takes that every judge rated. */
  public static double[][] completeTakes(double[]... ratings) {
    int takes = ratings.length == 0 ? 0 : ratings[0].length;
    if (Arrays.stream(ratings).anyMatch(judge -> judge.length != takes)) {
      throw new IllegalArgumentException("Every judge needs a rating, or NaN, for each take.");
    }
    int[] kept =
        IntStream.range(0, takes)
            .filter(take -> Arrays.stream(ratings).noneMatch(judge -> Double.isNaN(judge[take])))
            .toArray();
    return Arrays.stream(ratings)
        .map(judge -> Arrays.stream(kept).mapToDouble(take -> judge[take]).toArray())
        .toArray(double[][]::new);
  }

  /** Adding zero turns −0 into 0, which would otherwise rank apart. */
  private static double[] ranks(double[] ratings) {
    return new NaturalRanking().rank(Arrays.stream(ratings).map(rating -> rating + 0.0).toArray());
  }
}
