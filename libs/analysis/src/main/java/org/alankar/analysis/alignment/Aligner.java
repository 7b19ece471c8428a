package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.alignment.Alignment.AlignedNote;
import org.alankar.analysis.alignment.CellPlacer.Placed;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Recording;

/**
 * Aligns a take to its reference: a {@link PathSearch} finds key, tempo and a warping path, and a
 * {@link Segmenter} then cuts the take into notes near that path.
 */
public final class Aligner {
  /** Below this, notes may well have been looked for in the wrong place. */
  private static final double SURE_CONFIDENCE = 0.65;

  private Aligner() {}

  /**
   * Finds the reference's notes in the take.
   *
   * @param notes the reference's notes, in order; at least one
   */
  public static Alignment align(
      Recording reference, List<Note> notes, Recording take, AlignmentSettings settings) {
    PathSearch.Found found = new PathSearch(reference, take, settings).find();
    CellPlacer placer = new CellPlacer(reference.contour(), notes, take.contour(), found.path());
    List<Placed> placed =
        settings.cutNotes() ? placer.byCutting(found.transpositionCents()) : placer.alongThePath();
    double confidence = Confidence.of(placed, notes, take.contour(), found.transpositionCents());
    return new Alignment(
        found.transpositionCents(),
        confidence,
        notes(placed),
        timeMap(placed),
        warnings(confidence));
  }

  private static List<AlignedNote> notes(List<Placed> placed) {
    List<AlignedNote> notes = new ArrayList<>();
    for (Placed each : placed) {
      Cell cell = each.cell();
      if (cell.isNote()) {
        notes.add(
            new AlignedNote(
                cell.noteIndex(),
                cell.startSeconds(),
                cell.endSeconds(),
                each.startSeconds(),
                each.endSeconds()));
      }
    }
    return notes;
  }

  /** A piece for each cell, and one across what lies between two cells unless that holds a note. */
  private static TimeMap timeMap(List<Placed> placed) {
    List<TimeMap.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < placed.size(); i++) {
      Placed now = placed.get(i);
      Placed before = placed.get(Math.max(0, i - 1));
      if (now.followsOn(before) && before.cell().endSeconds() < now.cell().startSeconds()) {
        pieces.add(
            new TimeMap.Piece(
                before.cell().endSeconds(),
                now.cell().startSeconds(),
                before.endSeconds(),
                now.startSeconds()));
      }
      pieces.add(
          new TimeMap.Piece(
              now.cell().startSeconds(),
              now.cell().endSeconds(),
              now.startSeconds(),
              now.endSeconds()));
    }
    return new TimeMap(pieces);
  }

  private static List<Warning> warnings(double confidence) {
    if (confidence < Alignment.LEAST_CONFIDENCE) {
      return List.of(
          new Warning(
              "different_song",
              "This does not sound like the reference's melody, so it has the lowest grade. Check"
                  + " that you sent the right recording."));
    }
    if (confidence < SURE_CONFIDENCE) {
      return List.of(
          new Warning(
              "unsure_alignment",
              "This take was hard to follow against the reference, so some notes may be shown in"
                  + " the wrong place."));
    }
    return List.of();
  }
}
