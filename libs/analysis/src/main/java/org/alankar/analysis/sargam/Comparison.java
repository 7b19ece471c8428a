package org.alankar.analysis.sargam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fewest wrong, missed and extra notes that turn an expected sequence into the sung one: the
 * edit distance, in which a near miss is a little cheaper than a far one.
 *
 * @param pairs every note of both sequences, in order
 */
record Comparison(List<Swara> expected, List<Pair> pairs, int cost) {
  private static final int GAP = 10;
  private static final int MOST_FOR_DISTANCE = 5;

  private static final byte BOTH = 0;
  private static final byte EXTRA = 1;
  private static final byte MISSED = 2;

  /** Indices into the two sequences. One is null for an extra or a missed note. */
  record Pair(@Nullable Integer expected, @Nullable Integer sung, SwaraResult.Verdict verdict) {}

  /** With whichever version of the exercise comes nearest. */
  static Comparison of(Exercise exercise, List<Swara> sung) {
    return exercise.versions().stream()
        .map(version -> of(version, exercise.hasOctaves(), sung))
        .min(Comparator.comparingInt(Comparison::cost))
        .orElseThrow();
  }

  private static Comparison of(List<Swara> expected, boolean hasOctaves, List<Swara> sung) {
    // Filled from the ends, so that of two equal notes it is the second that is extra or missed.
    byte[][] moves = new byte[expected.size() + 1][sung.size() + 1];
    int[] costs = new int[sung.size() + 1];
    for (int e = expected.size(); e >= 0; e--) {
      int[] later = costs;
      costs = new int[sung.size() + 1];
      for (int s = sung.size(); s >= 0; s--) {
        if (e == expected.size() || s == sung.size()) {
          costs[s] = GAP * (expected.size() - e + sung.size() - s);
          moves[e][s] = e == expected.size() ? EXTRA : MISSED;
        } else {
          int both = later[s + 1] + price(expected.get(e), sung.get(s), hasOctaves);
          costs[s] = Math.min(both, GAP + Math.min(costs[s + 1], later[s]));
          moves[e][s] = costs[s] == both ? BOTH : costs[s + 1] < later[s] ? EXTRA : MISSED;
        }
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int e = 0, s = 0; e < expected.size() || s < sung.size(); ) {
      if (moves[e][s] == EXTRA) {
        pairs.add(new Pair(null, s++, SwaraResult.Verdict.EXTRA));
      } else if (moves[e][s] == MISSED) {
        pairs.add(new Pair(e++, null, SwaraResult.Verdict.MISSED));
      } else {
        boolean right = price(expected.get(e), sung.get(s), hasOctaves) == 0;
        pairs.add(
            new Pair(e++, s++, right ? SwaraResult.Verdict.RIGHT : SwaraResult.Verdict.WRONG));
      }
    }
    return new Comparison(expected, pairs, costs[0]);
  }

  private static int price(Swara expected, Swara sung, boolean hasOctaves) {
    int distance = Math.abs(expected.semitones() - sung.semitones());
    if (!hasOctaves) {
      distance %= Swara.PER_OCTAVE;
      distance = Math.min(distance, Swara.PER_OCTAVE - distance);
    }
    return distance == 0 ? 0 : GAP + Math.min(distance, MOST_FOR_DISTANCE);
  }
}
