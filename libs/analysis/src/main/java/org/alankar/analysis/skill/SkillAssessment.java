package org.alankar.analysis.skill;

import java.util.List;
import java.util.Map;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.notes.Tuning;

/** The verdict on a freely sung take; {@code score} is from 0 to 100, and good from 50. */
public record SkillAssessment(double score, Summary summary, List<Warning> warnings) {
  /**
   * What a report says of the take as a whole.
   *
   * @param verdict {@code good} or {@code poor}
   * @param features each {@link Feature} by its key: all that {@link SkillTraining} needs
   * @param gridOffsetCents how far the best grid of semitones lies above concert pitch, 0 to 99
   * @param gridHistogram the fit of the grid at each offset from 0 to 99 cents, in percent
   * @param driftCents how far the key rose from the first note to the last
   * @param tuning the tuning that the notes fit best
   */
  public record Summary(
      String verdict,
      Map<String, Double> features,
      int gridOffsetCents,
      List<Double> gridHistogram,
      double driftCents,
      Tuning tuning,
      double singingSeconds) {}
}
