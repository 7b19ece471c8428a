package org.alankar.analysis.ornament;

import org.alankar.analysis.pitch.Cents;

/** Measures as a teacher would say them. */
final class Words {
  private static final double[] RATIOS = {0.15, 0.25, 1 / 3.0, 0.5, 2 / 3.0, 0.75, 0.9, 1.5, 2, 3};
  private static final String[] TIMES = {
    "nowhere near as",
    "a quarter as",
    "a third as",
    "half as",
    "two thirds as",
    "three quarters as",
    "not quite as",
    "one and a half times as",
    "twice as",
    "three times as"
  };

  private Words() {}

  /** Such as "half as wide as the teacher's". */
  static String width(double ratio) {
    return compared(ratio, "wide", "wider");
  }

  /** Such as "two thirds as fast as the teacher's". */
  static String speed(double ratio) {
    return compared(ratio, "fast", "faster");
  }

  /** Such as "a semitone too high". */
  static String offPitch(double cents) {
    long semitones = Math.round(Math.abs(cents) / Cents.SEMITONE);
    String size =
        Math.abs(cents) < 0.75 * Cents.SEMITONE
            ? "a little"
            : semitones == 1 ? "a semitone" : semitones + " semitones";
    return size + (cents > 0 ? " too high" : " too low");
  }

  private static String compared(double ratio, String quality, String more) {
    if (ratio > 3.5 || (ratio >= 1 && ratio < 1.35)) {
      return (ratio > 3.5 ? "far " : "") + more + " than the teacher's";
    }
    int nearest = 0;
    for (int i = 1; i < RATIOS.length; i++) {
      nearest = ratio * ratio > RATIOS[i - 1] * RATIOS[i] ? i : nearest;
    }
    return TIMES[nearest] + " " + quality + " as the teacher's";
  }
}
