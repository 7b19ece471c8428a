package org.alankar.analysis.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.NoteNames;
import org.alankar.analysis.ornament.OrnamentAssessment;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/** Grades an aligned take. */
public record Grader(GradingModel model, Rubric rubric, KeyRule key) {
  public Grading grade(
      Contour reference,
      List<Note> notes,
      Contour take,
      Alignment alignment,
      OrnamentAssessment ornaments) {
    double shift = alignment.transpositionCents();
    double allowed = key == KeyRule.ANY ? shift : shift - Cents.withinOctave(shift);
    List<NoteResult> results = new ArrayList<>();
    for (Note note : notes) {
      results.add(
          new NoteResult(
              NoteNames.western(note.cents()),
              null,
              null,
              note.startSeconds(),
              note.endSeconds(),
              null,
              0,
              Phcd.NOTHING_SHARED));
    }
    for (Alignment.AlignedNote sung : alignment.notes()) {
      Note note = notes.get(sung.index());
      double[] frames =
          frames(take, sung.startSeconds(), sung.endSeconds(), note.cents() + allowed);
      Phcd phcd =
          Phcd.between(
              frames(reference, note.startSeconds(), note.endSeconds(), note.cents()), frames);
      results.set(
          sung.index(),
          new NoteResult(
              NoteNames.western(note.cents()),
              sung.startSeconds(),
              sung.endSeconds(),
              note.startSeconds(),
              note.endSeconds(),
              Cents.withinOctave(HeldPitch.of(frames)),
              100 * phcd.ruleScore(),
              phcd));
    }
    double sum = 0;
    double seconds = 0;
    for (int i = 0; i < notes.size(); i++) {
      sum += notes.get(i).durationSeconds() * results.get(i).score();
      seconds += notes.get(i).durationSeconds();
    }
    double score = sum / seconds;
    return new Grading(
        1 + 3 * score / 100, score, results, List.of(), new Grading.Summary(shift), List.of());
  }

  private static double[] frames(Contour contour, double start, double end, double centre) {
    double[] cents = HeldPitch.voiced(contour.cents(Contour.frameAt(start), Contour.frameAt(end)));
    Arrays.setAll(cents, i -> cents[i] - centre);
    return cents;
  }
}
