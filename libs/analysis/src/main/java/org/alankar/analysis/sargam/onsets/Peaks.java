package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Picks onsets from a curve, by the rules of Singh (2018, "Note Onset Detection"). */
final class Peaks {
  /** The paper's w, which it leaves open: no two syllables start within 120 ms. */
  static final int REACH = 12;

  private Peaks() {}

  /** The frames that are highest within reach, high enough, and out of reach of the one before. */
  static List<Integer> of(double[] curve, IntPredicate isHighEnough) {
    List<Integer> peaks = new ArrayList<>();
    for (int frame = 0; frame < curve.length; frame++) {
      if (isHighest(curve, frame) && isHighEnough.test(frame)) {
        peaks.add(frame);
        frame += REACH;
      }
    }
    return peaks;
  }

  /** The mean of the curve within {@code reach} of a frame. */
  static double meanAround(double[] curve, int frame, int reach) {
    int from = Math.max(0, frame - reach);
    int to = Math.min(curve.length, frame + reach + 1);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += curve[i];
    }
    return sum / (to - from);
  }

  private static boolean isHighest(double[] curve, int frame) {
    for (int i = Math.max(0, frame - REACH); i <= Math.min(curve.length - 1, frame + REACH); i++) {
      if (curve[i] > curve[frame]) {
        return false;
      }
    }
    return true;
  }
}
