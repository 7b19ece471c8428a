package org.alankar.analysis.skill;

import java.util.List;
import org.alankar.analysis.findings.Warning;

/** The verdict on a freely sung take; {@code score} is from 0 to 100. */
public record SkillAssessment(double score, Summary summary, List<Warning> warnings) {
  /** What a report says of the take as a whole. */
  public record Summary(String verdict) {}
}
