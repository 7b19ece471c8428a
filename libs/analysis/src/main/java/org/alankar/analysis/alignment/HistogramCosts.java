package org.alankar.analysis.alignment;

import org.alankar.analysis.pitch.Cents;

/**
 * Compares slices too long to have one pitch, by how much of their time they spend on different
 * pitch classes.
 */
final class HistogramCosts implements Costs {
  private static final int BINS = 12;

  /** A pitch is spread under a triangle that reaches this many bins to either side. */
  private static final int REACH = 2;

  private final float[] reference;
  private final float[] take;
  private final float[] referenceVoicing;
  private final float[] takeVoicing;

  HistogramCosts(Timeline reference, Timeline take, double transpositionCents) {
    this.reference = histograms(reference, transpositionCents);
    this.take = histograms(take, 0);
    this.referenceVoicing = reference.voicing();
    this.takeVoicing = take.voicing();
  }

  @Override
  public float between(int referenceSlice, int takeSlice) {
    float apart = 0;
    for (int bin = 0; bin < BINS; bin++) {
      apart += Math.abs(reference[referenceSlice * BINS + bin] - take[takeSlice * BINS + bin]);
    }
    float unmatched = Math.abs(referenceVoicing[referenceSlice] - takeVoicing[takeSlice]);
    return (apart - unmatched) / 2 + SOUND_WITH_SILENCE * unmatched;
  }

  private static float[] histograms(Timeline timeline, double shiftCents) {
    float[] histograms = new float[timeline.slices() * BINS];
    for (int slice = 0; slice < histograms.length / BINS; slice++) {
      int from = timeline.firstFrame(slice);
      int to = timeline.endFrame(slice);
      double scale = 1.0 / (REACH * REACH * (to - from));
      for (int frame = from; frame < to; frame++) {
        if (timeline.contour().isVoiced(frame)) {
          double place = (timeline.contour().cents(frame) + shiftCents) * BINS / Cents.OCTAVE;
          int below = (int) Math.floor(place);
          for (int bin = below - REACH + 1; bin <= below + REACH; bin++) {
            histograms[slice * BINS + Math.floorMod(bin, BINS)] +=
                (float) (scale * (REACH - Math.abs(bin - place)));
          }
        }
      }
    }
    return histograms;
  }
}
