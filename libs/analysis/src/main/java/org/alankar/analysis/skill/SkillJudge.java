package org.alankar.analysis.skill;

import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.pitch.Contour;

/** Judges a freely sung take. */
public final class SkillJudge {
  private SkillJudge() {}

  public static SkillAssessment judge(Contour take, SkillModel model) throws UnscorableException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
