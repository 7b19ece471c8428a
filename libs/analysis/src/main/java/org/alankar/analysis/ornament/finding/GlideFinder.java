package org.alankar.analysis.ornament.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alankar.analysis.ornament.curve.Curves;
import org.alankar.analysis.ornament.curve.Span;
import org.alankar.analysis.pitch.Contour;

/**
 * Finds glides: movements between notes that take their time. Movements that follow each other
 * closely are one glide, which gives the paused and the undulating meend (Gupta 2011, 2 and 5).
 */
final class GlideFinder {
  /** Slower than this, a pitch is heard as held. */
  private static final double LEAST_CENTS_PER_FRAME = 0.8;

  private static final int LONGEST_HITCH_FRAMES = 3;

  /** A semitone, sung a little small. */
  private static final double LEAST_INTERVAL_CENTS = 80;

  /** An ordinary change of note is in motion for 0.05 to 0.15 s. */
  private static final double LEAST_MOTION_SECONDS = 0.15;

  /** From here on a movement passes through other notes, which is what a listener hears. */
  private static final double WIDE_CENTS = 250;

  /** Between neighbouring notes a movement must take longer to be heard as a glide. */
  private static final double LEAST_NARROW_MOTION_SECONDS = 0.2;

  /** Singers scoop into a line and fall off its end without meaning to. */
  private static final double EDGE_FACTOR = 1.2;

  private static final int EDGE_FRAMES = 6;

  /** A leap, or the release of a consonant, may run straight into a glide. It is no part of it. */
  private static final double LEAP_CENTS_PER_FRAME = 20;

  /** Averaging over a cycle of vibrato draws a step out to 0.2 s, so a glide must be far longer. */
  private static final int WOBBLE_REACH_FRAMES = 8;

  private static final int LONGEST_WOBBLE_FRAMES = 10;
  private static final double LEAST_WOBBLY_MOTION_SECONDS = 0.35;
  private static final double LEAST_WOBBLY_INTERVAL_CENTS = 150;

  /** The line itself is in motion for this share of the time; a quick scale is not. */
  private static final double WOBBLY_MOVING_SHARE = 0.5;

  /** Any longer, and the pause is a note of the melody. */
  private static final int LONGEST_PAUSE_FRAMES = 35;

  private static final int LONGEST_TURN_FRAMES = 12;
  private static final int LONGEST_FRAMES = 300;

  private record Movement(Span span, double intervalCents, double motionSeconds, boolean atEdge) {
    boolean isGlide() {
      double least =
          Math.abs(intervalCents) >= WIDE_CENTS
              ? LEAST_MOTION_SECONDS
              : LEAST_NARROW_MOTION_SECONDS;
      return motionSeconds >= (atEdge ? EDGE_FACTOR : 1) * least;
    }

    /** Beside a glide, a movement that is a little too quick to be one is a part of it. */
    boolean mayBelong() {
      return Math.abs(intervalCents) >= LEAST_INTERVAL_CENTS
          && motionSeconds >= LEAST_MOTION_SECONDS;
    }

    boolean leadsTo(Movement next) {
      boolean turns = intervalCents * next.intervalCents < 0;
      return next.span.from() - span.to() <= (turns ? LONGEST_TURN_FRAMES : LONGEST_PAUSE_FRAMES);
    }
  }

  private GlideFinder() {}

  static List<Span> find(double[] line, boolean[] taken) {
    List<Span> found = new ArrayList<>();
    double[] smooth = Curves.smoothed(line, 1);
    double[] coarse = Curves.smoothed(line, WOBBLE_REACH_FRAMES);
    for (Span free : Span.where(line.length, frame -> !taken[frame])) {
      List<Movement> movements = movements(smooth, free);
      addWobbly(coarse, smooth, free, movements);
      movements.sort(Comparator.comparingInt(movement -> movement.span.from()));
      int first = 0;
      for (int next = 1; next <= movements.size(); next++) {
        if (next < movements.size()
            && movements.get(next - 1).leadsTo(movements.get(next))
            && movements.get(next).span.to() - movements.get(first).span.from() <= LONGEST_FRAMES) {
          continue;
        }
        List<Movement> group = movements.subList(first, next);
        if (group.stream().anyMatch(Movement::isGlide)) {
          found.add(new Span(group.get(0).span.from(), group.get(group.size() - 1).span.to()));
        }
        first = next;
      }
    }
    return found;
  }

  private static List<Movement> movements(double[] line, Span free) {
    double[] speed = Curves.smoothed(Curves.steps(free.of(line)), 2);
    List<Movement> movements = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      for (Span span : moving(speed, direction, LONGEST_HITCH_FRAMES)) {
        Movement whole = movement(line, span.moved(free.from()));
        if (whole.mayBelong()) {
          movements.add(whole);
          continue;
        }
        Span.where(span.frames(), i -> direction * speed[span.from() + i] < LEAP_CENTS_PER_FRAME)
            .stream()
            .map(part -> movement(line, part.moved(whole.span.from())))
            .filter(
                part ->
                    part.isGlide() && Math.abs(part.intervalCents) >= LEAST_WOBBLY_INTERVAL_CENTS)
            .forEach(movements::add);
      }
    }
    return movements;
  }

  /** A slow glide's wobble breaks it into crumbs, so it is looked for without the wobble. */
  private static void addWobbly(double[] coarse, double[] line, Span free, List<Movement> known) {
    double[] speed = Curves.steps(free.of(coarse));
    for (int direction : new int[] {1, -1}) {
      for (Span span : moving(speed, direction, LONGEST_WOBBLE_FRAMES)) {
        Movement slow = movement(coarse, span.moved(free.from()));
        double[] steps = Curves.steps(slow.span.of(line));
        if (slow.motionSeconds >= LEAST_WOBBLY_MOTION_SECONDS
            && Math.abs(slow.intervalCents) >= LEAST_WOBBLY_INTERVAL_CENTS
            && Curves.framesInMotion(steps) >= WOBBLY_MOVING_SHARE * steps.length
            && known.stream().noneMatch(other -> other.span.within(slow.span).frames() > 0)) {
          known.add(slow);
        }
      }
    }
  }

  private static Movement movement(double[] line, Span span) {
    double[] cents = new Span(span.from(), span.to() + 1).of(line);
    double interval = Curves.rise(cents);
    return new Movement(
        span,
        interval,
        Curves.framesInMotion(Curves.steps(cents)) * Contour.HOP_SECONDS,
        interval > 0 ? span.from() < EDGE_FRAMES : span.to() > line.length - EDGE_FRAMES);
  }

  private static List<Span> moving(double[] speed, int direction, int longestHitch) {
    List<Span> joined = new ArrayList<>();
    for (Span span : Span.where(speed.length, i -> direction * speed[i] >= LEAST_CENTS_PER_FRAME)) {
      int last = joined.size() - 1;
      if (last >= 0 && span.from() - joined.get(last).to() <= longestHitch) {
        joined.set(last, new Span(joined.get(last).from(), span.to()));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }
}
