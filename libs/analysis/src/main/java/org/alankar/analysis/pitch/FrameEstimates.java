package org.alankar.analysis.pitch;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.alankar.analysis.audio.Audio;

/**
 * A pitch for each frame on its own, and the clean-up that Singh (2018) gives it: frames of low
 * confidence are clipped, and the rest pass a median filter.
 */
final class FrameEstimates {
  /** Below this, what is periodic is the room's hum. Not in the paper. */
  private static final double QUIETEST_DB = -40;

  /** Frames to either side in the median filter, at the usual jump cost. */
  private static final int MEDIAN_REACH = 2;

  /** One frame's pitch, and how sure it is, from 0 to 1. */
  record Estimate(double hz, double confidence) {
    static final Estimate NONE = new Estimate(0, 0);
  }

  private final double[] hz;
  private final double[] confidence;
  private final double[] levelDb;

  private FrameEstimates(double[] levelDb) {
    this.levelDb = levelDb;
    hz = new double[levelDb.length];
    confidence = new double[levelDb.length];
  }

  /** Asks for the estimate of each frame that is loud enough to hold singing. */
  static FrameEstimates of(Audio audio, IntFunction<Estimate> estimator) {
    FrameEstimates estimates = new FrameEstimates(Frames.levelsDb(audio));
    for (int frame = 0; frame < estimates.hz.length; frame++) {
      if (estimates.levelDb[frame] > QUIETEST_DB) {
        Estimate estimate = estimator.apply(frame);
        estimates.hz[frame] = estimate.hz();
        estimates.confidence[frame] = estimate.confidence();
      }
    }
    return estimates;
  }

  Contour clippedBelow(double leastConfidence, PitchSettings settings) {
    double[] clipped = new double[hz.length];
    for (int frame = 0; frame < hz.length; frame++) {
      boolean inRange = hz[frame] >= settings.lowestHz() && hz[frame] <= settings.highestHz();
      clipped[frame] = inRange && confidence[frame] >= leastConfidence ? hz[frame] : 0;
    }
    int reach = (int) Math.round(MEDIAN_REACH * settings.jumpCost());
    double[] around = new double[2 * reach + 1];
    double[] filtered = new double[hz.length];
    for (int frame = 0; frame < hz.length; frame++) {
      for (int i = 0; i < around.length; i++) {
        around[i] = clipped[Math.max(0, Math.min(hz.length - 1, frame - reach + i))];
      }
      Arrays.sort(around);
      filtered[frame] = agrees(clipped[frame], around[reach]) ? clipped[frame] : around[reach];
    }
    return Contour.of(filtered, confidence, levelDb);
  }

  /** A frame near its median is kept as it is, so that the peaks of a vibrato are not cut off. */
  private static boolean agrees(double frameHz, double medianHz) {
    return frameHz > 0
        && medianHz > 0
        && Math.abs(Cents.fromHz(frameHz) - Cents.fromHz(medianHz)) < Cents.SEMITONE;
  }
}
