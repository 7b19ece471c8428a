package org.alankar.analysis.sargam;

import org.alankar.analysis.findings.UnscorableException;
import org.alankar.analysis.notes.Recording;

/** Judges a sargam take. */
public final class SargamJudge {
  private SargamJudge() {}

  public static SargamAssessment judge(Recording take, SargamSettings settings)
      throws UnscorableException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
