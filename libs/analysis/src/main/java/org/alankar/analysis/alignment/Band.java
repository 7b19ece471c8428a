package org.alankar.analysis.alignment;

import java.util.Arrays;

/**
 * The part of the cost matrix that is searched. Row {@code r} is the point where {@code r} slices
 * of the reference lie behind, and a column likewise for the take.
 */
final class Band {
  private final int[] first;
  private final int[] last;

  private Band(int rows) {
    first = new int[rows];
    last = new int[rows];
  }

  static Band whole(Timeline reference, Timeline take) {
    Band band = new Band(reference.slices() + 1);
    Arrays.fill(band.last, take.slices());
    return band;
  }

  /** Everything within a radius, on both clocks, of a path found on longer slices. */
  static Band around(Path coarse, Timeline reference, Timeline take, double radiusSeconds) {
    Band band = new Band(reference.slices() + 1);
    int columns = take.slices();
    for (int row = 0; row < band.first.length; row++) {
      double seconds = row * reference.sliceSeconds();
      int before = coarse.sliceAt(seconds - radiusSeconds);
      int after = coarse.sliceAt(seconds + radiusSeconds);
      double from = before == 0 ? 0 : coarse.entersSeconds(before) - radiusSeconds;
      double to = coarse.leavesSeconds(after) + radiusSeconds;
      band.first[row] = Math.max(0, Math.min(columns, (int) (from / take.sliceSeconds())));
      band.last[row] =
          after == coarse.enters().length - 1
              ? columns
              : Math.min(columns, (int) (to / take.sliceSeconds()));
    }
    for (int row = 0; row + 1 < band.first.length; row++) {
      band.last[row] = Math.max(band.last[row], band.first[row + 1]);
    }
    return band;
  }

  int first(int row) {
    return first[row];
  }

  int last(int row) {
    return last[row];
  }
}
