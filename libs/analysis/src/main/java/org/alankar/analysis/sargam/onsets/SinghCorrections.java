package org.alankar.analysis.sargam.onsets;

import java.util.ArrayList;
import java.util.List;
import org.alankar.analysis.notes.HeldPitch;
import org.alankar.analysis.notes.Note;
import org.alankar.analysis.notes.Tuning;
import org.alankar.analysis.pitch.Contour;
import org.apache.commons.math3.stat.StatUtils;

/** Makes notes of onsets, and applies the two corrections of Singh (2018, "Onset Correction"). */
public final class SinghCorrections {
  /** The paper's 100 frames of 3 ms. */
  private static final int WINDOW = 30;

  private static final double STABLE_CENTS = 80;

  /**
   * The paper's tracker gives a wild pitch where nobody sings, and ours gives none. So a window
   * with more unvoiced frames than this counts as unstable, as it does there.
   */
  private static final int MOST_UNVOICED = 6;

  /** The paper leaves the least length of a note open. */
  private static final int SHORTEST_NOTE = 12;

  private static final int LONGEST_DROPOUT = 3;

  private SinghCorrections() {}

  /** A note runs from its onset until the voice stops or the next onset comes. */
  public static List<SungNote> notesFrom(List<Integer> onsets, Contour contour) {
    List<SungNote> notes = new ArrayList<>();
    for (int i = 0; i < onsets.size(); i++) {
      int limit =
          Math.min(contour.frames(), i + 1 < onsets.size() ? onsets.get(i + 1) : Integer.MAX_VALUE);
      int from = onsets.get(i);
      while (from < limit && !contour.isVoiced(from)) {
        from++;
      }
      int to = from;
      for (int frame = from; frame < limit && frame <= to + LONGEST_DROPOUT; frame++) {
        to = contour.isVoiced(frame) ? frame + 1 : to;
      }
      if (to > from) {
        double start = Contour.secondsAt(onsets.get(i));
        notes.add(SungNote.of(contour, start, SungNote.between(contour, from, to)));
      }
    }
    return notes;
  }

  /**
   * "Onset Marker Based": drops an onset with a stable pitch on both sides, which lies within a
   * note, or on neither, which lies between two.
   */
  public static List<SungNote> byOnsetMarker(List<SungNote> notes, Contour contour) {
    List<Integer> onsets =
        notes.stream()
            .map(note -> Contour.frameAt(note.startSeconds()))
            .filter(frame -> isStable(contour, frame - WINDOW) != isStable(contour, frame))
            .toList();
    return notesFrom(onsets, contour);
  }

  private static boolean isStable(Contour contour, int from) {
    double[] cents = HeldPitch.voiced(contour.cents(from, from + WINDOW));
    return cents.length >= WINDOW - MOST_UNVOICED
        && StatUtils.variance(cents) < STABLE_CENTS * STABLE_CENTS;
  }

  /**
   * "Pitch Confidence Based": gives each frame of a note its nearest swara, drops the runs that are
   * too short, and makes one note of neighbouring runs of the same swara.
   */
  public static List<SungNote> byNoteLength(List<SungNote> notes, Contour contour, double saCents) {
    List<SungNote> corrected = new ArrayList<>();
    for (SungNote note : notes) {
      List<Note> runs = longRuns(note, contour, saCents);
      for (int i = 0; i < runs.size(); i++) {
        double start = i == 0 ? note.startSeconds() : runs.get(i).startSeconds();
        corrected.add(SungNote.of(contour, start, runs.get(i)));
      }
    }
    return corrected;
  }

  private static List<Note> longRuns(SungNote note, Contour contour, double saCents) {
    List<Note> runs = new ArrayList<>();
    int end = Contour.frameAt(note.endSeconds());
    int lastSwara = Integer.MIN_VALUE;
    int from = Contour.frameAt(note.startSeconds());
    while (from < end) {
      int swara = Tuning.EQUAL.nearest(contour.cents(from) - saCents);
      int to = from;
      while (to < end
          && contour.isVoiced(to)
          && Tuning.EQUAL.nearest(contour.cents(to) - saCents) == swara) {
        to++;
      }
      if (to - from >= SHORTEST_NOTE) {
        int start =
            swara == lastSwara
                ? Contour.frameAt(runs.remove(runs.size() - 1).startSeconds())
                : from;
        runs.add(SungNote.between(contour, start, to));
        lastSwara = swara;
      }
      from = Math.max(to, from + 1);
    }
    return runs;
  }
}
