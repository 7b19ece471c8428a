package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.FeatureTrack;
import org.alankar.analysis.pitch.OnsetCues;

/**
 * The three onset detectors of Singh (2018, "Note Onset Detection"). Each gives the frames at which
 * notes start. The paper leaves its thresholds open; these are near the best for solfège from
 * phones.
 */
public final class SinghDetectors {
  /** The paper's A: how many earlier frames are taken from the flux, each divided by its lag. */
  private static final int EARLIER_FRAMES = 2;

  /** The paper's δ: how far a peak must stand above the mean around it. */
  private static final double FLUX_MARGIN = 0.2;

  private static final double COSINE_MARGIN = 0.03;

  private static final double LEAST_CONFIDENCE = 0.9;

  private SinghDetectors() {}

  /** Peaks of the normalised rise in spectral energy. It needs a gap before each note. */
  public static List<Integer> spectralFlux(FeatureTrack cues) {
    double[] curve = new double[cues.frames()];
    for (int frame = 0; frame < curve.length; frame++) {
      curve[frame] = OnsetCues.spectralFlux(cues, frame);
      for (int lag = 1; lag <= Math.min(frame, EARLIER_FRAMES); lag++) {
        curve[frame] -= OnsetCues.spectralFlux(cues, frame - lag) / lag;
      }
    }
    return peaks(curve, FLUX_MARGIN);
  }

  /** Peaks of the cosine distance between frames. It follows legato, and fires in noise too. */
  public static List<Integer> cosineDistance(FeatureTrack cues) {
    double[] curve = new double[cues.frames()];
    Arrays.setAll(curve, frame -> OnsetCues.cosineDistance(cues, frame));
    return peaks(curve, COSINE_MARGIN);
  }

  /** The start of each stretch of confident pitch. It needs a gap before each note. */
  public static List<Integer> pitchConfidence(Contour contour) {
    List<Integer> onsets = new ArrayList<>();
    for (int frame = 0; frame < contour.frames(); frame++) {
      if (isConfident(contour, frame) && !isConfident(contour, frame - 1)) {
        onsets.add(frame);
      }
    }
    return onsets;
  }

  private static boolean isConfident(Contour contour, int frame) {
    return contour.isVoiced(frame) && contour.confidence(frame) >= LEAST_CONFIDENCE;
  }

  private static List<Integer> peaks(double[] curve, double margin) {
    return Peaks.of(
        curve, frame -> curve[frame] > Peaks.meanAround(curve, frame, Peaks.REACH) + margin);
  }
}
