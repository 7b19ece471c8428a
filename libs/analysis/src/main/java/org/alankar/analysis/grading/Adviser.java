package org.alankar.analysis.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.alankar.analysis.grading.Grading.Advice;
import org.alankar.analysis.grading.Grading.Topic;
import org.alankar.analysis.grading.NoteResult.Verdict;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.ornament.OrnamentAssessment;
import org.alankar.analysis.ornament.RatedOrnament;
import org.alankar.analysis.ornament.Rating;
import org.alankar.analysis.pitch.Cents;

/**
 * Finds the three things that cost a take the most. A fault's cost is the share of its part of the
 * score that it takes away, times that part's weight. What is too small to hear is not mentioned.
 */
final class Adviser {
  private static final int MOST = 3;
  private static final double HEARD_DRIFT_CENTS = 50;
  private static final double HEARD_WOBBLE_CENTS = 25;
  private static final double HEARD_LATE_SECONDS = 0.08;
  private static final double HEARD_TIMING_LOSS = 0.1;

  private record Fault(double cost, Advice advice) {}

  private final Performance performance;
  private final Namer namer;
  private final Grading.Summary summary;
  private final double totalWeight;
  private final boolean isOffKey;

  /** The note from which the take is in its own key, if that is not the key due. */
  private final SungNote firstOffKey;

  private final List<Fault> faults = new ArrayList<>();

  /** The take must have a note that was sung. */
  Adviser(Performance performance, Namer namer, Grading.Summary summary) {
    this.performance = performance;
    this.namer = namer;
    this.summary = summary;
    totalWeight = performance.totalWeight();
    isOffKey = Verdict.of(performance.keyErrorCents()) != Verdict.IN_TUNE;
    firstOffKey = firstOffKey(performance);
  }

  /** Parts the notes so that most before it are in the key due, and most from it on are not. */
  private static SungNote firstOffKey(Performance performance) {
    SungNote first = performance.sung.get(0);
    int lead = 0;
    int greatestLead = -1;
    for (SungNote note : performance.sung) {
      double due = note.errorCents(performance.dueKeyCents);
      if (Verdict.of(due) == Verdict.IN_TUNE) {
        lead++;
      } else if (Math.abs(note.errorCents(performance.ownKeyCents)) < Math.abs(due)) {
        if (lead > greatestLead) {
          greatestLead = lead;
          first = note;
        }
        lead--;
      }
    }
    return first;
  }

  static List<Advice> forAnotherSong() {
    String message =
        "We could not find the reference's melody in this take. Listen to the reference again,"
            + " and sing it from the start.";
    return List.of(new Advice(Topic.MELODY, 0, message));
  }

  /** The costliest first. */
  List<Advice> advise(Timing timing, OrnamentAssessment ornaments) {
    if (isOffKey) {
      addKey();
    }
    addDrift();
    performance.sung.stream().filter(note -> !note.isInGamak).forEach(this::addNote);
    addNotesLeftOut();
    timing.steps.stream().filter(step -> !step.to().isInGamak).forEach(this::addStep);
    addOrnaments(ornaments.ornaments());
    faults.sort(Comparator.comparingDouble(fault -> -fault.cost()));
    return faults.stream()
        .filter(fault -> fault.cost() > 0)
        .limit(MOST)
        .map(Fault::advice)
        .toList();
  }

  private void addKey() {
    double start = firstOffKey.startSeconds;
    double cents = performance.keyErrorCents();
    boolean throughout = firstOffKey.index == performance.sung.get(0).index;
    String fault =
        Verdict.of(cents) == Verdict.WRONG
            ? "you sang in another key, %s %s the reference's.%s"
                .formatted(
                    distance(cents),
                    cents > 0 ? "above" : "below",
                    throughout ? " Start from its first note." : "")
            : "%s about %s %s."
                .formatted(
                    throughout ? "the whole take was" : "you sang", distance(cents), side(cents));
    // It touches most notes, so it comes before any one of them.
    double cost = summary.weights().pitch() * (1 + NoteResult.pitchLoss(cents));
    add(cost, Topic.KEY, start, "From " + clock(start) + " " + fault);
  }

  /** A line through a sudden slip overshoots it, so no more is told than the notes span. */
  private void addDrift() {
    DoubleSummaryStatistics errors =
        performance.sung.stream()
            .mapToDouble(note -> note.errorCents(performance.ownKeyCents))
            .summaryStatistics();
    double span = errors.getMax() - errors.getMin();
    double drift = Math.max(-span, Math.min(span, summary.driftCents()));
    if (Math.abs(drift) >= HEARD_DRIFT_CENTS) {
      double start = performance.sung.get(0).startSeconds;
      double end = performance.sung.get(performance.sung.size() - 1).endSeconds;
      String message =
          "Between %s and %s your pitch %s by %s."
              .formatted(clock(start), clock(end), drift > 0 ? "rose" : "sank", distance(drift));
      add(
          summary.weights().pitch() * NoteResult.pitchLoss(drift / 2) / 2,
          Topic.DRIFT,
          start,
          message);
    }
  }

