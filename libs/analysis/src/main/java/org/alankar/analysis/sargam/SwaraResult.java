package org.alankar.analysis.sargam;

import org.alankar.analysis.notes.ReportedNote;
import org.jspecify.annotations.Nullable;

/**
 * One sung note of a sargam take.
 *
 * @param swara the nearest swara in words: "Pa", "upper Sa", "lower komal Ni"
 * @param errorCents from that swara; above 0 is sharp
 * @param symbol the swara as a letter: P, S', .n
 * @param octave 0 from Sa to Ni, 1 from the upper Sa, −1 below Sa
 * @param wanderCents the mean distance of the pitch from its own median, a regular vibrato aside
 * @param steadiness the same from 0 to 100
 * @param score from 0 to 100
 * @param verdict against the expected sequence; null without one
 * @param expected the swara that was due; null without a sequence, and for an extra note
 */
public record SwaraResult(
    Double startSeconds,
    Double endSeconds,
    String swara,
    Double errorCents,
    String symbol,
    Variant variant,
    int octave,
    double hz,
    double wanderCents,
    double steadiness,
    double score,
    @Nullable Verdict verdict,
    @Nullable String expected)
    implements ReportedNote {

  /** Sa and Pa are always shuddha. */
  public enum Variant {
    KOMAL,
    SHUDDHA,
    TIVRA
  }

  /** How a note stands to the expected sequence. */
  public enum Verdict {
    RIGHT,
    WRONG,
    MISSED,
    EXTRA
  }
}
