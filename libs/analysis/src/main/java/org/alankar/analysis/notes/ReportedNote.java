package org.alankar.analysis.notes;

import org.jspecify.annotations.Nullable;

/** What every entry of a report's {@code notes} has, in any mode. Null means not sung. */
public interface ReportedNote {
  @Nullable Double startSeconds();

  @Nullable Double endSeconds();

  /** Above 0 is sharp. */
  @Nullable Double errorCents();
}
