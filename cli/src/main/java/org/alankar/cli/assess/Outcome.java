package org.alankar.cli.assess;

import org.alankar.analysis.Report;
import org.alankar.analysis.notes.Fingerprint;
import org.alankar.analysis.pitch.Contour;
import org.jspecify.annotations.Nullable;

/** What became of one take. */
sealed interface Outcome {
  /** It was graded or found unscorable. Only a take that was heard has the other two. */
  record Reported(Report report, @Nullable Contour contour, @Nullable Fingerprint fingerprint)
      implements Outcome {}

  /** We or the machine were at fault, which says nothing about the take. */
  record Failed(String cause) implements Outcome {}
}
