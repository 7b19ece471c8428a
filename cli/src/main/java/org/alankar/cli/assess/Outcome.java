package org.alankar.cli.assess;

import org.alankar.analysis.Report;
import org.alankar.analysis.notes.Fingerprint;
import org.jspecify.annotations.Nullable;

/** What became of one take. */
sealed interface Outcome {
  /** It was graded or found unscorable. Only a take that was heard has a fingerprint. */
  record Reported(Report report, @Nullable Fingerprint fingerprint) implements Outcome {}

  /** We or the machine were at fault, which says nothing about the take. */
  record Failed(String cause) implements Outcome {}
}
