package org.alankar.analysis.grading;

import java.util.List;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.notes.ReportedNote;

/** The verdict on an imitation: a grade from 1 to 4, and a score from 0 to 100. */
public record Grading(
    double grade,
    double score,
    List<? extends ReportedNote> notes,
    List<Advice> advice,
    Summary summary,
    List<Warning> warnings) {
  /** What a report says of the take as a whole. */
  public record Summary(double transpositionCents) {}

  /** One thing that cost points, in plain words, with its time in the take. */
  public record Advice(double atSeconds, String message) {}
}
