package org.alankar.analysis.notes;

/**
 * A threshold without an edge, so that a small change in a take never changes its marks by much.
 */
public final class Ramp {
  private Ramp() {}

  /** 0 up to {@code free}, 1 from {@code full}, and a smooth step between them. */
  public static double ramp(double value, double free, double full) {
    double share = Math.max(0, Math.min(1, (value - free) / (full - free)));
    return share * share * (3 - 2 * share);
  }
}
