package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.alignment.Alignment.AlignedNote;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Recording;

/** Aligns a take to its reference. */
public final class Aligner {
  private Aligner() {}

  public static Alignment align(
      Recording reference, List<Note> notes, Recording take, AlignmentSettings settings) {
    PathSearch.Found found = new PathSearch(reference.contour(), take.contour()).find();
    Path path = found.path();
    List<AlignedNote> sung = new ArrayList<>();
    double free = 0;
    for (int index = 0; index < notes.size(); index++) {
      Note note = notes.get(index);
      double start = Math.max(free, path.entersSeconds(path.sliceAt(note.startSeconds() + 0.01)));
      double end = path.leavesSeconds(path.sliceAt(note.endSeconds() - 0.01));
      if (end > start && !Double.isNaN(HeldPitch.of(take.contour(), start, end))) {
        sung.add(new AlignedNote(index, note.startSeconds(), note.endSeconds(), start, end));
        free = end;
      }
    }
    double confidence = Math.max(0, 1 - 2 * path.cost());
    return new Alignment(found.transpositionCents(), confidence, sung, List.of());
  }
}
