package org.alankar.analysis.grading;

import static org.alankar.analysis.grading.GradingModel.HIGHEST_GRADE;
import static org.alankar.analysis.grading.GradingModel.LOWEST_GRADE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Moves a model towards judges' grades, as far as their number warrants. It minimises a smoothed
 * absolute error, so that a few odd grades do little harm, plus the squares of the changes, each
 * over its allowance. Weights change by factors, so none can turn negative.
 */
final class CurveFit {
  /** Errors below this many grades count by their square (the pseudo-Huber loss). */
  private static final double SMOOTHING = 0.2;

  /** About a take's error: the unit in which the errors are weighed against the changes. */
  private static final double USUAL_ERROR = 0.35;

  private static final int MOST_ROUNDS = 200;
  private static final double TOLERANCE = 1e-7;
  private static final double DIGITS = 1e4;

  // The changes, in order; one for each weight follows.
  private static final int STRICTNESS = 0;
  private static final int STEEPNESS = 1;
  private static final int LOWEST = 2;
  private static final int HIGHEST = 3;
  private static final int WEIGHTS = 4;

  /**
   * How far each part may be expected to change: a logarithm, or grades for the ends.
   *
   * @param strictness of all weights together
   * @param weight of each weight on its own
   * @param ends of the lowest and the highest grade
   */
  record Allowance(double strictness, double weight, double steepness, double ends) {}

  private final GradingModel start;
  private final List<Feature> features;

  private final double[] startingWeights;
  private final double[] allowed;

  CurveFit(GradingModel start, Allowance allowance) {
    this.start = start;
    features =
        Arrays.stream(Feature.values()).filter(f -> start.weights().containsKey(f.key())).toList();
    startingWeights =
        features.stream().mapToDouble(f -> start.weights().getOrDefault(f.key(), 0.0)).toArray();
    allowed = new double[WEIGHTS + startingWeights.length];
    Arrays.fill(allowed, allowance.weight());
    allowed[STRICTNESS] = allowance.strictness();
    allowed[STEEPNESS] = allowance.steepness();
    allowed[LOWEST] = allowance.ends();
    allowed[HIGHEST] = allowance.ends();
  }

  /** The fitted model, with the starting one's name and provenance. */
  GradingModel to(List<GradedTake> takes) {
    List<Example> examples = takes.stream().map(this::example).toList();
    RealVector best =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(TOLERANCE)
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[allowed.length])
                    .target(new double[examples.size() + allowed.length])
                    .model(point -> residuals(examples, point))
                    .checker((round, before, now) -> round >= MOST_ROUNDS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint();
    return model(changes(best));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Example(double[] values, double kept, double grade) {}

  private Example example(GradedTake take) {
    return new Example(
        features.stream().mapToDouble(take::feature).toArray(),
        start.keptAfterForfeits(take.features()),
        take.meanGrade());
  }

  /** The optimiser's point is in units of the allowances. */
  private double[] changes(RealVector point) {
    double[] changes = new double[allowed.length];
    Arrays.setAll(changes, i -> point.getEntry(i) * allowed[i]);
    return changes;
  }

  private Pair<RealVector, RealMatrix> residuals(List<Example> examples, RealVector point) {
    double[] changes = changes(point);
    double[] weights = new double[startingWeights.length];
    Arrays.setAll(weights, k -> weight(k, changes));
    double[] residuals = new double[examples.size() + changes.length];
    double[][] slopes = new double[residuals.length][changes.length];
    for (int i = 0; i < examples.size(); i++) {
      double error =
          predict(examples.get(i), changes, weights, slopes[i]) - examples.get(i).grade();
      // The square of this residual is twice the pseudo-Huber loss, in usual errors.
      double root = Math.sqrt(error * error + SMOOTHING * SMOOTHING);
      double factor = Math.sqrt(2 / (USUAL_ERROR * (root + SMOOTHING)));
      residuals[i] = error * factor;
      for (int k = 0; k < changes.length; k++) {
        slopes[i][k] *= allowed[k] / (USUAL_ERROR * root * factor);
      }
    }
    for (int k = 0; k < changes.length; k++) {
      residuals[examples.size() + k] = point.getEntry(k);
      slopes[examples.size() + k][k] = 1;
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(slopes, false));
  }

  /** An example's grade. Its derivative by each change is written to {@code slopes}. */
  private double predict(Example example, double[] changes, double[] weights, double[] slopes) {
    double loss = Double.MIN_NORMAL;
    for (int k = 0; k < weights.length; k++) {
      loss += weights[k] * example.values()[k];
    }
    double steepness = start.steepness() * Math.exp(changes[STEEPNESS]);
    double lowest = start.lowest() + changes[LOWEST];
    double range = start.highest() + changes[HIGHEST] - lowest;
    double curve = 1 / (1 + Math.pow(loss, steepness));
    double share = curve * example.kept();
    double byLogLoss = -range * share * (1 - curve) * steepness;
    for (int k = 0; k < weights.length; k++) {
      slopes[WEIGHTS + k] = byLogLoss * (weights[k] * example.values()[k] / loss);
      slopes[STRICTNESS] += slopes[WEIGHTS + k];
    }
    slopes[STEEPNESS] = byLogLoss * Math.log(loss);
    slopes[LOWEST] = 1 - share;
    slopes[HIGHEST] = share;
    return lowest + range * share;
  }

  private double weight(int feature, double[] changes) {
    return startingWeights[feature] * Math.exp(changes[STRICTNESS] + changes[WEIGHTS + feature]);
  }

  /** Grades that run against the faults get a flat model, never one that rewards a fault. */
  private GradingModel model(double[] changes) {
    Map<String, Double> weights = new TreeMap<>();
    for (int k = 0; k < features.size(); k++) {
      weights.put(features.get(k).key(), rounded(weight(k, changes)));
    }
    double lowest = onScale(start.lowest() + changes[LOWEST]);
    double highest = onScale(start.highest() + changes[HIGHEST]);
    double middle = (lowest + highest) / 2;
    return new GradingModel(
        start.name(),
        start.fittedOn(),
        start.licence(),
        GradingModel.Shape.CURVE,
        weights,
        rounded(start.steepness() * Math.exp(changes[STEEPNESS])),
        start.forfeits(),
        rounded(Math.min(lowest, middle)),
        rounded(Math.max(highest, middle)));
  }

  private static double onScale(double grade) {
    return Math.max(LOWEST_GRADE, Math.min(HIGHEST_GRADE, grade));
  }

  private static double rounded(double value) {
    return Math.rint(value * DIGITS) / DIGITS;
  }
}
