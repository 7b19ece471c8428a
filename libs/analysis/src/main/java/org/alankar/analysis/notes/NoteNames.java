package org.alankar.analysis.notes;

import java.util.List;
import org.alankar.analysis.pitch.Cents;

/** Names the nearest note to a pitch. */
public final class NoteNames {
  private static final List<String> SWARAS =
      List.of(
          "Sa",
          "komal Re",
          "Re",
          "komal Ga",
          "Ga",
          "Ma",
          "tivra Ma",
          "Pa",
          "komal Dha",
          "Dha",
          "komal Ni",
          "Ni");
  private static final List<String> LETTERS =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

  private NoteNames() {}

  /** The swara with its octave: "Pa", "upper Sa", "lower komal Ni", "double upper Sa". */
  public static String swara(double centsAboveSa) {
    int octave = octave(centsAboveSa);
    String register = octave == 0 ? "" : octave > 0 ? "upper " : "lower ";
    return (Math.abs(octave) > 1 ? "double " : "") + register + swaraInAnyOctave(centsAboveSa);
  }

  /** The swara alone: "Sa", "komal Re", "tivra Ma". */
  public static String swaraInAnyOctave(double centsAboveSa) {
    return SWARAS.get(Math.floorMod(semitones(centsAboveSa), SWARAS.size()));
  }

  /** The octave of the nearest swara: 0 from Sa to Ni, 1 from the upper Sa, −1 below Sa. */
  public static int octave(double centsAboveSa) {
    return Math.floorDiv(semitones(centsAboveSa), SWARAS.size());
  }

  /** The scientific name of a pitch in {@link Cents}: "A4" for 440 Hz, "C#3", "Bb2". */
  public static String western(double cents) {
    return LETTERS.get(Math.floorMod(semitones(cents), LETTERS.size())) + (octave(cents) - 1);
  }

  private static int semitones(double cents) {
    return (int) Math.round(cents / Cents.SEMITONE);
  }
}
