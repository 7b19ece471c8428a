package org.alankar.analysis.sargam;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alankar.analysis.pitch.Cents;

/**
 * A Sa that a user named.
 *
 * @param hasOctave false for a name such as C#, which leaves the octave to the singer
 */
record GivenSa(double cents, boolean hasOctave) {
  private static final double LOWEST_HZ = 55;
  private static final double HIGHEST_HZ = 1100;

  /** An exercise's middle note lies from this far below Sa to this far below the upper Sa. */
  private static final double BELOW_SA_CENTS = 250;

  private static final Pattern HERTZ = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,20})?) ?(?:hz)?");
  private static final Pattern LETTER =
      Pattern.compile("([a-g])[ -]?(#|♯|sharp|b|♭|flat)? ?(\\d)?");

  /** A harmonium's black and white keys, counted from C. */
  private static final Pattern KEY = Pattern.compile("(kaa?li|black|safed|white)[ -]?(\\d)");

  private static final int[] WHITE_KEYS = {0, 2, 4, 5, 7, 9, 11};
  private static final int[] BLACK_KEYS = {1, 3, 6, 8, 10};

  static GivenSa parse(String text) {
    String name = text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ");
    Matcher hertz = HERTZ.matcher(name);
    if (hertz.matches()) {
      return inRange(text, Cents.fromHz(Double.parseDouble(hertz.group(1).replace(',', '.'))));
    }
    Matcher letter = LETTER.matcher(name);
    if (letter.matches()) {
      String sign = letter.group(2);
      int semitones =
          WHITE_KEYS["cdefgab".indexOf(letter.group(1))]
              + (sign == null ? 0 : sign.matches("#|♯|sharp") ? 1 : -1);
      double cents = Cents.SEMITONE * semitones;
      return letter.group(3) == null
          ? new GivenSa(cents, false)
          : inRange(text, cents + Cents.OCTAVE * (Integer.parseInt(letter.group(3)) + 1));
    }
    Matcher key = KEY.matcher(name);
    if (key.matches()) {
      int[] keys = key.group(1).matches("safed|white") ? WHITE_KEYS : BLACK_KEYS;
      int number = Integer.parseInt(key.group(2));
      if (number >= 1 && number <= keys.length) {
        return new GivenSa(Cents.SEMITONE * keys[number - 1], false);
      }
    }
    int read =
        Math.max(readBy(hertz), Math.max(readBy(letter), key.lookingAt() ? key.start(2) : 0));
    throw new IllegalArgumentException(
        "Sa cannot be read "
            + Notation.place(text, Math.min(read, text.length() - 1), text.length())
            + ". Give hertz (138.6), a note name (C#3 or C#) or a harmonium key (kali 1).");
  }

  /**
   * The pitch of Sa, in the octave that suits a take with the given middle pitch if it has none.
   */
  double centsFor(double middleCents) {
    return hasOctave
        ? cents
        : cents + Cents.OCTAVE * Math.floor((middleCents + BELOW_SA_CENTS - cents) / Cents.OCTAVE);
  }

  private static int readBy(Matcher matcher) {
    return matcher.lookingAt() ? matcher.end() : 0;
  }

  private static GivenSa inRange(String text, double cents) {
    if (cents < Cents.fromHz(LOWEST_HZ) - 1 || cents > Cents.fromHz(HIGHEST_HZ) + 1) {
      throw new IllegalArgumentException(
          "Sa must be from 55 Hz (A1) to 1100 Hz (C6), and " + text + " is not.");
    }
    return new GivenSa(cents, true);
  }
}
