package org.alankar.analysis.alignment;

import org.alankar.analysis.pitch.Cents;

/**
 * Compares slices by their pitch, in any octave. The cost stops growing where a note is plainly
 * another, so that a very wrong note is no stronger a reason to bend time than a wrong one.
 */
final class PitchCosts implements Costs {
  private static final int UNRELATED_CENTS = 250;
  private static final int OCTAVE = (int) Cents.OCTAVE;
  private static final int SILENT = -1;

  private final int[] reference;
  private final int[] take;

  PitchCosts(Timeline reference, Timeline take, double transpositionCents) {
    this.reference = pitchClasses(reference, transpositionCents);
    this.take = pitchClasses(take, 0);
  }

  @Override
  public float between(int referenceSlice, int takeSlice) {
    int wanted = reference[referenceSlice];
    int sung = take[takeSlice];
    if (wanted == SILENT || sung == SILENT) {
      return wanted == sung ? 0 : SOUND_WITH_SILENCE;
    }
    int apart = Math.abs(wanted - sung);
    return Math.min(UNRELATED_CENTS, Math.min(apart, OCTAVE - apart)) * (1f / UNRELATED_CENTS);
  }

  private static int[] pitchClasses(Timeline timeline, double shiftCents) {
    int[] classes = new int[timeline.slices()];
    for (int slice = 0; slice < classes.length; slice++) {
      double cents = timeline.contour().cents(timeline.middleFrame(slice));
      classes[slice] =
          Double.isNaN(cents) ? SILENT : Math.floorMod(Math.round(cents + shiftCents), OCTAVE);
    }
    return classes;
  }
}
