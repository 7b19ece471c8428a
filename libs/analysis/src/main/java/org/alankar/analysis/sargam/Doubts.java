package org.alankar.analysis.sargam;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alankar.analysis.findings.Warning;
import org.alankar.analysis.notes.NoteNames;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.sargam.SargamAssessment.Sequence;
import org.alankar.analysis.sargam.onsets.SungNote;
import org.jspecify.annotations.Nullable;

/** The reasons to doubt a sargam report. */
final class Doubts {
  private static final int PA = 7;

  /** Notes wander less than this even for beginners, and more in speech. */
  private static final double WANDERING_CENTS = 20;

  /** The share of the singing that lies in notes, below which the notes do not describe it. */
  private static final double LEAST_COVERED = 0.5;

  private static final int FEWEST_SWARAS = 3;

  private Doubts() {}

  static List<Warning> of(
      Contour contour,
      List<SungNote> notes,
      List<Swara> swaras,
      Sa sa,
      @Nullable Sequence sequence) {
    List<Warning> warnings = new ArrayList<>();
    double inNotes = notes.stream().mapToDouble(SungNote::durationSeconds).sum();
    if (Sa.median(notes, SungNote::wanderCents) > WANDERING_CENTS
        || inNotes < LEAST_COVERED * contour.voicedSeconds()) {
      warnings.add(
          new Warning(
              "unsteady_notes",
              "Much of this take is not held notes, so their names are unsure. Sing more slowly,"
                  + " and hold each swara."));
    }
    if (sequence != null) {
      if (sequence.right() < sequence.mistakes().size()) {
        warnings.add(
            new Warning(
                "other_sequence",
                "Most notes differ from the expected ones. Check the exercise and your Sa."));
      }
    } else if (sa.source() != SargamAssessment.SaSource.GIVEN) {
      addDoubtsOfSa(notes, swaras, warnings);
    }
    return warnings;
  }

  private static void addDoubtsOfSa(
      List<SungNote> notes, List<Swara> swaras, List<Warning> warnings) {
    SungNote last = notes.get(notes.size() - 1);
    int degree = swaras.get(swaras.size() - 1).degree();
    if (swaras.stream().distinct().count() < FEWEST_SWARAS) {
      warnings.add(
          new Warning(
              "few_swaras",
              "There are too few different notes to show your tuning. Sing a whole scale."));
    } else if (degree != 0 && degree != PA && Sa.comesToRest(notes)) {
      warnings.add(
          new Warning(
              "sa_in_doubt",
              String.format(
                  Locale.ROOT,
                  "We took the first steady note for Sa, but the take comes to rest on %s (%.1f"
                      + " Hz). If that is Sa, give Sa or the expected sequence.",
                  NoteNames.western(last.cents()),
                  Cents.toHz(last.cents()))));
    }
  }
}
