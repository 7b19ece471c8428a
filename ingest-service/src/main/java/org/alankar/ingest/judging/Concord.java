package org.alankar.ingest.judging;

import java.util.stream.IntStream;
import org.alankar.analysis.agreement.Agreement;
import org.jspecify.annotations.Nullable;

/**
 * How far two sets of grades agree, over the takes that both cover. Null is too few to say.
 *
 * @param meanDistance in grades
 * @param bias how much higher the first set lies than the second, on average
 */
public record Concord(
    int takes, @Nullable Double spearman, @Nullable Double meanDistance, @Nullable Double bias) {

  /** NaN stands for a missing grade. */
  static Concord of(double[] first, double[] second) {
    double[][] both = Agreement.completeTakes(first, second);
    int takes = both[0].length;
    return new Concord(
        takes,
        shown(Agreement.spearman(first, second)),
        shown(Agreement.meanAbsoluteError(first, second)),
        shown(
            IntStream.range(0, takes)
                .mapToDouble(take -> both[0][take] - both[1][take])
                .average()
                .orElse(Double.NaN)));
  }

  /** A statistic to two decimals; null where it is undefined. */
  public static @Nullable Double shown(double value) {
    return Double.isFinite(value) ? Math.round(100 * value) / 100.0 : null;
  }
}
