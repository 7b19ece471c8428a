package org.alankar.analysis.pitch.training;

import java.util.Arrays;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/** The true pitch of a clip at some moments, as people labelled it. */
public final class Labels {
  private static final double RIGHT_CENTS = 50;

  /** Between labels farther apart in pitch than this, the truth is unknown. */
  private static final double WIDEST_STEP_CENTS = 200;

  private final double[] seconds;
  private final double[] cents;

  /** Takes rising times, and 0 Hz where nobody sings. */
  public Labels(double[] seconds, double[] hz) {
    this.seconds = seconds.clone();
    cents = Arrays.stream(hz).map(pitch -> pitch > 0 ? Cents.fromHz(pitch) : 0).toArray();
  }

  /** The share of labels that a contour meets: both unvoiced, or within 50 cents. */
  public double shareRight(Contour contour) {
    int right = 0;
    for (int i = 0; i < seconds.length; i++) {
      right += isRight(contour, i) ? 1 : 0;
    }
    return right / (double) seconds.length;
  }

  public int count() {
    return seconds.length;
  }

  /** The frame of a contour that a label describes. */
  public int frame(int label) {
    return Contour.frameAt(seconds[label]);
  }

  public boolean isRight(Contour contour, int label) {
    return cents[label] == 0
        ? !contour.isVoiced(frame(label))
        : Math.abs(contour.cents(frame(label)) - cents[label]) <= RIGHT_CENTS;
  }

  /** The pitch at any time: 0 where nobody sings, NaN where the labels do not tell. */
  double centsAt(double time) {
    int found = Arrays.binarySearch(seconds, time);
    int after = found >= 0 ? found : -found - 1;
    if (after == 0 || after == seconds.length) {
      return Double.NaN;
    }
    double share = (time - seconds[after - 1]) / (seconds[after] - seconds[after - 1]);
    if (Math.abs(cents[after] - cents[after - 1]) < WIDEST_STEP_CENTS) {
      return cents[after - 1] + share * (cents[after] - cents[after - 1]);
    }
    return share < 0.3 ? cents[after - 1] : share > 0.7 ? cents[after] : Double.NaN;
  }
}
