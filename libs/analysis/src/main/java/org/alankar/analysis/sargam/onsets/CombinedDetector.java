package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.NoteFinder;
import org.alankar.analysis.notes.Recording;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.FeatureTrack;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The default detector. {@link Attacks} part the take into syllables, which finds a note repeated
 * on one pitch. The steps of the contour then part each {@link Syllable} into notes, which finds a
 * scale sung legato. Singh's detectors each miss one or the other.
 */
public final class CombinedDetector {
  /** After a silence this long the singing is a new syllable, even if no attack was heard. */
  private static final int PAUSE_FRAMES = 15;

  /** Without an attack, a shorter sound is a click or a voiced breath. */
  private static final double SHORTEST_UNANNOUNCED_SECONDS = 0.25;

  private static final int SHORTEST_FRAMES = 5;

  /** Anything this far below the loud notes is the room, an echo or the drone. */
  private static final double QUIETEST_DB = -20;

  /** A sound shorter than this, and than this share of the usual note, is a false start. */
  private static final double STRAY_SECONDS = 0.145;

  private static final double STRAY_SHARE = 0.3;

  /** A voiced consonant after a pause is shorter than this, and this much softer than its vowel. */
  private static final double CONSONANT_SECONDS = 0.185;

  private static final double CONSONANT_DB = -3;

  private CombinedDetector() {}

  public static List<SungNote> notes(Recording take, SyllableScorer scorer) {
    Contour contour = take.contour();
    FeatureTrack cues = take.spectra().onsetCues();
    NavigableSet<Integer> attacks =
        cues == null ? Attacks.seen(contour) : Attacks.heard(contour, cues, scorer);
    NavigableSet<Integer> starts = new TreeSet<>(attacks);
    starts.addAll(resumptions(contour, attacks));
    List<Note> steps = NoteFinder.find(contour);
    List<SungNote> notes = new ArrayList<>();
    int next = 0;
    for (int start : starts) {
      Integer following = starts.higher(start);
      int end = following == null ? contour.frames() : following;
      while (next < steps.size() && Contour.frameAt(steps.get(next).endSeconds()) <= start) {
        next++;
      }
      List<Note> parts = partsOf(steps.subList(next, steps.size()), contour, start, end);
      boolean announced = attacks.contains(start);
      if (parts.isEmpty() && announced) {
        parts = unsettled(contour, start, end);
      }
      if (announced
          || parts.stream().mapToDouble(Note::durationSeconds).sum()
              >= SHORTEST_UNANNOUNCED_SECONDS) {
        notes.addAll(Syllable.notes(contour, start, end, parts));
      }
    }
    return withoutStrays(withoutConsonants(notes, contour), contour);
  }

  /** Where singing resumes after a pause with no attack near. */
  private static List<Integer> resumptions(Contour contour, NavigableSet<Integer> attacks) {
    List<Integer> frames = new ArrayList<>();
    int lastVoiced = -PAUSE_FRAMES - 1;
    for (int frame = 0; frame < contour.frames(); frame++) {
      if (contour.isVoiced(frame)) {
        if (frame - lastVoiced > PAUSE_FRAMES
            && attacks.subSet(frame - PAUSE_FRAMES, frame + PAUSE_FRAMES).isEmpty()) {
          frames.add(frame);
        }
        lastVoiced = frame;
      }
    }
    return frames;
  }

  /** What lies of each step between two frames. */
  private static List<Note> partsOf(List<Note> steps, Contour contour, int start, int end) {
    List<Note> parts = new ArrayList<>();
    for (Note step : steps) {
      int from = Math.max(start, Contour.frameAt(step.startSeconds()));
      int to = Math.min(end, Contour.frameAt(step.endSeconds()));
      if (from >= end) {
        break;
      }
      Note part = SungNote.between(contour, from, to);
      if (to - from >= SHORTEST_FRAMES && !Double.isNaN(part.cents())) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** A syllable too quick or too unsteady to hold any step is still a note. */
  private static List<Note> unsettled(Contour contour, int start, int end) {
    int from = start;
    while (from < Math.min(end, start + PAUSE_FRAMES) && !contour.isVoiced(from)) {
      from++;
    }
    int to = from;
    while (to < end && contour.isVoiced(to)) {
      to++;
    }
    return to - from < SHORTEST_FRAMES ? List.of() : List.of(SungNote.between(contour, from, to));
  }

  /** The hum before the burst of a Dha or a Ga can pass for a syllable of its own. */
  private static List<SungNote> withoutConsonants(List<SungNote> notes, Contour contour) {
    return IntStream.range(0, notes.size())
        .filter(
            i -> i + 1 == notes.size() || !isConsonantOf(notes.get(i), notes.get(i + 1), contour))
        .mapToObj(notes::get)
        .toList();
  }

  private static boolean isConsonantOf(SungNote sound, SungNote next, Contour contour) {
    return next.startSeconds() - sound.startSeconds() < CONSONANT_SECONDS
        && !contour.isVoiced(Contour.frameAt(sound.startSeconds()) - PAUSE_FRAMES)
        && levelsDb(sound, contour).average().orElseThrow() < peakDb(next, contour) + CONSONANT_DB;
  }

  private static List<SungNote> withoutStrays(List<SungNote> notes, Contour contour) {
    double[] levels = notes.stream().mapToDouble(note -> peakDb(note, contour)).toArray();
    double least = StatUtils.percentile(levels, 80) + QUIETEST_DB;
    double[] lengths = notes.stream().mapToDouble(SungNote::durationSeconds).toArray();
    double shortest = Math.min(STRAY_SECONDS, STRAY_SHARE * StatUtils.percentile(lengths, 50));
    return notes.stream()
        .filter(note -> peakDb(note, contour) >= least && note.durationSeconds() >= shortest)
        .toList();
  }

  private static double peakDb(SungNote note, Contour contour) {
    return levelsDb(note, contour).max().orElseThrow();
  }

  private static DoubleStream levelsDb(SungNote note, Contour contour) {
    return IntStream.range(Contour.frameAt(note.startSeconds()), Contour.frameAt(note.endSeconds()))
        .mapToDouble(contour::levelDb);
  }
}
