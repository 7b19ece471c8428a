package org.alankar.analysis.notes;

/** A note of a recording, with its pitch in {@link org.alankar.analysis.pitch.Cents}. */
public record Note(double startSeconds, double endSeconds, double cents) {
  public double durationSeconds() {
    return endSeconds - startSeconds;
  }
}
