package org.alankar.analysis.notes;

import java.util.Arrays;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The pitch of one note as it is heard from moment to moment: without a tracker's jitter, and
 * without its vibrato if the swing is regular. An irregular wobble stays in, and so counts against
 * the note's steadiness.
 */
public final class CentreLine {
  /** A running mean this long takes out jitter, and leaves what the voice can do. */
  private static final int JITTER_FRAMES = 7;

  /** The periods of a swing from 9 down to 4 Hz. */
  private static final int SHORTEST_PERIOD = 11;

  private static final int LONGEST_PERIOD = 25;

  /** A pure sinusoid has regularity 1, and noise 0. */
  private static final double LEAST_REGULARITY = 0.5;

  /** A frame further off than this is a tracker's slip or part of another note. */
  private static final double FARTHEST_CENTS = 200;

  /** A frame that moves this fast counts half towards where the note settles. */
  private static final double MOVING_CENTS_PER_FRAME = 8;

  private final double[] offCents;

  private CentreLine(double[] offCents) {
    this.offCents = offCents;
  }

  /** The note must have a voiced frame. */
  public static CentreLine of(Contour contour, Note note) {
    double[] off =
        HeldPitch.voiced(
            contour.cents(
                Contour.frameAt(note.startSeconds()), Contour.frameAt(note.endSeconds())));
    for (int i = 0; i < off.length; i++) {
      double cents = Cents.withinOctave(off[i] - note.cents());
      off[i] = Math.max(-FARTHEST_CENTS, Math.min(FARTHEST_CENTS, cents));
    }
    return new CentreLine(runningMean(off, smoothingFrames(off)));
  }

  /** How far each voiced frame lies above the note's pitch. */
  public double[] offCents() {
    return offCents.clone();
  }

  /**
   * The mean distance of the line from its own median, leaving out the first and the last sixth,
   * where the voice arrives and leaves. It is 0 for a perfectly steady note.
   */
  public double wanderCents() {
    double[] middle = withoutEnds(offCents);
    double median = StatUtils.percentile(middle, 50);
    return StatUtils.mean(Arrays.stream(middle).map(cents -> Math.abs(cents - median)).toArray());
  }

  /**
   * Where the line settles: its median, in which a frame counts more the later and the stiller it
   * is. A quick note is often reached only in its second half, and a meend does not pull it.
   */
  public double settledOffCents() {
    double[] weights = new double[offCents.length];
    for (int i = 0; i < weights.length; i++) {
      double place = (i + 0.5) / weights.length;
      double rise = offCents[Math.min(weights.length - 1, i + 1)] - offCents[Math.max(0, i - 1)];
      double pace = rise / 2 / MOVING_CENTS_PER_FRAME;
      weights[i] = place * place * (1 - place) / (1 + pace * pace);
    }
    double[] sorted = offCents.clone();
    MathArrays.sortInPlace(sorted, weights);
    int median = 0;
    for (double left = StatUtils.sum(weights) / 2; left > weights[median]; median++) {
      left -= weights[median];
    }
    return sorted[median];
  }

  /** How far the note would rise from start to end, at the pace of its middle half. */
  public double riseCents() {
    int quarter = offCents.length / 4;
    int middle = offCents.length / 2;
    return quarter == 0
        ? 0
        : 4
            * (StatUtils.mean(offCents, middle, quarter)
                - StatUtils.mean(offCents, middle - quarter, quarter));
  }

  /** One period of the note's vibrato, over which it averages out, or else the jitter's length. */
  private static int smoothingFrames(double[] cents) {
    double[] middle = withoutEnds(cents);
    int step = SHORTEST_PERIOD / 2;
    double[] movement = new double[Math.max(0, middle.length - step)];
    Arrays.setAll(movement, i -> middle[i + step] - middle[i]);
    int best = JITTER_FRAMES;
    double mostRegular = LEAST_REGULARITY;
    int longest = Math.min(LONGEST_PERIOD, 3 * movement.length / 4);
    for (int period = SHORTEST_PERIOD; period <= longest; period++) {
      double regularity = (correlation(movement, period) - correlation(movement, period / 2)) / 2;
      if (regularity > mostRegular) {
        mostRegular = regularity;
        best = period;
      }
    }
    return best;
  }

  private static double correlation(double[] values, int lag) {
    double product = 0;
    double energy = Double.MIN_NORMAL;
    for (int i = lag; i < values.length; i++) {
      product += values[i] * values[i - lag];
      energy += values[i] * values[i] + values[i - lag] * values[i - lag];
    }
    return 2 * product / energy;
  }

  /** Near the ends the window moves inwards, so that it always holds a whole period. */
  private static double[] runningMean(double[] values, int frames) {
    int length = Math.min(frames, values.length);
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, Math.min(values.length - length, i - length / 2));
      for (int j = from; j < from + length; j++) {
        means[i] += values[j] / length;
      }
    }
    return means;
  }

  private static double[] withoutEnds(double[] values) {
    return Arrays.copyOfRange(values, values.length / 6, values.length - values.length / 6);
  }
}
