package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the warping path puts a cell.
 *
 * @param slices the length expected of it at the singer's tempo
 * @param skipped whether the path found it left out
 */
record Guess(Cell cell, Span span, double slices, boolean skipped) {
  /** Singing in the place of skipped cells is an attempt at them if it is at least this long. */
  private static final double SHORTEST_ATTEMPT = 0.6;

  private static final int MOST_NEIGHBOURS = 3;

  /** What lies beyond a pause this long, at either end of a take, is no attempt at its notes. */
  private static final double DETACHED_SECONDS = 0.4;

  /** A guess for each cell. Their spans are in order and do not overlap. */
  static List<Guess> along(Path path, List<Cell> cells, SungSlices sung) {
    double stretch = path.stretch();
    double inside = path.reference().sliceSeconds() / 2;
    List<Guess> guesses = new ArrayList<>();
    int free = 0;
    for (Cell cell : cells) {
      int first = path.sliceAt(cell.startSeconds() + inside);
      int last = Math.max(first, path.sliceAt(cell.endSeconds() - inside));
      int skipped = 0;
      for (int slice = first; slice <= last; slice++) {
        skipped += path.skipped()[slice] ? 1 : 0;
      }
      int from = Math.max(free, sung.sliceAt(path.entersSeconds(first)));
      free = Math.max(from, sung.sliceAt(path.leavesSeconds(last)));
      Span span = new Span(from, free);
      double takenSeconds = path.leavesSeconds(last) - path.entersSeconds(first);
      boolean waitedOut =
          sung.trimmed(span).length() * SungSlices.SLICE_SECONDS < takenSeconds / 4
              && sung.trimmed(span).length() < stretch * cell.slices() / 4;
      boolean leftOut = waitedOut || 3 * skipped > 2 * (last - first + 1);
      guesses.add(new Guess(cell, span, stretch * cell.slices(), leftOut));
    }
    return guesses;
  }

  /**
   * The path passes over a passage that is all wrong, on both sides. Here its cells get the singing
   * that stands in their place, so that they are reported as wrong and not as left out.
   */
  static List<Guess> withAttempts(List<Guess> guesses, SungSlices sung) {
    List<Guess> filled = new ArrayList<>(guesses);
    for (int first = 0; first < filled.size(); first++) {
      int end = first;
      double due = 0;
      while (end < filled.size() && filled.get(end).skipped()) {
        due += filled.get(end++).slices();
      }
      if (end > first) {
        fill(filled, first, end, due, sung);
        first = end;
      }
    }
    return filled;
  }

  /** The path may also have stretched the neighbours over the attempt, so they are tried too. */
  private static void fill(List<Guess> guesses, int first, int end, double due, SungSlices sung) {
    for (int more = 0; more <= MOST_NEIGHBOURS; more++) {
      if (more > 0 && (first - more < 1 || end + more >= guesses.size())) {
        return;
      }
      List<Guess> run = guesses.subList(first - more, end + more);
      double all = run.stream().mapToDouble(Guess::slices).sum();
      Span room = room(guesses, first - more, end + more, all, sung);
      if (room.length() >= all - (1 - SHORTEST_ATTEMPT) * due) {
        spread(run, room, all);
        return;
      }
    }
  }

  Guess atStretch(double stretch) {
    return new Guess(cell, span, stretch * cell.slices(), skipped);
  }

  private static Span room(List<Guess> guesses, int first, int end, double due, SungSlices sung) {
    int from = first == 0 ? 0 : guesses.get(first - 1).span().to();
    int to = end == guesses.size() ? sung.count() : guesses.get(end).span().from();
    if (first == 0 && end < guesses.size()) {
      from = to;
      while (from > 0 && to - from < due && sung.cutSecondsBefore(from) < DETACHED_SECONDS) {
        from--;
      }
    } else if (first > 0 && end == guesses.size()) {
      to = from;
      while (to < sung.count() && to - from < due && sung.cutSecondsBefore(to) < DETACHED_SECONDS) {
        to++;
      }
    }
    return sung.trimmed(new Span(from, to));
  }

  private static void spread(List<Guess> run, Span room, double due) {
    double passed = 0;
    int from = room.from();
    for (int i = 0; i < run.size(); i++) {
      Guess guess = run.get(i);
      passed += guess.slices();
      int to = room.from() + (int) Math.round(room.length() * passed / due);
      run.set(i, new Guess(guess.cell(), new Span(from, to), guess.slices(), false));
      from = to;
    }
  }
}
