package org.alankar.analysis.notes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.pitch.Contour;

/**
 * Finds the notes of a contour. Each unbroken run of singing is fitted with the staircase that
 * costs least, where a frame pays for its distance from its step and each step has a price (a Potts
 * model, solved by dynamic programming). A vibrato is cheaper to leave on one step than to follow.
 * Steps that a glide only passes through are no notes. No scale or tuning is assumed.
 */
public final class NoteFinder {
  private static final double GRID_CENTS = 20;

  /** Beyond this a frame is simply off its step, however far. */
  private static final double FARTHEST_CENTS = 200;

  /** In cents times frames: a semitone held for 120 ms pays for the steps to it and back. */
  private static final double STEP_PRICE = 600;

  private static final int LONGEST_DROPOUT_FRAMES = 3;
  private static final int SHORTEST_NOTE_FRAMES = 8;

  /** Neighbours closer than this are one note that drifts. */
  private static final double SAME_NOTE_CENTS = 55;

  /** So short a step, this near to a much longer one, is only the way into it or out of it. */
  private static final double LONGEST_SCOOP_SECONDS = 0.16;

  /** The way into the first note after a breath or a consonant may take longer. */
  private static final double LONGEST_ATTACK_SECONDS = 0.25;

  private static final double WIDEST_SCOOP_CENTS = 175;

  /** A step whose pitch moves faster than this all through is part of a glide. */
  private static final double PASSING_CENTS_PER_SECOND = 400;

  private NoteFinder() {}

  /** The notes in order. They never overlap. */
  public static List<Note> find(Contour contour) {
    List<Note> notes = new ArrayList<>();
    int start = 0;
    while (start < contour.frames()) {
      if (contour.isVoiced(start)) {
        int end = endOfRun(contour, start);
        addNotesOfRun(contour, start, end, notes);
        start = end;
      } else {
        start++;
      }
    }
    return List.copyOf(notes);
  }

  private static int endOfRun(Contour contour, int start) {
    int end = start + 1;
    for (int frame = end; frame <= end + LONGEST_DROPOUT_FRAMES; frame++) {
      if (contour.isVoiced(frame)) {
        end = frame + 1;
      }
    }
    return end;
  }

  private static void addNotesOfRun(Contour contour, int from, int to, List<Note> notes) {
    int firstOfRun = notes.size();
    int start = from;
    for (int stepEnd : stepEnds(contour.cents(from, to))) {
      int end = from + stepEnd;
      double[] cents = HeldPitch.voiced(contour.cents(start, end));
      if (cents.length >= SHORTEST_NOTE_FRAMES && !isPassing(cents)) {
        Note note = new Note(Contour.secondsAt(start), Contour.secondsAt(end), HeldPitch.of(cents));
        boolean joins =
            notes.size() > firstOfRun
                && continues(notes.get(notes.size() - 1), note, notes.size() == firstOfRun + 1);
        if (joins) {
          double joined = notes.remove(notes.size() - 1).startSeconds();
          double endSeconds = note.endSeconds();
          note = new Note(joined, endSeconds, HeldPitch.of(contour, joined, endSeconds));
        }
        notes.add(note);
      }
      start = end;
    }
  }

  private static boolean continues(Note first, Note second, boolean opensARun) {
    double shorter = Math.min(first.durationSeconds(), second.durationSeconds());
    double longer = Math.max(first.durationSeconds(), second.durationSeconds());
    boolean isAttack =
        opensARun
            && first.durationSeconds() < LONGEST_ATTACK_SECONDS
            && second.durationSeconds() > 2 * first.durationSeconds();
    boolean isScoop = isAttack || (shorter < LONGEST_SCOOP_SECONDS && longer > 3 * shorter);
    return Math.abs(second.cents() - first.cents())
            < (isScoop ? WIDEST_SCOOP_CENTS : SAME_NOTE_CENTS)
        && second.startSeconds() - first.endSeconds() < Contour.secondsAt(SHORTEST_NOTE_FRAMES);
  }

  /** Whether the pitch moves quickly, and the same way, from each quarter to the next. */
  private static boolean isPassing(double[] cents) {
    int quarter = cents.length / 4;
    double least = PASSING_CENTS_PER_SECOND * Contour.secondsAt(quarter);
    int direction = 0;
    for (int start = 0; start < 3 * quarter; start += quarter) {
      double rise = 0;
      for (int i = start; i < start + quarter; i++) {
        rise += (cents[i + quarter] - cents[i]) / quarter;
      }
      direction += rise > least ? 1 : rise < -least ? -1 : 0;
    }
    return Math.abs(direction) == 3;
  }

  /** The frame after each step of the cheapest staircase. */
  private static int[] stepEnds(double[] cents) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (double pitch : HeldPitch.voiced(cents)) {
      lowest = Math.min(lowest, pitch);
      highest = Math.max(highest, pitch);
    }
    double[] cost = new double[(int) ((highest - lowest) / GRID_CENTS) + 2];
    int[] since = new int[cost.length];
    int[] lastStepStart = new int[cents.length];
    double best = 0;
    for (int frame = 0; frame < cents.length; frame++) {
      double stepping = best + STEP_PRICE;
      best = Double.POSITIVE_INFINITY;
      for (int level = 0; level < cost.length; level++) {
        if (cost[level] > stepping) {
          cost[level] = stepping;
          since[level] = frame;
        }
        cost[level] += distance(cents[frame], lowest + level * GRID_CENTS);
        if (cost[level] < best) {
          best = cost[level];
          lastStepStart[frame] = since[level];
        }
      }
    }
    int[] ends = new int[cents.length];
    int first = ends.length;
    for (int end = cents.length; end > 0; end = lastStepStart[end - 1]) {
      ends[--first] = end;
    }
    return Arrays.copyOfRange(ends, first, ends.length);
  }

  private static double distance(double cents, double level) {
    double distance = Math.abs(cents - level);
    return Double.isNaN(cents) ? 0 : distance < FARTHEST_CENTS ? distance : FARTHEST_CENTS;
  }
}
