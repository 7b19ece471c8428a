package org.alankar.analysis.alignment;

import java.util.List;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Recording;

/** Aligns a take to its reference. */
public final class Aligner {
  private Aligner() {}

  public static Alignment align(
      Recording reference, List<Note> notes, Recording take, AlignmentSettings settings) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
