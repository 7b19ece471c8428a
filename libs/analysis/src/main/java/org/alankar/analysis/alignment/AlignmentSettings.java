package org.alankar.analysis.alignment;

/** How a take is aligned to its reference. */
public record AlignmentSettings(KeyRule key) {
  public static final AlignmentSettings DEFAULT = new AlignmentSettings(KeyRule.SAME);
}
