package org.alankar.analysis.grading;

/** How a report names notes. */
public enum NoteNaming {
  /** From Sa: "upper Sa", "komal Re". */
  SWARA,
  /** By letter and octave, at the reference's pitch: "A4". */
  WESTERN
}
