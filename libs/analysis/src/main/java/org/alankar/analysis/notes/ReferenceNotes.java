package org.alankar.analysis.notes;

import java.util.List;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.Mark;
import org.jspecify.annotations.Nullable;

/** The notes of a reference: those marked, those written, or those found. */
public final class ReferenceNotes {
  private ReferenceNotes() {}

  public static List<Note> of(Recording reference, @Nullable List<Mark> marks)
      throws BadInputException {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
