package org.alankar.analysis.sargam.onsets;

import java.util.List;

/** Scores found onsets against marked ones. */
public final class OnsetAccuracy {
  private static final double TOLERANCE_SECONDS = 0.1;

  private OnsetAccuracy() {}

  /** The F-measure, where each mark takes the earliest free onset within 100 ms. Both ascend. */
  public static double fMeasure(List<Double> found, List<Double> marked) {
    int hits = 0;
    int next = 0;
    for (double mark : marked) {
      while (next < found.size() && found.get(next) < mark - TOLERANCE_SECONDS) {
        next++;
      }
      if (next < found.size() && found.get(next) <= mark + TOLERANCE_SECONDS) {
        hits++;
        next++;
      }
    }
    return hits == 0 ? 0 : 2.0 * hits / (found.size() + marked.size());
  }
}
