package org.alankar.analysis.grading;

import java.util.List;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.NoteNames;
import org.alankar.analysis.pitch.Cents;
import org.apache.commons.math3.stat.StatUtils;

/** Names the notes of one reference. */
record Namer(NoteNaming naming, double saCents) {
  /** The middle of a melody lies from a little below its Sa to a little below the upper Sa. */
  private static final double USUAL_MIDDLE_CENTS = 400;

  static Namer of(List<Note> notes, Rubric rubric) {
    Double saHz = rubric.saHz();
    return new Namer(rubric.noteNames(), saHz == null ? likelySa(notes) : Cents.fromHz(saHz));
  }

  String name(Note note) {
    return naming == NoteNaming.WESTERN
        ? NoteNames.western(note.cents())
        : NoteNames.swara(note.cents() - saCents);
  }

  /** Exercises and songs come to rest on Sa: the last note, unless that is a mere flick. */
  private static double likelySa(List<Note> notes) {
    double usualSeconds =
        StatUtils.percentile(notes.stream().mapToDouble(Note::durationSeconds).toArray(), 50);
    int last = notes.size() - 1;
    while (last > 0 && notes.get(last).durationSeconds() < usualSeconds / 2) {
      last--;
    }
    double middle = StatUtils.percentile(notes.stream().mapToDouble(Note::cents).toArray(), 50);
    double near = middle - USUAL_MIDDLE_CENTS;
    return near + Cents.withinOctave(notes.get(last).cents() - near);
  }
}
