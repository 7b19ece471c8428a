package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.pitch.Contour;

/**
 * A piece of the reference that is looked for as a whole: a note, or singing between notes, such as
 * a glide or a passage without marks.
 *
 * @param noteIndex its place among the reference's notes; negative between notes
 * @param spreadCents how far the reference itself strays from {@code cents}, as in an ornament
 * @param slices its length up to the next cell, in {@link SungSlices}
 * @param restSeconds the time from the cell before it to its start
 * @param endsPhrase whether a rest follows, so that a singer may hold it for longer or shorter
 */
record Cell(
    int noteIndex,
    double startSeconds,
    double endSeconds,
    double cents,
    double spreadCents,
    int slices,
    double restSeconds,
    boolean endsPhrase) {
  /** Less singing than this between two notes is only the step from one to the other. */
  private static final double SHORTEST_LINK_SECONDS = 0.15;

  private static final double LONGEST_LINK_SECONDS = 0.5;
  private static final double REST_SECONDS = 0.2;

  private record Part(int noteIndex, Note note) {}

  boolean isNote() {
    return noteIndex >= 0;
  }

  static List<Cell> of(Contour reference, SungSlices slices, List<Note> notes) {
    List<Part> parts = new ArrayList<>();
    double covered = 0;
    for (int index = 0; index < notes.size(); index++) {
      addLinks(reference, covered, notes.get(index).startSeconds(), parts);
      parts.add(new Part(index, notes.get(index)));
      covered = notes.get(index).endSeconds();
    }
    addLinks(reference, covered, reference.durationSeconds(), parts);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Note note = parts.get(i).note();
      double next =
          i + 1 < parts.size() ? parts.get(i + 1).note().startSeconds() : Double.POSITIVE_INFINITY;
      double end = Math.min(next, note.endSeconds() + REST_SECONDS);
      cells.add(
          new Cell(
              parts.get(i).noteIndex(),
              note.startSeconds(),
              note.endSeconds(),
              note.cents(),
              spread(reference, note),
              Math.max(1, slices.sliceAt(end) - slices.sliceAt(note.startSeconds())),
              note.startSeconds() - (i == 0 ? 0 : parts.get(i - 1).note().endSeconds()),
              next > end));
    }
    return cells;
  }

  private static void addLinks(Contour reference, double from, double to, List<Part> parts) {
    int last = Contour.frameAt(to) - 1;
    for (int start = Contour.frameAt(from) + 1; start < last; start++) {
      int end = start;
      while (end < last && reference.isVoiced(end)) {
        end++;
      }
      double seconds = Contour.secondsAt(end - start);
      int links =
          seconds < SHORTEST_LINK_SECONDS ? 0 : (int) Math.ceil(seconds / LONGEST_LINK_SECONDS);
      for (int link = 0; link < links; link++) {
        double begins = Contour.secondsAt(start + (end - start) * link / links);
        double ends = Contour.secondsAt(start + (end - start) * (link + 1) / links);
        parts.add(new Part(-1, new Note(begins, ends, HeldPitch.of(reference, begins, ends))));
      }
      start = end;
    }
  }

  private static double spread(Contour reference, Note note) {
    double[] cents =
        HeldPitch.voiced(
            reference.cents(
                Contour.frameAt(note.startSeconds()), Contour.frameAt(note.endSeconds())));
    Arrays.setAll(cents, i -> Math.abs(cents[i] - note.cents()));
    Arrays.sort(cents);
    return cents.length == 0 ? 0 : cents[cents.length * 2 / 3];
  }
}
