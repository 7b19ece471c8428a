package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.alankar.analysis.notes.CentreLine;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/**
 * Tells which pitches within one syllable are notes. Most syllables have one, with perhaps a scoop
 * or a grace note before it and the next syllable's hummed consonant after it. A scale sung on one
 * vowel has many. So a pitch is judged by its length beside its neighbours'.
 */
final class Syllable {
  /** A pitch held this long is a note in any company, and one under the latter in none. */
  private static final double SURE_SECONDS = 0.34;

  private static final double SHORTEST_SECONDS = 0.095;

  /** The share of its shorter neighbour's length that makes a pitch a note. */
  private static final double SHARE_AT_EDGE = 0.6;

  private static final double SHARE_INSIDE = 0.4;

  /** A syllable shorter than this has room for only one note. */
  private static final double ROOM_FOR_TWO_SECONDS = 0.55;

  /** Pitches nearer than this are one note that sags or creeps. */
  private static final double SAME_NOTE_CENTS = 65;

  /** A pitch that moves this far on the way to its neighbour is part of a meend. */
  private static final double PASSING_CENTS = 60;

  private Syllable() {}

  /** The notes among {@code parts}, the steps of the contour from one attack up to the next. */
  static List<SungNote> notes(Contour contour, int start, int end, List<Note> parts) {
    List<Note> all = joined(contour, held(contour, end, parts));
    if (all.size() == 1
        && all.get(0).endSeconds() - Contour.secondsAt(start) < ROOM_FOR_TWO_SECONDS) {
      return List.of(quickNote(contour, start, all.get(0)));
    }
    List<SungNote> notes = new ArrayList<>();
    for (Note held : all) {
      double from = notes.isEmpty() ? Contour.secondsAt(start) : held.startSeconds();
      notes.add(SungNote.of(contour, from, held));
    }
    return notes;
  }

  /** A quick note may still be arriving when it ends, so all of it tells its pitch. */
  private static SungNote quickNote(Contour contour, int start, Note held) {
    Note whole = SungNote.between(contour, start, Contour.frameAt(held.endSeconds()));
    return new SungNote(
        whole.startSeconds(),
        whole.endSeconds(),
        whole.cents() + CentreLine.of(contour, whole).settledOffCents(),
        CentreLine.of(contour, held).wanderCents());
  }

  private static List<Note> held(Contour contour, int end, List<Note> parts) {
    if (parts.size() < 2) {
      return parts;
    }
    List<Note> held = new ArrayList<>();
    if (parts.stream().mapToDouble(Note::durationSeconds).sum() >= ROOM_FOR_TWO_SECONDS) {
      for (int i = 0; i < parts.size(); i++) {
        if (isLongEnough(contour, end, parts, i) && !isPassing(contour, parts, i)) {
          held.add(parts.get(i));
        }
      }
    }
    return held.isEmpty()
        ? List.of(Collections.max(parts, Comparator.comparingDouble(Note::durationSeconds)))
        : held;
  }

  private static boolean isLongEnough(Contour contour, int end, List<Note> parts, int i) {
    Note part = parts.get(i);
    boolean first = i == 0;
    boolean last = i == parts.size() - 1;
    Note before = parts.get(first ? i + 1 : i - 1);
    Note after = parts.get(last ? i - 1 : i + 1);
    boolean leadsIntoNextSyllable =
        Contour.frameAt(part.endSeconds()) == end
            && Math.abs(contour.cents(end + Peaks.REACH) - part.cents()) < SAME_NOTE_CENTS;
    double share = first || last ? SHARE_AT_EDGE : SHARE_INSIDE;
    double needed =
        leadsIntoNextSyllable || (isOctaveSlip(part, before) && isOctaveSlip(part, after))
            ? SURE_SECONDS
            : share * Math.min(before.durationSeconds(), after.durationSeconds());
    return part.durationSeconds() >= Math.max(SHORTEST_SECONDS, Math.min(SURE_SECONDS, needed));
  }

  private static boolean isOctaveSlip(Note part, Note neighbour) {
    return Math.abs(Math.abs(part.cents() - neighbour.cents()) - Cents.OCTAVE) < SAME_NOTE_CENTS;
  }

  /** Whether the pitch keeps moving away from the part before, and towards the part after. */
  private static boolean isPassing(Contour contour, List<Note> parts, int i) {
    Note part = parts.get(i);
    double rise = CentreLine.of(contour, part).riseCents();
    return Math.abs(rise) >= PASSING_CENTS
        && (i == 0 || rise * (part.cents() - parts.get(i - 1).cents()) > 0)
        && (i == parts.size() - 1 || rise * (parts.get(i + 1).cents() - part.cents()) > 0);
  }

  private static List<Note> joined(Contour contour, List<Note> held) {
    List<Note> notes = new ArrayList<>();
    for (Note note : held) {
      int last = notes.size() - 1;
      if (last >= 0 && Math.abs(note.cents() - notes.get(last).cents()) < SAME_NOTE_CENTS) {
        int from = Contour.frameAt(notes.get(last).startSeconds());
        notes.set(last, SungNote.between(contour, from, Contour.frameAt(note.endSeconds())));
      } else {
        notes.add(note);
      }
    }
    return notes;
  }
}
