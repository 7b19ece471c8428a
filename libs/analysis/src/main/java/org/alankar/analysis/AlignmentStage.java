package org.alankar.analysis;

import org.alankar.analysis.alignment.Aligner;
import org.alankar.analysis.alignment.Alignment;
import org.alankar.analysis.notes.Recording;

/** The second stage: finds the reference in a take. Takes without a reference skip it. */
public final class AlignmentStage {
  private AlignmentStage() {}

  public static Alignment align(Reference reference, Recording take, Settings settings) {
    return Aligner.align(reference.recording(), reference.notes(), take, settings.alignment());
  }
}
