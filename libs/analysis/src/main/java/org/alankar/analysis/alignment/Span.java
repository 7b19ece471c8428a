package org.alankar.analysis.alignment;

/** The slices from {@code from} up to, but without, {@code to}. */
record Span(int from, int to) {
  int length() {
    return to - from;
  }

  boolean isEmpty() {
    return to <= from;
  }
}
