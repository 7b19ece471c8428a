package org.alankar.analysis.grading;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of a take's pitch errors, frame by frame over the notes that were sung (Puranik
 * 2019, table 7). The four shares add up to 1.
 *
 * @param meanCents above 0 is sharp
 */
public record PitchErrors(
    double meanCents,
    double meanAbsoluteCents,
    double standardDeviationCents,
    @JsonProperty("share_0_to_20_cents") double shareTo20,
    @JsonProperty("share_20_to_50_cents") double shareTo50,
    @JsonProperty("share_50_to_100_cents") double shareTo100,
    @JsonProperty("share_over_100_cents") double shareBeyond) {

  /** A note further than this from the singer's key is a wrong note, and says nothing of drift. */
  private static final double DRIFT_REACH_CENTS = 150;

  private static final int FEWEST_FOR_DRIFT = 5;

  /** Null if nothing was sung. */
  static @Nullable PitchErrors of(Performance performance) {
    SummaryStatistics signed = new SummaryStatistics();
    double absolute = 0;
    double[] counts = new double[4];
    for (SungNote note : performance.sung) {
      for (double error : note.frameErrorsCents(performance.dueKeyCents)) {
        double size = Math.abs(error);
        signed.addValue(error);
        absolute += size;
        counts[size <= 20 ? 0 : size <= 50 ? 1 : size <= 100 ? 2 : 3]++;
      }
    }
    long frames = signed.getN();
    return frames == 0
        ? null
        : new PitchErrors(
            signed.getMean(),
            absolute / frames,
            Math.sqrt(signed.getPopulationVariance()),
            counts[0] / frames,
            counts[1] / frames,
            counts[2] / frames,
            counts[3] / frames);
  }

  /**
   * How far the key rises from the first note to the last, by a straight line through the notes'
   * errors. A note with two neighbours counts as the median of the three, so one slip is no drift.
   */
  static double driftCents(Performance performance) {
    SungNote[] notes =
        performance.sung.stream()
            .filter(note -> Math.abs(note.errorCents(performance.ownKeyCents)) < DRIFT_REACH_CENTS)
            .toArray(SungNote[]::new);
    if (notes.length < FEWEST_FOR_DRIFT) {
      return 0;
    }
    SimpleRegression line = new SimpleRegression();
    for (int i = 1; i + 1 < notes.length; i++) {
      double before = notes[i - 1].errorCents(performance.ownKeyCents);
      double after = notes[i + 1].errorCents(performance.ownKeyCents);
      double own = notes[i].errorCents(performance.ownKeyCents);
      double median = Math.max(Math.min(before, after), Math.min(Math.max(before, after), own));
      line.addData(notes[i].startSeconds, median);
    }
    return line.getSlope() * (notes[notes.length - 1].startSeconds - notes[0].startSeconds);
  }
}
