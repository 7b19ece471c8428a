package org.alankar.analysis.ornament;

import java.util.Random;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.synthesis.Phrase;

/** Random singing with every kind of ornament, and with a bad tracker's faults. */
final class Rambling {
  private Rambling() {}

  static Contour contour(long seed) {
    Random random = new Random(seed);
    Phrase phrase = Phrase.onSa(220).glide(0, 500, 0.6);
    double pitch = 500;
    while (phrase.seconds() < 10) {
      double seconds = 0.01 + random.nextDouble() * random.nextDouble() * 1.5;
      double next = 100 * random.nextInt(13);
      double from = pitch;
      switch (random.nextInt(7)) {
        case 0 -> phrase.rest(seconds / 4);
        case 1 -> phrase.note(pitch + 1200, seconds / 4);
        case 2 -> phrase.vibrato(pitch, seconds, 2 + 10 * random.nextDouble(), random.nextInt(200));
        case 3 -> phrase.glide(pitch, next, seconds);
        case 4 -> phrase.gamak(pitch, next, seconds, 2 + 10 * random.nextDouble(), 100);
        case 5 -> phrase.shape(seconds, time -> from + 60 * random.nextGaussian());
        default -> phrase.note(pitch, seconds);
      }
      pitch = next;
    }
    return phrase.contour();
  }
}
