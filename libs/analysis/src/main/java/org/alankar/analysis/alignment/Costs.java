package org.alankar.analysis.alignment;

/** How unlike the slices of a reference and a take are. */
@FunctionalInterface
interface Costs {
  /** A slice of singing matched with silence: less than a wrong note, since consonants do it. */
  float SOUND_WITH_SILENCE = 0.7f;

  /** From 0 (the same) to 1 (unrelated). */
  float between(int referenceSlice, int takeSlice);
}
