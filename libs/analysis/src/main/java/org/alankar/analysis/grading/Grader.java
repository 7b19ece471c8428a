package org.alankar.analysis.grading;

import java.util.List;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.ornament.OrnamentAssessment;
import org.alankar.analysis.pitch.Contour;

/** Grades an aligned take. */
public record Grader(GradingModel model, Rubric rubric, KeyRule key) {
  public Grading grade(
      Contour reference,
      List<Note> notes,
      Contour take,
      Alignment alignment,
      OrnamentAssessment ornaments) {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
