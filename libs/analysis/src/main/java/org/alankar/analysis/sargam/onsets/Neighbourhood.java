package org.alankar.analysis.sargam.onsets;

import java.util.Arrays;
import org.alankar.analysis.pitch.FeatureTrack;
import org.alankar.analysis.pitch.OnsetCues;

/**
 * What {@link SyllableScorer} sees of a frame: its spectrum, and how the spectrum differs a little
 * before and after it. No pitch goes in, so the scorer is the same for every tracker. Each band is
 * measured from its own loud level in the take, which takes the microphone out.
 */
final class Neighbourhood {
  /** In frames: from a flapped r to a long s. */
  private static final int[] OFFSETS = {-15, -9, -5, -2, 2, 5, 9, 15};

  private static final int GROUPS = OnsetCues.BANDS / 2;
  private static final int PER_OFFSET = GROUPS + 3;
  static final int INPUTS = GROUPS + 1 + OFFSETS.length * PER_OFFSET;

  private static final double LOUD_PERCENTILE = 0.9;

  /** A band is not lifted by more than this against the loudest: it may hold nothing but noise. */
  private static final double MOST_LIFT_DB = 40;

  /** Anything quieter counts as silence, however clean the recording. */
  private static final double FLOOR_DB = -40;

  /** Brings the inputs to about ±1. */
  private static final double UNIT_DB = 10;

  private static final int COLUMNS = OnsetCues.BANDS + 1;
  private final int frames;
  private final float[] levels;

  Neighbourhood(FeatureTrack cues) {
    frames = cues.frames();
    levels = new float[frames * COLUMNS];
    double[] loud = new double[OnsetCues.BANDS];
    Arrays.setAll(loud, band -> loudDb(cues, band));
    double loudest = Arrays.stream(loud).max().orElseThrow();
    for (int frame = 0; frame < frames; frame++) {
      for (int band = 0; band < OnsetCues.BANDS; band++) {
        double db =
            OnsetCues.bandDb(cues, frame, band) - Math.max(loud[band], loudest - MOST_LIFT_DB);
        levels[frame * COLUMNS + band] = (float) (Math.max(FLOOR_DB, db) / UNIT_DB);
      }
      double change = Math.log10(OnsetCues.cosineDistance(cues, frame) + 1e-3) + 2;
      levels[frame * COLUMNS + OnsetCues.BANDS] = (float) change;
    }
  }

  int frames() {
    return frames;
  }

  /** Fills {@code inputs}, which is {@link #INPUTS} long. */
  void describe(int frame, float[] inputs) {
    int here = frame * COLUMNS;
    int at = 0;
    for (int band = 0; band < OnsetCues.BANDS; band += 2) {
      inputs[at++] = (levels[here + band] + levels[here + band + 1]) / 2 + 1;
    }
    inputs[at++] = levels[here + OnsetCues.BANDS];
    for (int offset : OFFSETS) {
      int there = Math.max(0, Math.min(frames - 1, frame + offset)) * COLUMNS;
      float louder = 0;
      float softer = 0;
      for (int band = 0; band < OnsetCues.BANDS; band += 2) {
        float low = levels[there + band] - levels[here + band];
        float high = levels[there + band + 1] - levels[here + band + 1];
        inputs[at++] = (low + high) / 2;
        louder += Math.max(0, low) + Math.max(0, high);
        softer += Math.max(0, -low) + Math.max(0, -high);
      }
      inputs[at++] = louder / GROUPS;
      inputs[at++] = softer / GROUPS;
      inputs[at++] = levels[there + OnsetCues.BANDS];
    }
  }

  /** Among the frames within 30 dB of the band's peak, so that long silences do not lower it. */
  private static double loudDb(FeatureTrack cues, int band) {
    int[] counts = new int[256];
    int peak = counts.length - 1;
    for (int frame = 0; frame < cues.frames(); frame++) {
      int halfDecibels = (int) Math.round(-2 * OnsetCues.bandDb(cues, frame, band));
      counts[halfDecibels]++;
      peak = Math.min(peak, halfDecibels);
    }
    int sounding = Arrays.stream(counts, peak, Math.min(counts.length, peak + 60)).sum();
    int step = peak;
    for (int above = counts[step]; above < (1 - LOUD_PERCENTILE) * sounding; ) {
      above += counts[++step];
    }
    return -step / 2.0;
  }
}
