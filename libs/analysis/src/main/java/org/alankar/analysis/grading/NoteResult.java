package org.alankar.analysis.grading;

import static org.alankar.analysis.notes.Ramp.ramp;

import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.ReportedNote;
import org.jspecify.annotations.Nullable;

/**
 * How one note of the reference was sung. What was not sung has no times and no measures.
 *
 * @param score from 0 to 100, for pitch and steadiness
 * @param steadinessCents how far the pitch strays from its own centre on average, vibrato aside
 * @param phcdScore Puranik's rule-based score, from 0 to 100
 * @param lateSeconds how much later than due it starts, counted from the note before it at the
 *     singer's tempo; null if no note was sung just before it
 * @param lengthRatio its length over the reference note's, at the singer's tempo
 */
public record NoteResult(
    String name,
    Verdict verdict,
    @Nullable Double startSeconds,
    @Nullable Double endSeconds,
    double referenceStartSeconds,
    double referenceEndSeconds,
    @Nullable Double errorCents,
    double score,
    @Nullable Double steadinessCents,
    @Nullable Phcd phcd,
    double phcdScore,
    @Nullable Double lateSeconds,
    @Nullable Double lengthRatio)
    implements ReportedNote {

  /** Just intervals lie up to 18 cents from tempered ones, and both are in tune. */
  private static final double IN_TUNE_CENTS = 25;

  /** Nearer to the next semitone than a note that is merely out of tune would be. */
  private static final double WRONG_CENTS = 80;

  /** The score falls from the least difference that can be heard to a little over a semitone. */
  private static final double HEARD_CENTS = 5;

  private static final double NO_SCORE_CENTS = 110;
  private static final double WORST_WOBBLE_CENTS = 80;
  private static final double WOBBLE_COST = 0.5;

  /** A note's pitch in a word. */
  public enum Verdict {
    IN_TUNE,
    SHARP,
    FLAT,
    WRONG,
    NOT_SUNG;

    static Verdict of(double errorCents) {
      if (Math.abs(errorCents) <= IN_TUNE_CENTS) {
        return IN_TUNE;
      }
      return Math.abs(errorCents) >= WRONG_CENTS ? WRONG : errorCents > 0 ? SHARP : FLAT;
    }
  }

  static NoteResult notSung(String name, Note note) {
    return new NoteResult(
        name,
        Verdict.NOT_SUNG,
        null,
        null,
        note.startSeconds(),
        note.endSeconds(),
        null,
        0,
        null,
        null,
        0,
        null,
        null);
  }

  static NoteResult of(String name, SungNote note, double keyCents, Timing timing) {
    double error = note.errorCents(keyCents);
    Phcd phcd = note.phcd(keyCents);
    Timing.Step step = timing.stepInto(note.index);
    return new NoteResult(
        name,
        Verdict.of(error),
        note.startSeconds,
        note.endSeconds,
        note.model.startSeconds(),
        note.model.endSeconds(),
        error,
        100 * (1 - pitchLoss(error)) * (1 - wobbleLoss(note)),
        note.strayCents,
        phcd,
        100 * phcd.ruleScore(),
        step == null ? null : step.lateSeconds(),
        (note.endSeconds - note.startSeconds) / (timing.stretch * note.model.durationSeconds()));
  }

  static double pitchLoss(double errorCents) {
    return ramp(Math.abs(errorCents), HEARD_CENTS, NO_SCORE_CENTS);
  }

  static double wobbleLoss(SungNote note) {
    return WOBBLE_COST * ramp(note.wobbleCents, HEARD_CENTS, WORST_WOBBLE_CENTS);
  }
}
