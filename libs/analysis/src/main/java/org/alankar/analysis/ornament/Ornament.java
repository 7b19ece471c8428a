package org.alankar.analysis.ornament;

import java.util.Locale;

/** An ornament of a recording, found or marked. */
public record Ornament(Kind kind, double startSeconds, double endSeconds) {
  public double durationSeconds() {
    return endSeconds - startSeconds;
  }

  /** The first three have measures of their own. The others are known only from marks. */
  public enum Kind {
    VIBRATO,
    GLIDE,
    GAMAK,
    KAN,
    MURKI,
    KHATKA,
    ANDOLAN,
    ZAMZAMA;

    /** The name in reports and marks files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
