package org.alankar.analysis.alignment;

import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;

/** A tune for tests, and the ways to sing part of it. */
public final class Melodies {
  public static final double SA_HZ = 220;
  public static final double NOTE_SECONDS = 0.5;

  private static final double[] TUNE = {
    0, 200, 400, 500, 700, 900, 1200, 1100, 700, 400, 500, 200, -100, 200, 400, 0
  };

  public static final int NOTES = TUNE.length;

  private Melodies() {}

  public static double[] tune() {
    return TUNE.clone();
  }

  public static Contour reference() {
    return sung(TUNE);
  }

  public static Contour sung(double... cents) {
    Phrase phrase = Phrase.onSa(SA_HZ);
    for (double pitch : cents) {
      phrase.note(pitch, NOTE_SECONDS);
    }
    return phrase.contour();
  }

  /** Adds the tune's notes from {@code from} up to, but without, {@code to}. */
  public static Phrase sing(Phrase phrase, int from, int to, double noteSeconds) {
    for (int i = from; i < to; i++) {
      phrase.note(TUNE[i], noteSeconds);
    }
    return phrase;
  }

  /** Syllables whose pitch never rests. */
  public static Phrase talk(Phrase phrase, int syllables) {
    for (int i = 0; i < syllables; i++) {
      phrase.glide(300 - 170 * (i % 4), -200 + 130 * (i % 3), 0.18).rest(0.07);
    }
    return phrase;
  }
}
