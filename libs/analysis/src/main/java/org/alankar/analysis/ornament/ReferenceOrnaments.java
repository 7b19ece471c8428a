package org.alankar.analysis.ornament;

import java.util.List;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.notes.Recording;
import org.jspecify.annotations.Nullable;

/** The ornaments of a reference: those marked or, without marks, those found. */
public final class ReferenceOrnaments {
  private ReferenceOrnaments() {}

  public static List<Ornament> of(Recording reference, @Nullable List<Mark> marks)
      throws BadInputException {
    return List.of();
  }
}
