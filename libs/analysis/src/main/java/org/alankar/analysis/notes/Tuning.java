package org.alankar.analysis.notes;

import java.util.Arrays;
import org.alankar.analysis.pitch.Cents;

/** Where the twelve notes of the octave lie above Sa. */
public enum Tuning {
  /** Equal temperament: a note every 100 cents. */
  EQUAL,

  /** Just intonation: the five-limit ratios, which lie up to 18 cents from equal temperament. */
  JUST;

  private static final int NOTES = 12;
  private static final double[] JUST_CENTS =
      Arrays.stream(
              new double[] {
                1, 16. / 15, 9. / 8, 6. / 5, 5. / 4, 4. / 3, 45. / 32, 3. / 2, 8. / 5, 5. / 3,
                9. / 5, 15. / 8
              })
          .map(ratio -> Cents.OCTAVE * Math.log(ratio) / Math.log(2))
          .toArray();

  /** The cents above Sa of the note so many semitones above it; both may be negative. */
  public double cents(int semitones) {
    return this == EQUAL
        ? Cents.SEMITONE * semitones
        : Cents.OCTAVE * Math.floorDiv(semitones, NOTES)
            + JUST_CENTS[Math.floorMod(semitones, NOTES)];
  }

  /** The semitones above Sa of the nearest note. */
  public int nearest(double centsAboveSa) {
    int guess = (int) Math.round(centsAboveSa / Cents.SEMITONE);
    int other = centsAboveSa > cents(guess) ? guess + 1 : guess - 1;
    return Math.abs(centsAboveSa - cents(other)) < Math.abs(centsAboveSa - cents(guess))
        ? other
        : guess;
  }
}
