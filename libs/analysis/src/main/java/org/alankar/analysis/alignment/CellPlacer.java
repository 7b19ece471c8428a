package org.alankar.analysis.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.pitch.Contour;
import org.apache.commons.math3.stat.StatUtils;

/** Says where in a take each cell of the reference is sung. */
final class CellPlacer {
  /** Where path and cut put a note's end this close, their mean is nearer to a listener's mark. */
  private static final double AGREEING_SECONDS = 0.2;

  private static final double SAME_TEMPO_LOG_RATIO = 0.05;
  private static final int FEWEST_VOICED_FRAMES = 3;

  /** A cell that was sung, and when. */
  record Placed(int index, Cell cell, double startSeconds, double endSeconds) {
    /** Whether nothing was left out since another, or at most one link between two notes. */
    boolean followsOn(Placed before) {
      return index == before.index + 1
          || (index == before.index + 2
              && before.cell.isNote()
              && cell.noteIndex() == before.cell.noteIndex() + 1);
    }
  }

  private final Contour take;
  private final SungSlices model;
  private final SungSlices sung;
  private final List<Guess> guesses;

  CellPlacer(Contour reference, List<Note> notes, Contour take, Path path) {
    this.take = take;
    model = new SungSlices(reference);
    sung = new SungSlices(take);
    guesses = Guess.along(path, Cell.of(reference, model, notes), sung);
  }

  /** By the path alone, as in Puranik (2019, 5.2.1). */
  List<Placed> alongThePath() {
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      Span span = sung.trimmed(guesses.get(i).span());
      if (!guesses.get(i).skipped() && !span.isEmpty()) {
        add(i, sung.startSeconds(span.from()), sung.endSeconds(span.to() - 1), placed);
      }
    }
    return placed;
  }

  /** By cutting the take into notes near the path. */
  List<Placed> byCutting(double transpositionCents) {
    List<Span> spans = Scoops.added(Strays.returned(cut(transpositionCents), guesses, sung), sung);
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      Span span = spans.get(i);
      if (!span.isEmpty()) {
        double start = sung.startSeconds(span.from());
        double end = sung.endSeconds(span.to() - 1);
        end -= Math.min((end - start) / 3, tailSeconds(guesses.get(i).cell()));
        Span warped = sung.trimmed(guesses.get(i).span());
        if (warped.from() < span.to() && span.from() < warped.to() && !warped.isEmpty()) {
          start = agreed(start, sung.startSeconds(warped.from()));
          end = agreed(end, sung.endSeconds(warped.to() - 1));
        }
        add(i, start, end, placed);
      }
    }
    return placed;
  }

  /** Notes left out distort a short path's tempo. The notes that were cut out tell it better. */
  private List<Span> cut(double transpositionCents) {
    List<Guess> filled = Guess.withAttempts(guesses, sung);
    List<Span> spans = Segmenter.cut(sung, filled, transpositionCents);
    double[] stretches =
        IntStream.range(0, spans.size())
            .filter(i -> !spans.get(i).isEmpty() && filled.get(i).cell().isNote())
            .mapToDouble(i -> spans.get(i).length() / (double) filled.get(i).cell().slices())
            .toArray();
    double assumed = filled.get(0).slices() / filled.get(0).cell().slices();
    double stretch = stretches.length == 0 ? assumed : StatUtils.percentile(stretches, 50);
    if (Math.abs(Math.log(stretch / assumed)) < SAME_TEMPO_LOG_RATIO) {
      return spans;
    }
    List<Guess> again = filled.stream().map(guess -> guess.atStretch(stretch)).toList();
    return Segmenter.cut(sung, again, transpositionCents);
  }

  /** How long the reference sings on after a cell's end, on its way to the next. */
  private double tailSeconds(Cell cell) {
    int from = model.sliceAt(cell.startSeconds());
    Span span = model.trimmed(new Span(from, Math.min(model.count(), from + cell.slices())));
    return span.isEmpty() ? 0 : Math.max(0, model.endSeconds(span.to() - 1) - cell.endSeconds());
  }

  /** The path's say fades with its distance, so that no small change moves an end by much. */
  private static double agreed(double cutSeconds, double warpedSeconds) {
    double apart = Math.abs(warpedSeconds - cutSeconds);
    double say = Math.max(0, Math.min(1, 2 - 2 * apart / AGREEING_SECONDS)) / 2;
    return cutSeconds + say * (warpedSeconds - cutSeconds);
  }

  private void add(int index, double start, double end, List<Placed> placed) {
    double from =
        placed.isEmpty() ? start : Math.max(start, placed.get(placed.size() - 1).endSeconds());
    double[] frames = take.cents(Contour.frameAt(from), Contour.frameAt(end));
    if (HeldPitch.voiced(frames).length >= FEWEST_VOICED_FRAMES) {
      placed.add(new Placed(index, guesses.get(index).cell(), from, end));
    }
  }
}
