package org.alankar.analysis.alignment;

import java.util.Arrays;

/**
 * Dynamic time warping (Puranik 2019, 5.1) with two additions. Bending time has a price, so that a
 * wrong note stays in its place and is not matched to a neighbour (7.2). And either side may pass
 * unmatched, at a price to open the gap and a price for each slice (Gotoh 1982): talk, a cough and
 * a false start are extra, and a phrase left out is skipped. Silence passes almost free.
 *
 * <p>Prices are in units of one slice matched with an unrelated one.
 */
final class Dtw {
  static final float BEND = 0.3f;
  private static final float BEND_IN_SILENCE = 0.08f;

  /** Together 0.7: a passage is passed over only if it is mostly unrelated, and not short. */
  static final float EXTRA = 0.35f;

  static final float SKIP = 0.35f;

  /**
   * Extra singing before the start, and a skip to the end, cost this much less. So of a false start
   * and a second try the second counts, and a take that breaks off is not taken for a later verse.
   */
  private static final float USUAL_PLACE = 0.85f;

  /** Opening a gap costs as much as this long a wrong note. */
  private static final double GAP_SECONDS = 0.2;

  private static final float NEVER = 1e30f;

  private static final int MATCHED = 0;
  private static final int IN_EXTRA = 1;
  private static final int IN_SKIP = 2;

  // A cell's trace: its best state, how a match got there, and whether each gap was open before.
  private static final int STATE = 3;
  private static final int TAKE_ALONE = 4;
  private static final int REFERENCE_ALONE = 8;
  private static final int EXTRA_GOES_ON = 16;
  private static final int SKIP_GOES_ON = 32;

  private final Timeline reference;
  private final Timeline take;
  private final Costs costs;
  private final Band band;
  private final float[] referenceVoicing;
  private final float[] takeVoicing;
  private final float gap;
  private final byte[][] trace;
  private final float[] skip;
  private float[] above;
  private float[] best;

  private Dtw(Timeline reference, Timeline take, Costs costs, Band band) {
    this.reference = reference;
    this.take = take;
    this.costs = costs;
    this.band = band;
    referenceVoicing = reference.voicing();
    takeVoicing = take.voicing();
    gap = (float) (GAP_SECONDS / take.sliceSeconds());
    trace = new byte[referenceVoicing.length + 1][];
    skip = new float[takeVoicing.length + 1];
    Arrays.fill(skip, NEVER);
    above = skip.clone();
    best = skip.clone();
  }

  static Path cheapest(Timeline reference, Timeline take, Costs costs, Band band) {
    Dtw dtw = new Dtw(reference, take, costs, band);
    dtw.fillFirstRow();
    for (int row = 1; row < dtw.trace.length; row++) {
      dtw.fill(row);
    }
    return dtw.traceBack();
  }

  /** What comes before the first note, like what follows the last, opens no gap. */
  private void fillFirstRow() {
    trace[0] = new byte[band.last(0) + 1];
    Arrays.fill(trace[0], (byte) (IN_EXTRA | EXTRA_GOES_ON));
    best[0] = 0;
    for (int column = 1; column <= band.last(0); column++) {
      best[column] = best[column - 1] + USUAL_PLACE * EXTRA * takeVoicing[column - 1];
    }
  }

  private void fill(int row) {
    float[] spare = above;
    above = best;
    best = spare;
    int first = band.first(row);
    int last = band.last(row);
    if (first > 0) {
      best[first - 1] = NEVER;
    }
    byte[] steps = new byte[last - first + 1];
    trace[row] = steps;
    float wanted = referenceVoicing[row - 1];
    float openExtra = row == trace.length - 1 ? 0 : gap;
    float extra = NEVER;
    float matchedLeft = NEVER;
    for (int column = first; column <= last; column++) {
      int step = 0;
      float matched = NEVER;
      if (column > 0) {
        float sung = takeVoicing[column - 1];
        float cost = costs.between(row - 1, column - 1);
        float bend = BEND - BEND_IN_SILENCE + cost / 2;
        matched = above[column - 1] + cost;
        float takeAlone = matchedLeft + BEND_IN_SILENCE + sung * bend;
        if (takeAlone < matched) {
          matched = takeAlone;
          step = TAKE_ALONE;
        }
        float referenceAlone = above[column] + BEND_IN_SILENCE + wanted * bend;
        if (referenceAlone < matched) {
          matched = referenceAlone;
          step = REFERENCE_ALONE;
        }
        float opened = best[column - 1] + openExtra;
        step |= extra <= opened ? EXTRA_GOES_ON : 0;
        extra = (extra <= opened ? extra : opened) + EXTRA * sung;
      }
      boolean hasStopped = column == takeVoicing.length;
      float opened = above[column] + (hasStopped ? 0 : gap);
      step |= skip[column] <= opened ? SKIP_GOES_ON : 0;
      float skipped =
          (skip[column] <= opened ? skip[column] : opened)
              + (hasStopped ? USUAL_PLACE : 1) * SKIP * wanted;
      skip[column] = skipped;
      matchedLeft = matched;
      if (matched <= extra && matched <= skipped) {
        best[column] = matched;
      } else {
        best[column] = extra <= skipped ? extra : skipped;
        step |= extra <= skipped ? IN_EXTRA : IN_SKIP;
      }
      steps[column - first] = (byte) step;
    }
  }

  private Path traceBack() {
    int row = referenceVoicing.length;
    int column = takeVoicing.length;
    int[] enters = new int[row];
    int[] leaves = new int[row];
    Arrays.fill(leaves, -1);
    boolean[] skipped = new boolean[row];
    double wanted = sum(referenceVoicing);
    double sung = sum(takeVoicing);

    double saving =
        (SKIP * wanted + EXTRA * sung - best[column])
            / ((SKIP + EXTRA) * Math.max(1, Math.min(wanted, sung)));
    int state = step(row, column) & STATE;
    while (row > 0) {
      int step = step(row, column);
      boolean goesOn;
      if (state == IN_EXTRA) {
        goesOn = (step & EXTRA_GOES_ON) != 0;
        column--;
      } else {
        int slice = row - 1;
        leaves[slice] = Math.max(leaves[slice], column);
        skipped[slice] = state == IN_SKIP;
        goesOn = (step & (state == MATCHED ? TAKE_ALONE : SKIP_GOES_ON)) != 0;
        column -= state == MATCHED && (step & REFERENCE_ALONE) == 0 ? 1 : 0;
        row -= state == MATCHED && goesOn ? 0 : 1;
        enters[slice] = column;
      }
      state = goesOn ? state : step(row, column) & STATE;
    }
    return new Path(reference, take, enters, leaves, skipped, saving);
  }

  private int step(int row, int column) {
    return trace[row][column - band.first(row)];
  }

  private static double sum(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }
}
