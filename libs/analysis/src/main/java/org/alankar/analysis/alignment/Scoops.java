package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;

/** A little singing that leads straight into a note, or out of it, is part of the note. */
final class Scoops {
  private static final int LONGEST_SLICES = 10;

  private Scoops() {}

  /** The spans without pauses at their ends, and with the scoops that no other span holds. */
  static List<Span> added(List<Span> spans, SungSlices sung) {
    List<Span> widened = new ArrayList<>();
    int floor = 0;
    for (Span whole : spans) {
      Span span = sung.trimmed(whole);
      if (!span.isEmpty()) {
        int from = span.from();
        while (from > floor && sung.isVoiced(from - 1)) {
          from--;
        }
        span = span.from() - from <= LONGEST_SLICES ? new Span(from, span.to()) : span;
        floor = span.to();
      }
      widened.add(span);
    }
    int ceiling = sung.count();
    for (int i = widened.size() - 1; i >= 0; i--) {
      Span span = widened.get(i);
      if (!span.isEmpty()) {
        int to = span.to();
        while (to < ceiling && sung.isVoiced(to)) {
          to++;
        }
        widened.set(i, to - span.to() <= LONGEST_SLICES ? new Span(span.from(), to) : span);
        ceiling = span.from();
      }
    }
    return widened;
  }
}
