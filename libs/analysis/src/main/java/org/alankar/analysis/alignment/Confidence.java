package org.alankar.analysis.alignment;

import static org.alankar.analysis.notes.Ramp.ramp;

import java.util.List;
import org.alankar.analysis.alignment.CellPlacer.Placed;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How surely a take sings the reference's melody, from 0 to 1. A warping path's cost cannot tell:
 * any singing can be bent onto any other. So this is the share of the steps from note to note that
 * are roughly right in both pitch and time. A part left out counts little, however long it is. The
 * tolerances part MAST's takes from takes of its other melodies.
 */
final class Confidence {
  private static final double NOTE_FROM_CENTS = 40;
  private static final double NOTE_BY_CENTS = 200;
  private static final double STEP_FROM_CENTS = 60;
  private static final double STEP_BY_CENTS = 300;
  private static final double TIME_FROM_LOG_RATIO = 0.15;
  private static final double TIME_BY_LOG_RATIO = 0.7;
  private static final double TIME_BLUR_SECONDS = 0.05;

  /** A stretch is one note if most of it is this near to one pitch. */
  private static final double ONE_NOTE_CENTS = 150;

  private static final double STEPS_LOST_TO_A_GAP = 1;
  private static final double STEPS_LOST_TO_MISSING_NOTES = 1.5;

  /** A reference with fewer steps gets the benefit of the doubt for the rest. */
  private static final double ENOUGH_STEPS = 6;

  private static final double BENEFIT_OF_THE_DOUBT = 0.7;

  /** Pitches this nearly all right are the melody, whatever their rhythm. */
  private static final double SURE_BY_PITCH_FROM = 0.75;

  /** {@code held} is from 0, for a stretch that runs over many notes, to 1. */
  private record Heard(Placed placed, double errorCents, double held, double weight) {
    static Heard of(Placed placed, Note note, Contour take, double transpositionCents) {
      Cell cell = placed.cell();
      double[] frames =
          HeldPitch.voiced(
              take.cents(
                  Contour.frameAt(placed.startSeconds()), Contour.frameAt(placed.endSeconds())));
      double pitch = HeldPitch.of(frames);
      double near = 0;
      for (double cents : frames) {
        double apart = Math.abs(Cents.withinOctave(cents - pitch));
        near += apart < ONE_NOTE_CENTS + 2 * cell.spreadCents() ? 1 : 0;
      }
      return new Heard(
          placed,
          Cents.withinOctave(pitch - cell.cents() - transpositionCents),
          ramp(near / frames.length, 0.3, 0.8),
          note.weight());
    }

    int index() {
      return placed.cell().noteIndex();
    }

    double inTune() {
      return 1 - ramp(Math.abs(errorCents), NOTE_FROM_CENTS, NOTE_BY_CENTS);
    }
  }

  private Confidence() {}

  static double of(List<Placed> cells, List<Note> notes, Contour take, double transpositionCents) {
    List<Heard> heard =
        cells.stream()
            .filter(placed -> placed.cell().isNote())
            .map(
                placed ->
                    Heard.of(
                        placed, notes.get(placed.cell().noteIndex()), take, transpositionCents))
            .toList();
    if (heard.isEmpty()) {
      return 0;
    }
    double stretch = stretch(heard);
    double doubtful = Math.max(0, ENOUGH_STEPS - (notes.size() - 1));
    double held = heard.stream().mapToDouble(Heard::held).average().orElseThrow();
    double byPitch = doubtful * BENEFIT_OF_THE_DOUBT * held;
    double byBoth = byPitch;
    double steps = doubtful + Math.min(STEPS_LOST_TO_MISSING_NOTES, missing(heard, notes));
    for (int i = 1; i < heard.size(); i++) {
      Heard from = heard.get(i - 1);
      Heard to = heard.get(i);
      if (to.index() == from.index() + 1) {
        double weight = Math.min(from.weight(), to.weight());
        byPitch += weight * pitchFit(from, to);
        byBoth += weight * pitchFit(from, to) * timeFit(from.placed(), to.placed(), stretch);
        steps += weight;
      } else {
        steps += STEPS_LOST_TO_A_GAP;
      }
    }
    double sure = ramp(byPitch / steps, SURE_BY_PITCH_FROM, 1);
    return steps == 0 ? 0 : (sure * byPitch + (1 - sure) * byBoth) / steps;
  }

  private static double pitchFit(Heard from, Heard to) {
    double apart = Math.abs(Cents.withinOctave(to.errorCents() - from.errorCents()));
    double step = 1 - ramp(apart, STEP_FROM_CENTS, STEP_BY_CENTS);
    return (2 * step + from.inTune() + to.inTune()) / 4 * (from.held() + to.held()) / 2;
  }

  private static double timeFit(Placed from, Placed to, double stretch) {
    double due = stretch * (to.cell().startSeconds() - from.cell().startSeconds());
    double taken = to.startSeconds() - from.startSeconds();
    double logRatio = Math.log((taken + TIME_BLUR_SECONDS) / (due + TIME_BLUR_SECONDS));
    return 1 - ramp(Math.abs(logRatio), TIME_FROM_LOG_RATIO, TIME_BY_LOG_RATIO);
  }

  private static double stretch(List<Heard> heard) {
    double[] stretches = new double[heard.size() - 1];
    for (int i = 0; i < stretches.length; i++) {
      Placed from = heard.get(i).placed();
      Placed to = heard.get(i + 1).placed();
      stretches[i] =
          (to.startSeconds() - from.startSeconds())
              / (to.cell().startSeconds() - from.cell().startSeconds());
    }
    return stretches.length == 0 ? 1 : StatUtils.percentile(stretches, 50);
  }

  /** Half a step for each note that was not sung. */
  private static double missing(List<Heard> heard, List<Note> notes) {
    double all = notes.stream().mapToDouble(Note::weight).sum();
    return Math.max(0, all - heard.stream().mapToDouble(Heard::weight).sum()) / 2;
  }
}
