package org.alankar.analysis.sargam.onsets;

import org.alankar.analysis.notes.CentreLine;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.pitch.Contour;

/**
 * A note that is not yet named.
 *
 * @param cents the median pitch of its stable part (Singh 2018, "Onset Marker Based")
 * @param wanderCents see {@link CentreLine#wanderCents}
 */
public record SungNote(double startSeconds, double endSeconds, double cents, double wanderCents) {
  /** A note that starts at {@code startSeconds}, and has settled by the start of {@code held}. */
  static SungNote of(Contour contour, double startSeconds, Note held) {
    CentreLine line = CentreLine.of(contour, held);
    return new SungNote(
        startSeconds, held.endSeconds(), held.cents() + line.settledOffCents(), line.wanderCents());
  }

  /**
   * The frames from {@code from} up to {@code to} as one note. Its pitch is NaN if none is sung.
   */
  static Note between(Contour contour, int from, int to) {
    return new Note(
        Contour.secondsAt(from), Contour.secondsAt(to), HeldPitch.of(contour.cents(from, to)));
  }

  public double durationSeconds() {
    return endSeconds - startSeconds;
  }
}
