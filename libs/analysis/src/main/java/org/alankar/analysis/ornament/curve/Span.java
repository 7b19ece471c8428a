package org.alankar.analysis.ornament.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The frames from {@code from} up to, but without, {@code to}. */
public record Span(int from, int to) {
  /** The longest spans below {@code length} whose every index passes a test, in order. */
  public static List<Span> where(int length, IntPredicate test) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || !test.test(i)) {
        if (i > from) {
          spans.add(new Span(from, i));
        }
        from = i + 1;
      }
    }
    return spans;
  }

  public int frames() {
    return to - from;
  }

  public Span moved(int frames) {
    return new Span(from + frames, to + frames);
  }

  public Span widened(int frames) {
    return new Span(from - frames, to + frames);
  }

  /** What both cover. Its {@link #frames} are 0 or fewer where they do not meet. */
  public Span within(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** The values that it covers, as far as the curve has them. */
  public double[] of(double[] curve) {
    return Arrays.copyOfRange(curve, Math.max(0, from), Math.min(curve.length, to));
  }
}
