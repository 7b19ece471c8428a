package org.alankar.analysis.ornament.curve;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.pitch.Contour;

/**
 * An unbroken stretch of singing, cleared of what trackers do to it: a few dropped frames are
 * bridged and single stray frames are pulled in. A rest or a leap that no voice makes ends it.
 */
public final class Line {
  /** A tracker's stumble. A stop consonant or a breath lasts longer. */
  private static final int LONGEST_BRIDGE_FRAMES = 4;

  /** From one frame to the next this is 30,000 cents a second, several times a voice's speed. */
  private static final double WIDEST_LEAP_CENTS = 300;

  private static final double STRAY_CENTS = 30;
  private static final int SHORTEST_FRAMES = 4;

  private final int start;
  private final double[] cents;

  private Line(int start, double[] cents) {
    this.start = start;
    this.cents = cents;
  }

  /** The lines in a part of a contour, which may reach outside it. */
  public static List<Line> in(Contour contour, Span part) {
    double[] cents = withoutStrays(contour.cents(part.from(), part.to()));
    bridge(cents);
    List<Line> lines = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= cents.length; i++) {
      if (i == cents.length || !(Math.abs(cents[i] - cents[i - 1]) <= WIDEST_LEAP_CENTS)) {
        if (i - from >= SHORTEST_FRAMES) {
          lines.add(new Line(part.from() + from, new Span(from, i).of(cents)));
        }
        from = i;
      }
    }
    return lines;
  }

  /** Where it lies in the contour. */
  public Span span() {
    return new Span(start, start + cents.length);
  }

  public double[] cents() {
    return cents.clone();
  }

  private static double[] withoutStrays(double[] cents) {
    double[] clean = cents.clone();
    for (int i = 1; i + 1 < cents.length; i++) {
      double low = Math.min(cents[i - 1], cents[i + 1]);
      double high = Math.max(cents[i - 1], cents[i + 1]);
      if (cents[i] < low - STRAY_CENTS || cents[i] > high + STRAY_CENTS) {
        clean[i] = cents[i] < low ? low : high;
      }
    }
    return clean;
  }

  private static void bridge(double[] cents) {
    for (Span gap : Span.where(cents.length, i -> Double.isNaN(cents[i]))) {
      if (gap.from() == 0 || gap.to() == cents.length || gap.frames() > LONGEST_BRIDGE_FRAMES) {
        continue;
      }
      double leap = cents[gap.to()] - cents[gap.from() - 1];
      if (Math.abs(leap) <= WIDEST_LEAP_CENTS) {
        for (int i = gap.from(); i < gap.to(); i++) {
          cents[i] = cents[i - 1] + leap / (gap.frames() + 1);
        }
      }
    }
  }
}
