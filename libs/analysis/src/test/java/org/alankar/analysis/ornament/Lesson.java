package org.alankar.analysis.ornament;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.alankar.analysis.AlignmentStage;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Reference;
import org.alankar.analysis.Settings;
import org.alankar.analysis.alignment.KeyRule;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.marks.Mark;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.ornament.Ornament.Kind;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.PitchSettings;
import org.alankar.analysis.pitch.Tracking;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/**
 * A teacher's phrase with one marked ornament in its middle. Teacher and student are both sung,
 * tracked and aligned, so a rating has gone the whole way through audio.
 */
final class Lesson {
  static final Settings SETTINGS = anyKey();
  private static final double SA_HZ = 220;
  private static final double NOTE_SECONDS = 0.4;

  /** An ornament: its pitch, in cents above Sa, from 0 (its start) to 1 (its end). */
  record Figure(double seconds, DoubleUnaryOperator cents) {
    static Figure glide(double from, double to, double seconds) {
      return gamak(from, to, seconds, 0, 0);
    }

    static Figure vibrato(double seconds, double rateHz, double extent) {
      return gamak(400, 400, seconds, rateHz, extent);
    }

    static Figure gamak(double from, double to, double seconds, double rateHz, double extent) {
      return new Figure(
          seconds,
          at ->
              from
                  + (to - from) * (1 - Math.cos(Math.PI * at)) / 2
                  + extent * Math.sin(2 * Math.PI * rateHz * seconds * at));
    }

    /** A stretch of real singing, moved to start on Ga. */
    static Figure of(double[] frames) {
      return new Figure(
          Contour.secondsAt(frames.length),
          at -> {
            double place = at * (frames.length - 1);
            int before = Math.min((int) place, frames.length - 2);
            double step = frames[before + 1] - frames[before];
            return 400 + frames[before] + (place - before) * step - frames[0];
          });
    }

    double at(double share) {
      return cents.applyAsDouble(Math.max(0, Math.min(1, share)));
    }

    /** The same movement squeezed into a share of the time: towards 0 it becomes a step. */
    Figure hurried(double share) {
      return new Figure(seconds, at -> at(0.5 + (at - 0.5) / share));
    }

    /** Its distance from the first note multiplied: 0 is flat. */
    Figure scaled(double factor) {
      return new Figure(seconds, at -> at(0) + factor * (at(at) - at(0)));
    }

    Figure endingOff(double cents) {
      return new Figure(seconds, at -> at(at) + cents * (1 - Math.cos(Math.PI * at)) / 2);
    }
  }

  /** A student's key and tempo, and how much later than the teacher the ornament comes. */
  record Manner(double keyCents, double stretch, double delaySeconds) {
    static final Manner SAME = new Manner(0, 1, 0);
    static final List<Manner> HARMLESS =
        List.of(
            new Manner(300, 1, 0),
            new Manner(-1200, 1, 0),
            new Manner(0, 1.15, 0),
            new Manner(0, 0.85, 0),
            new Manner(0, 1, 0.2));
  }

  private final Figure figure;
  private final Reference reference;

  Lesson(Kind kind, Figure figure) {
    this.figure = figure;
    double start = 0.2 + 3 * NOTE_SECONDS;
    Mark mark = new Mark(start, start + figure.seconds, kind.label(), 1);
    try {
      reference = Reference.of(heard(phrase(figure, Manner.SAME)), null, List.of(mark));
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }

  RatedOrnament rate(Figure sung) {
    return rate(sung, Manner.SAME, OrnamentProfile.DEFAULT);
  }

  RatedOrnament rate(Figure sung, Manner manner, OrnamentProfile profile) {
    Recording take = heard(phrase(sung, manner));
    return OrnamentJudge.judge(
            reference.recording().contour(),
            reference.ornaments(),
            take.contour(),
            AlignmentStage.align(reference, take, SETTINGS),
            profile)
        .ornaments()
        .get(0);
  }

  /** The teacher's own ornament in each of the harmless manners. */
  List<Rating> faithfulRatings() {
    return Manner.HARMLESS.stream()
        .map(manner -> rate(figure, manner, OrnamentProfile.DEFAULT).rating())
        .toList();
  }

  private static Recording heard(Contour sung) {
    return Recording.of(Tracking.track(Voice.sing(sung, 1), PitchSettings.DEFAULT).contour());
  }

  private static Contour phrase(Figure sung, Manner manner) {
    double note = NOTE_SECONDS * manner.stretch;
    double seconds = sung.seconds * manner.stretch;
    return Phrase.onSa(SA_HZ * Math.pow(2, manner.keyCents / 1200))
        .rest(0.2)
        .note(-100, note)
        .note(200, note)
        .note(sung.at(0), note + manner.delaySeconds)
        .shape(seconds, time -> sung.at(time / seconds))
        .note(sung.at(1), note * 1.25 - manner.delaySeconds)
        .note(-100, note)
        .note(200, note)
        .rest(0.2)
        .contour();
  }

  private static Settings anyKey() {
    Settings settings = Settings.defaults(Mode.IMITATION);
    return settings.with(settings.alignment().with(KeyRule.ANY));
  }
}
