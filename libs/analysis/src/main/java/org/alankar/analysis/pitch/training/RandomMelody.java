package org.alankar.analysis.pitch.training;

import java.util.List;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/**
 * Makes up what karaoke clips lack: very long and dead-steady notes, wide vibrato, gamak, leaps,
 * and the ends of the range.
 */
final class RandomMelody {
  private static final double LOWEST_CENTS = Cents.fromHz(57);
  private static final double HIGHEST_CENTS = Cents.fromHz(1460);
  private static final List<Integer> STEPS = List.of(1, 1, 2, 2, 2, 2, 3, 4, 5, 7, 12);

  private final Chance chance;
  private final double[] cents;
  private final double unsteadyCents;
  private final double ornamentShare;
  private double drift;
  private double tremor;

  private RandomMelody(double seconds, boolean human, Chance chance) {
    this.chance = chance;
    cents = new double[Contour.frameAt(seconds)];
    unsteadyCents = human ? chance.scaleBetween(1.5, 14) : 0;
    ornamentShare = chance.of(0.4) ? 0 : chance.between(0.2, 1);
  }

  /** Cents by frame, and 0 in rests. */
  static double[] around(double saHz, boolean human, Chance chance) {
    boolean oneNote = chance.of(0.3);
    double seconds = oneNote ? chance.scaleBetween(0.6, 16) : chance.between(3, 10);
    return new RandomMelody(seconds, human, chance).compose(Cents.fromHz(saHz), oneNote);
  }

  private double[] compose(double sa, boolean oneNote) {
    double usualSeconds = oneNote ? chance.between(3, 14) : chance.scaleBetween(0.15, 2);
    double restShare = oneNote ? 0.8 : chance.between(0, 0.6);
    double pitch = sa;
    int frame = chance.of(0.4) ? 0 : chance.below(cents.length / 6);
    while (frame < cents.length) {
      int length = Contour.frameAt(usualSeconds * chance.scaleBetween(0.6, 1.8));
      int end = Math.min(cents.length, frame + length);
      note(pitch, frame, end);
      frame = end + (chance.of(restShare) ? Contour.frameAt(chance.scaleBetween(0.05, 1)) : 0);
      double next = pitch + Cents.SEMITONE * chance.among(STEPS) * (chance.of(0.5) ? 1 : -1);
      boolean inRange = next > LOWEST_CENTS && next < HIGHEST_CENTS && Math.abs(next - sa) < 1500;
      pitch = inRange && !chance.of(oneNote ? 0.8 : 0.15) ? next : sa;
    }
    return cents;
  }

  private void note(double pitch, int from, int to) {
    double start = from > 0 && cents[from - 1] > 0 ? cents[from - 1] : pitch;
    double glideFrames = Math.min(to - from, chance.scaleBetween(unsteadyCents > 0 ? 4 : 1, 40));
    double extent = chance.of(ornamentShare) ? chance.scaleBetween(20, 220) : 0;
    double rateHz = chance.between(3.5, extent > 160 ? 9 : 13);
    for (int frame = from; frame < to; frame++) {
      double arrived =
          0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, (frame - from + 1) / glideFrames));
      drift = 0.97 * drift + 0.2 * chance.gaussian();
      tremor = 0.6 * tremor + 0.4 * chance.gaussian();
      cents[frame] =
          start
              + (pitch - start) * arrived
              + extent * Math.sin(2 * Math.PI * rateHz * Contour.secondsAt(frame - from))
              + unsteadyCents * (drift + tremor);
    }
  }
}
