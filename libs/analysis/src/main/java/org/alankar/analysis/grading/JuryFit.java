package org.alankar.analysis.grading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alankar.analysis.findings.BadInputException;

/** Fits a grading model from nothing, to some hundreds of graded takes: the built-in one's fit. */
public final class JuryFit {
  private static final double STARTING_WEIGHT = 0.3;
  private static final double STARTING_STEEPNESS = 3;

  /** Set, not fitted: hardly a take in MAST is right in another key. It makes such a take a 2.2. */
  private static final double KEY_COST = 0.6;

  /**
   * MAST's contours have a tracker's slips even in its best takes, so a free fit learns to excuse
   * one wrong note, which no jury does. These weights are the least that the fit may give.
   */
  private static final Map<Feature, Double> LEAST_WEIGHTS =
      Map.of(Feature.WORST_OFF_NOTE, 0.2, Feature.WORST_WRONG_NOTE, 0.2);

  private static final CurveFit.Allowance ALLOWANCE = new CurveFit.Allowance(1, 0.7, 0.1, 0);

  private JuryFit() {}

  /**
   * @param fittedOn what the takes are, in words
   * @param licence the terms of their grades
   * @throws BadInputException if a take's features or grades cannot be used
   */
  public static GradingModel fit(List<GradedTake> takes, String fittedOn, String licence)
      throws BadInputException {
    Calibration.checkEnough(takes.size());
    for (GradedTake take : takes) {
      take.check();
    }
    Map<String, Double> weights = new TreeMap<>();
    for (Feature feature : Feature.values()) {
      if (feature != Feature.OFF_KEY && feature != Feature.PHCD) {
        weights.put(feature.key(), STARTING_WEIGHT + LEAST_WEIGHTS.getOrDefault(feature, 0.0));
      }
    }
    GradingModel start =
        new GradingModel(
            "jury",
            fittedOn,
            licence,
            GradingModel.Shape.CURVE,
            weights,
            STARTING_STEEPNESS,
            KEY_COST,
            GradingModel.LOWEST_GRADE,
            GradingModel.HIGHEST_GRADE);
    return new CurveFit(start, LEAST_WEIGHTS, ALLOWANCE).to(takes);
  }
}