  /** Once a take is off key, only what is off in both its own key and the key due is news. */
  private void addNote(SungNote note) {
    double dueCents = note.errorCents(performance.dueKeyCents);
    boolean inOwnKey =
        isOffKey && note.index >= firstOffKey.index && Verdict.of(dueCents) != Verdict.IN_TUNE;
    double cents = inOwnKey ? note.errorCents(performance.ownKeyCents) : dueCents;
    double share = summary.weights().pitch() * note.weight() / totalWeight;
    Verdict verdict = Verdict.of(cents);
    double pitchLoss = verdict == Verdict.IN_TUNE ? 0 : NoteResult.pitchLoss(cents);
    double wobbleLoss = note.wobbleCents < HEARD_WOBBLE_CENTS ? 0 : NoteResult.wobbleLoss(note);
    if (pitchLoss > wobbleLoss) {
      String fault =
          verdict == Verdict.WRONG
              ? "a wrong note, " + distance(cents) + (cents > 0 ? " too high" : " too low")
              : distance(cents) + " " + side(cents);
      String message = subject(note) + " was " + fault + (inOwnKey ? " for your key." : ".");
      double size = 1 + Math.abs(cents) / Cents.OCTAVE;
      add(share * pitchLoss * size, Topic.PITCH, note.startSeconds, message);
    } else if (wobbleLoss > 0) {
      String message = subject(note) + " wandered by " + distance(note.strayCents) + ". Hold it.";
      add(share * wobbleLoss, Topic.STEADINESS, note.startSeconds, message);
    }
  }

  private void addNotesLeftOut() {
    List<Note> notes = performance.notes;
    double seconds = performance.sung.get(0).startSeconds;
    int first = 0;
    double weight = 0;
    for (int index = 0; index <= notes.size(); index++) {
      SungNote note = index < notes.size() ? performance.sungAt(index) : null;
      if (note == null && index < notes.size()) {
        weight += notes.get(index).weight();
        continue;
      }
      if (index > first) {
        double part = summary.weights().pitch() + summary.weights().timing();
        String message = leftOut(notes.subList(first, index), seconds);
        add(part * weight / totalWeight, Topic.NOT_SUNG, seconds, message);
      }
      seconds = note == null ? seconds : note.endSeconds;
      first = index + 1;
      weight = 0;
    }
  }

  private String leftOut(List<Note> notes, double seconds) {
    String name = namer.name(notes.get(0));
    return notes.size() == 1
        ? "The " + name + " due at " + clock(seconds) + " was not sung."
        : notes.size()
            + " notes due at "
            + clock(seconds)
            + " were not sung, from the "
            + name
            + " on.";
  }

  private void addStep(Timing.Step step) {
    double late = step.lateSeconds();
    if (Math.abs(late) >= HEARD_LATE_SECONDS && step.loss() >= HEARD_TIMING_LOSS) {
      String message =
          String.format(
              Locale.ROOT,
              "%s came %.1f seconds %s.",
              subject(step.to()),
              Math.abs(late),
              late > 0 ? "late" : "early");
      double cost = summary.weights().timing() * step.loss() * step.weight() / totalWeight;
      add(cost, Topic.TIMING, step.to().startSeconds, message);
    }
  }

  /** One that was not sung is told of among the notes left out. */
  private void addOrnaments(List<RatedOrnament> ornaments) {
    for (RatedOrnament ornament : ornaments) {
      Double start = ornament.startSeconds();
      if (start != null && ornament.rating() != Rating.GOOD) {
        double cost =
            summary.weights().ornaments() * (1 - ornament.score() / 100) / ornaments.size();
        add(cost, Topic.ORNAMENT, start, "At " + clock(start) + ": " + ornament.comment());
      }
    }
  }

  private void add(double cost, Topic topic, double seconds, String message) {
    faults.add(new Fault(cost, new Advice(topic, seconds, message)));
  }

  private String subject(SungNote note) {
    return "The " + namer.name(note.model) + " at " + clock(note.startSeconds);
  }

  /** To the nearest 5 cents, which is all that can be heard; in semitones where it is near some. */
  private static String distance(double cents) {
    double size = Math.abs(cents);
    long semitones = Math.round(size / Cents.SEMITONE);
    if (semitones == 0 || (semitones == 1 && Math.abs(size - Cents.SEMITONE) > 20)) {
      return 5 * Math.round(size / 5) + " cents";
    }
    return semitones == 1 ? "a semitone" : semitones + " semitones";
  }

  private static String side(double cents) {
    return cents > 0 ? "sharp" : "flat";
  }

  /** As a player shows it, which is rounded down. */
  private static String clock(double seconds) {
    int whole = (int) seconds;
    return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
  }
}
