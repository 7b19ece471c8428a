package org.alankar.analysis;

/** What an exercise asks of the singer. */
public enum Mode {
  /** Sing the reference. */
  IMITATION,
  /** Sing swaras from a Sa of one's own. */
  SARGAM,
  /** Sing anything. */
  FREE
}
