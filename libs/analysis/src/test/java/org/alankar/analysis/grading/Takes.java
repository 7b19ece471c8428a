package org.alankar.analysis.grading;

import java.util.List;
import org.alankar.analysis.alignment.Aligner;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.alignment.AlignmentSettings;
import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.alignment.Melodies;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.NoteFinder;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.ornament.OrnamentAssessment;
import org.alankar.analysis.pitch.Contour;

/** Aligns and grades contours. */
final class Takes {
  private Takes() {}

  static Grader grader(KeyRule key) {
    return new Grader(GradingModel.builtIn(), Rubric.DEFAULT, key);
  }

  static Grading grade(Contour take) {
    return grade(grader(KeyRule.SAME), Melodies.reference(), take, OrnamentAssessment.NONE);
  }

  static Grading grade(
      Grader grader, Contour reference, Contour take, OrnamentAssessment ornaments) {
    List<Note> notes = NoteFinder.find(reference);
    Alignment alignment =
        Aligner.align(
            Recording.of(reference),
            notes,
            Recording.of(take),
            new AlignmentSettings(grader.key()));
    return grader.grade(reference, notes, take, alignment, ornaments);
  }
}
