package org.alankar.analysis.sargam;

import java.util.List;
import org.alankar.analysis.findings.Warning;

/** The verdict on a sargam take; {@code score} is from 0 to 100. */
public record SargamAssessment(
    double score, List<SwaraResult> notes, Summary summary, List<Warning> warnings) {
  /** What a report says of the take as a whole. */
  public record Summary(double saHz) {}
}
