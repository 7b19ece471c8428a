package org.alankar.analysis.ornament;

/** An ornament of a recording, found or marked. */
public record Ornament(Kind kind, double startSeconds, double endSeconds) {
  /** The shape of an ornament. */
  public enum Kind {
    VIBRATO,
    GLIDE,
    GAMAK
  }
}
