package org.alankar.view;

import java.util.List;
import org.alankar.analysis.Reference;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.ornament.Ornament;

/** A reference to draw. */
public record ReferenceView(Trace contour, List<Note> notes, List<Ornament> ornaments) {
  public static ReferenceView of(Reference reference) {
    return new ReferenceView(
        Trace.of(reference.recording().contour()), reference.notes(), reference.ornaments());
  }
}
