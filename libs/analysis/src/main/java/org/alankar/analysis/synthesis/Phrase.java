package org.alankar.analysis.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;

/** Composes a contour piece by piece. Pitches are in cents above Sa. */
public final class Phrase {
  private final double saCents;
  private final List<Double> cents = new ArrayList<>();

  private Phrase(double saCents) {
    this.saCents = saCents;
  }

  public static Phrase onSa(double saHz) {
    return new Phrase(Cents.fromHz(saHz));
  }

  public Phrase rest(double seconds) {
    return shape(seconds, time -> Double.NaN);
  }

  public Phrase note(double pitchCents, double seconds) {
    return shape(seconds, time -> pitchCents);
  }

  /** A note that swings {@code extentCents} to either side. */
  public Phrase vibrato(double pitchCents, double seconds, double rateHz, double extentCents) {
    return gamak(pitchCents, pitchCents, seconds, rateHz, extentCents);
  }

  /** A slide that leaves and arrives gently, along half a cosine. */
  public Phrase glide(double fromCents, double toCents, double seconds) {
    return gamak(fromCents, toCents, seconds, 0, 0);
  }

  /** A glide with an oscillation of {@code extentCents} to either side laid over it. */
  public Phrase gamak(
      double fromCents, double toCents, double seconds, double rateHz, double extentCents) {
    return shape(
        seconds,
        time ->
            fromCents
                + (toCents - fromCents) * (1 - Math.cos(Math.PI * time / seconds)) / 2
                + extentCents * Math.sin(2 * Math.PI * rateHz * time));
  }

  /** Any movement: {@code centsAt} maps seconds from its start to a pitch, or to NaN for a rest. */
  public Phrase shape(double seconds, DoubleUnaryOperator centsAt) {
    for (int frame = 0; frame < Contour.frameAt(seconds); frame++) {
      cents.add(saCents + centsAt.applyAsDouble(Contour.secondsAt(frame)));
    }
    return this;
  }

  /** The length so far, which is where the next piece starts. */
  public double seconds() {
    return Contour.secondsAt(cents.size());
  }

  public Contour contour() {
    return Contour.ofCents(cents.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
