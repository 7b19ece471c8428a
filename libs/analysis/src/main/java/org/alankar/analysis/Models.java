package org.alankar.analysis;

import org.alankar.analysis.grading.GradingModel;
import org.alankar.analysis.skill.SkillModel;
import org.jspecify.annotations.Nullable;

/** The fitted models that replace the built-in ones; null leaves a built-in one in place. */
public record Models(@Nullable GradingModel grading, @Nullable SkillModel skill) {
  public static final Models BUILT_IN = new Models(null, null);

  GradingModel gradingInUse() {
    return grading == null ? GradingModel.builtIn() : grading;
  }

  SkillModel skillInUse() {
    return skill == null ? SkillModel.builtIn() : skill;
  }
}
