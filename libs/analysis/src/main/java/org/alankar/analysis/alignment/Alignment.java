package org.alankar.analysis.alignment;

import java.util.List;
import org.alankar.analysis.findings.Warning;

/**
 * Where a take sings its reference.
 *
 * @param transpositionCents the take's key above the reference's, octaves included, whatever the
 *     key rule allows
 * @param confidence from 0 (another song) to 1
 * @param notes the reference notes that were sung, in order
 */
public record Alignment(
    double transpositionCents, double confidence, List<AlignedNote> notes, List<Warning> warnings) {
  public Alignment {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * A reference note and the stretch of the take that sings it.
   *
   * @param index the note's place among the reference's notes, from 0
   */
  public record AlignedNote(
      int index,
      double referenceStartSeconds,
      double referenceEndSeconds,
      double startSeconds,
      double endSeconds) {}
}
