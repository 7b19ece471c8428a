package org.alankar.analysis.alignment;

/** Which key a take may be sung in. */
public enum KeyRule {
  /** The reference's key, in any octave. */
  SAME,
  /** Any transposition is free. */
  ANY
}
