package org.alankar.analysis.grading;

/** The weights of pitch, timing and ornaments in the score. */
public record Rubric(double pitch, double timing, double ornaments) {
  public static final Rubric DEFAULT = new Rubric(0.6, 0.2, 0.2);
}
