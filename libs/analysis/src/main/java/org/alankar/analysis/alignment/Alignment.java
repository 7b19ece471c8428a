package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.findings.Warning;

/**
 * Where a take sings its reference.
 *
 * @param transpositionCents the take's key above the reference's, octaves included, whatever the
 *     key rule allows; one of the two if the take changes key
 * @param confidence from 0 (another song) to 1
 * @param notes the reference notes that were sung, in order
 * @param timeMap where the take sings any moment of the reference, also between its notes
 */
public record Alignment(
    double transpositionCents,
    double confidence,
    List<AlignedNote> notes,
    TimeMap timeMap,
    List<Warning> warnings) {
  /** Unrelated singing stays below this, and all but the very worst attempts get above it. */
  static final double LEAST_CONFIDENCE = 0.5;

  public Alignment {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Whether the take is so unlike the reference that it counts as another melody. */
  public boolean isAnotherSong() {
    return confidence < LEAST_CONFIDENCE;
  }

  /** An alignment known by its notes alone: time runs evenly within them and between them. */
  public Alignment(
      double transpositionCents,
      double confidence,
      List<AlignedNote> notes,
      List<Warning> warnings) {
    this(transpositionCents, confidence, notes, mapOf(notes), warnings);
  }

  private static TimeMap mapOf(List<AlignedNote> notes) {
    List<TimeMap.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      AlignedNote note = notes.get(i);
      AlignedNote before = notes.get(Math.max(0, i - 1));
      if (before.index() == note.index() - 1
          && before.referenceEndSeconds() < note.referenceStartSeconds()) {
        pieces.add(
            new TimeMap.Piece(
                before.referenceEndSeconds(),
                note.referenceStartSeconds(),
                before.endSeconds(),
                note.startSeconds()));
      }
      pieces.add(
          new TimeMap.Piece(
              note.referenceStartSeconds(),
              note.referenceEndSeconds(),
              note.startSeconds(),
              note.endSeconds()));
    }
    return new TimeMap(pieces);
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
