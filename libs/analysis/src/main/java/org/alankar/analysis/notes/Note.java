package org.alankar.analysis.notes;

/** A note of a recording, with its pitch in {@link org.alankar.analysis.pitch.Cents}. */
public record Note(double startSeconds, double endSeconds, double cents) {
  private static final double FULL_WEIGHT_SECONDS = 0.25;

  public double durationSeconds() {
    return endSeconds - startSeconds;
  }

  /** How much it counts, up to 1. A short note's pitch is ill defined, to listener and tracker. */
  public double weight() {
    double share = Math.min(1, durationSeconds() / FULL_WEIGHT_SECONDS);
    return share * share;
  }
}
