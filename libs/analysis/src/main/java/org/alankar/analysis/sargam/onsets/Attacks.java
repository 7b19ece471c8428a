package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.FeatureTrack;

/** The frames at which the singer starts afresh, whether or not the pitch changes. */
final class Attacks {
  /** Held-out takes score much the same from 0.15 to 0.35. */
  private static final double LEAST_SCORE = 0.2;

  private static final int SMOOTHING_REACH = 2;

  /** Without the sound, a break in the voice this long is a consonant or a breath. */
  private static final int SHORTEST_BREAK = 3;

  /** A note struck again on the same vowel dips in level by this much, and comes back. */
  private static final double DIP_DB = 6;

  /** A dip this near to another attack is that attack, or the consonant before it. */
  private static final int SAME_ATTACK_FRAMES = 25;

  private Attacks() {}

  static NavigableSet<Integer> heard(Contour contour, FeatureTrack cues, SyllableScorer scorer) {
    double[] scores = scorer.scores(cues, contour);
    double[] smoothed = new double[scores.length];
    Arrays.setAll(smoothed, frame -> Peaks.meanAround(scores, frame, SMOOTHING_REACH));
    return withDips(Peaks.of(smoothed, frame -> smoothed[frame] > LEAST_SCORE), contour);
  }

  /** For a take that came as a contour. */
  static NavigableSet<Integer> seen(Contour contour) {
    List<Integer> breaks = new ArrayList<>();
    int lastVoiced = -SHORTEST_BREAK - 1;
    for (int frame = 0; frame < contour.frames(); frame++) {
      if (contour.isVoiced(frame)) {
        if (frame - lastVoiced > SHORTEST_BREAK) {
          breaks.add(frame);
        }
        lastVoiced = frame;
      }
    }
    return withDips(breaks, contour);
  }

  private static NavigableSet<Integer> withDips(List<Integer> found, Contour contour) {
    NavigableSet<Integer> attacks = new TreeSet<>(found);
    double[] depth = new double[contour.frames()];
    Arrays.setAll(
        depth,
        frame ->
            Math.min(loudestSung(contour, frame, -1), loudestSung(contour, frame, 1))
                - contour.levelDb(frame));
    NavigableSet<Integer> dips = new TreeSet<>(Peaks.of(depth, frame -> depth[frame] >= DIP_DB));
    for (int dip : dips) {
      // A tremolo dips again and again, and is one note.
      if (countNear(attacks, dip) == 0 && countNear(dips, dip) == 1) {
        attacks.add(dip + 1);
      }
    }
    return attacks;
  }

  private static int countNear(NavigableSet<Integer> frames, int frame) {
    return frames.subSet(frame - SAME_ATTACK_FRAMES, true, frame + SAME_ATTACK_FRAMES, true).size();
  }

  private static double loudestSung(Contour contour, int frame, int direction) {
    double loudest = Double.NEGATIVE_INFINITY;
    for (int away = 1; away <= Peaks.REACH; away++) {
      if (contour.isVoiced(frame + direction * away)) {
        loudest = Math.max(loudest, contour.levelDb(frame + direction * away));
      }
    }
    return loudest;
  }
}
