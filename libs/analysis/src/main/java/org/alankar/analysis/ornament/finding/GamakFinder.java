package org.alankar.analysis.ornament.finding;

import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.ornament.curve.Curves;
import org.alankar.analysis.ornament.curve.Span;
import org.alankar.analysis.pitch.Contour;

/**
 * Finds gamaks: wide waves that ride on a glide (Gupta 2011, 6), or that are too wide, too slow or
 * too fast for vibrato. Two things look alike and are turned down: a quick scale, whose pitch never
 * turns back, and vibrato carried over one change of note.
 */
final class GamakFinder {
  private static final double LEAST_FIT = 0.7;

  /**
   * A run of notes fits a wave clearly at one chance place; a gamak still does a little further.
   */
  private static final double CLEAR_FIT = 0.85;

  private static final double CLEAR_CYCLES = 0.5;
  private static final double LEAST_EXTENT_CENTS = 40;

  /** A semitone to the next note and back, or more. */
  private static final double BETWEEN_NOTES_EXTENT_CENTS = 60;

  /** Operatic vibrato passes the 150 cents of Nakano et al. by a little. */
  private static final double WIDEST_VIBRATO_CENTS = 180;

  private static final double LEAST_CENTS_PER_SECOND = 150;
  private static final double LEAST_TRAVEL_CENTS = 150;

  /** A trend that covers more of its way than this in one cycle is a change of note. */
  private static final double STEP_SHARE = 0.72;

  /** Under vibrato the trend rests on notes for much of the time. Under a gamak it keeps moving. */
  private static final double LEAST_MOVING_SHARE = 0.6;

  /** A wave this slow and this wide is a gamak even where its trend rests on the way. */
  private static final double HEAVY_BELOW_HZ = 5;

  private static final double HEAVY_EXTENT_CENTS = 100;

  /** The pitch must turn back by this share of the waves' extent. */
  private static final double TURN_SHARE = 0.5;

  private static final int LEAST_TURNS = 3;
  private static final double EDGE_SHARE = 0.1;
  private static final double HELD_CENTS = 10;

  private GamakFinder() {}

  static List<Span> find(double[] line, List<Wave> waves) {
    List<Wave> wide = waves.stream().filter(GamakFinder::mayBelong).toList();
    boolean[] covered = Wave.cover(wide, line.length, EDGE_SHARE);
    return Span.where(line.length, frame -> covered[frame]).stream()
        .map(span -> withoutHeldEnds(line, span))
        .filter(span -> span.frames() >= Finds.SHORTEST_WAVE_FRAMES)
        .filter(span -> isGamak(line, span, wide))
        .toList();
  }

  private static Span withoutHeldEnds(double[] line, Span span) {
    int from = span.from();
    int last = span.to() - 1;
    while (from < last && Math.abs(line[from + 1] - line[span.from()]) < HELD_CENTS) {
      from++;
    }
    while (last > from && Math.abs(line[last - 1] - line[span.to() - 1]) < HELD_CENTS) {
      last--;
    }
    return new Span(from, last + 1);
  }

  private static boolean mayBelong(Wave wave) {
    boolean travels = Math.abs(wave.centsPerSecond()) >= LEAST_CENTS_PER_SECOND;
    return wave.fit() >= LEAST_FIT
        && wave.extentCents() >= LEAST_EXTENT_CENTS
        && (travels || isBeyondVibrato(wave));
  }

  private static boolean isBeyondVibrato(Wave wave) {
    return wave.extentCents()
        >= (VibratoFinder.hasItsRate(wave) ? WIDEST_VIBRATO_CENTS : BETWEEN_NOTES_EXTENT_CENTS);
  }

  private static boolean isGamak(double[] line, Span span, List<Wave> wide) {
    List<Wave> inside =
        wide.stream().filter(w -> w.centre() >= span.from() && w.centre() < span.to()).toList();
    if (inside.isEmpty()) {
      return false;
    }
    double rateHz = Curves.median(inside.stream().mapToDouble(Wave::rateHz).toArray());
    double extent = Curves.median(inside.stream().mapToDouble(Wave::extentCents).toArray());
    int turns = Curves.turns(span.of(line), TURN_SHARE * extent).length - 2;
    int cycle = Contour.frameAt(1 / rateHz);
    long clearFrames =
        inside.stream().filter(w -> w.fit() >= CLEAR_FIT).map(Wave::centre).distinct().count();
    if (turns < LEAST_TURNS || clearFrames < CLEAR_CYCLES * cycle) {
      return false;
    }
    if (2 * inside.stream().filter(GamakFinder::isBeyondVibrato).count() > inside.size()) {
      return true;
    }
    double[] trend =
        span.widened(-cycle / 4).of(Curves.smoothed(Curves.smoothed(line, cycle / 2), 2));
    boolean heavy = rateHz < HEAVY_BELOW_HZ && extent >= HEAVY_EXTENT_CENTS;
    return glides(trend, cycle) && (heavy || movingShare(trend) >= LEAST_MOVING_SHARE);
  }

  /** Whether the mean over each cycle travels far enough, and not all at once. */
  private static boolean glides(double[] trend, int cycleFrames) {
    double steepest = 0;
    for (int i = 0; i + cycleFrames < trend.length; i++) {
      steepest = Math.max(steepest, Math.abs(trend[i + cycleFrames] - trend[i]));
    }
    double travel = Curves.range(trend);
    return travel >= LEAST_TRAVEL_CENTS && steepest <= STEP_SHARE * travel;
  }

  /** As {@link Curves#framesInMotion}, but only movement from note to note counts. */
  private static double movingShare(double[] trend) {
    int[] turns = Curves.turns(trend, LEAST_TRAVEL_CENTS);
    double distance = 0;
    for (int i = 1; i < turns.length; i++) {
      distance += Math.abs(trend[turns[i]] - trend[turns[i - 1]]);
    }
    double squares = Arrays.stream(Curves.steps(trend)).map(step -> step * step).sum();
    return distance * distance / squares / trend.length;
  }
}
