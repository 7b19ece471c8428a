package org.alankar.local.demo;

import java.util.Random;
import org.alankar.analysis.audio.Wav;
import org.alankar.analysis.synthesis.Phrase;
import org.alankar.analysis.synthesis.Voice;

/**
 * One way of singing the demo's exercise: up from Sa to Pa with vibrato, a meend to the upper Sa,
 * and back by a gamak. It lasts 15 seconds at the teacher's tempo.
 *
 * @param pace how long each note lasts, where the teacher's is 1
 * @param flatCents how far below pitch every note but Sa is
 * @param gaCents the pitch of the first Ga, which should be 400
 * @param ornamented whether the vibrato, the meend and the gamak are sung
 * @param seed chooses the small misses and waverings that make one take differ from another
 */
public record Rendition(
    double saHz, double pace, double flatCents, double gaCents, boolean ornamented, long seed) {
  public static final Rendition TEACHER = new Rendition(220, 1, 0, 400, true, 0);

  /** Neighbouring seeds would otherwise start with nearly the same numbers. */
  private static final long SEED_SPREAD = 0x9e3779b97f4a7c15L;

  private static final double WAVER_CENTS = 10;
  private static final double NOTE_SPREAD_CENTS = 7;

  public static byte[] silence() {
    return Wav.encode(Voice.sing(Phrase.onSa(220).rest(8).contour(), 0));
  }

  public byte[] wav() {
    Random random = new Random(seed * SEED_SPREAD);
    Phrase phrase = Phrase.onSa(saHz).rest(0.5 + 0.4 * random.nextDouble());
    for (double swara : new double[] {0, 200, gaCents, 500}) {
      hold(phrase, swara, 0.9, random).rest(0.06);
    }
    if (ornamented) {
      phrase.vibrato(sung(700), 1.7 * pace, 5.8, 55).rest(0.4 * pace);
      hold(phrase, 700, 0.6, random).glide(sung(700), sung(1200), 0.9 * pace);
      hold(phrase, 1200, 1.1, random).rest(0.4 * pace);
      hold(phrase, 900, 0.6, random).gamak(sung(900), sung(400), 1.5 * pace, 6, 90);
      hold(phrase, 400, 0.6, random);
    } else {
      hold(phrase, 700, 1.7, random).rest(0.4 * pace);
      hold(phrase, 700, 1.05, random);
      hold(phrase, 1200, 1.55, random).rest(0.4 * pace);
      hold(phrase, 900, 1.35, random);
      hold(phrase, 400, 1.35, random);
    }
    hold(phrase.rest(0.06), 200, 0.8, random);
    hold(phrase.rest(0.06), 0, 1.4, random).rest(0.5);
    return Wav.encode(Voice.sing(phrase.contour(), seed));
  }

  private Phrase hold(Phrase phrase, double swaraCents, double seconds, Random random) {
    double missCents = equals(TEACHER) ? 0 : NOTE_SPREAD_CENTS * random.nextGaussian();
    double rateHz = 1 + 2 * random.nextDouble();
    double phase = 2 * Math.PI * random.nextDouble();
    return phrase.shape(
        seconds * pace * (0.9 + 0.2 * random.nextDouble()),
        time ->
            sung(swaraCents)
                + missCents
                + WAVER_CENTS * Math.sin(2 * Math.PI * rateHz * time + phase));
  }

  private double sung(double swaraCents) {
    return swaraCents == 0 ? 0 : swaraCents - flatCents;
  }
}
