package org.alankar.analysis.skill;

import java.util.List;
import org.alankar.analysis.skill.SkillTraining.Example;
import org.jspecify.annotations.Nullable;

/**
 * How a model did on takes that it was not fitted on (Nakano, Goto and Hiraga 2006, equations 16 to
 * 18). All figures are shares from 0 to 1.
 *
 * @param folds how many models were fitted
 * @param accuracy the share of takes classed rightly
 * @param balancedAccuracy the mean of the two recalls, which a rare class does not flatter
 * @param auc how often a good take ranks above a poor one
 */
public record CrossValidation(
    int folds, double accuracy, double balancedAccuracy, double auc, Rates good, Rates poor) {

  /**
   * The figures of one class.
   *
   * @param precision null where no take was given this class
   */
  public record Rates(int takes, @Nullable Double precision, double recall) {}

  /** From each example's held-out decision value, which is good from 0. */
  static CrossValidation of(int folds, List<Example> examples, double[] decisions) {
    Rates good = rates(examples, decisions, true);
    Rates poor = rates(examples, decisions, false);
    double inOrder = 0;
    for (int i = 0; i < decisions.length; i++) {
      for (int j = 0; examples.get(i).good() && j < decisions.length; j++) {
        inOrder += examples.get(j).good() ? 0 : (1 + Math.signum(decisions[i] - decisions[j])) / 2;
      }
    }
    return new CrossValidation(
        folds,
        (good.recall() * good.takes() + poor.recall() * poor.takes()) / decisions.length,
        (good.recall() + poor.recall()) / 2,
        inOrder / good.takes() / poor.takes(),
        good,
        poor);
  }

  private static Rates rates(List<Example> examples, double[] decisions, boolean good) {
    int labelled = 0;
    int classed = 0;
    int both = 0;
    for (int i = 0; i < decisions.length; i++) {
      boolean isLabelled = examples.get(i).good() == good;
      boolean isClassed = (decisions[i] >= 0) == good;
      labelled += isLabelled ? 1 : 0;
      classed += isClassed ? 1 : 0;
      both += isLabelled && isClassed ? 1 : 0;
    }
    return new Rates(
        labelled, classed == 0 ? null : both / (double) classed, both / (double) labelled);
  }
}
