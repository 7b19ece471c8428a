package org.alankar.analysis.ornament.curve;

import java.util.stream.IntStream;
import org.alankar.analysis.pitch.Contour;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The magnitude spectrum of a curve less its mean (Gupta 2011, 4.2). It has the thesis's 512
 * points, or more for a curve of over 2.56 s. It is scaled so that a sine's peak is its amplitude
 * in cents, whatever its length.
 */
public final class Spectrum {
  private static final int LEAST_POINTS = 512;

  private final double[] magnitudes;
  private final double binHz;

  private Spectrum(double[] curve, boolean tapered) {
    int points = Math.max(LEAST_POINTS, Integer.highestOneBit(2 * curve.length - 1) * 2);
    double[] padded = new double[points];
    double mean = Curves.mean(curve);
    for (int i = 0; i < curve.length; i++) {
      double taper = tapered ? 1 - Math.cos(2 * Math.PI * (i + 0.5) / curve.length) : 1;
      padded[i] = taper * (curve[i] - mean) * 2 / curve.length;
    }
    Complex[] bins =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(padded, TransformType.FORWARD);
    magnitudes = IntStream.range(0, points / 2).mapToDouble(k -> bins[k].abs()).toArray();
    binHz = 1 / (points * Contour.HOP_SECONDS);
  }

  public static Spectrum of(double[] curve) {
    return new Spectrum(curve, false);
  }

  /** Under a Hann window, so that side lobes are not taken for peaks. */
  public static Spectrum tapered(double[] curve) {
    return new Spectrum(curve, true);
  }

  /** A frequency and the magnitude there. */
  public record Peak(double hz, double cents) {}

  /** The highest bin of a band. */
  public Peak highest(double lowHz, double highHz) {
    int best = bin(lowHz);
    for (int k = best; k <= bin(highHz); k++) {
      best = magnitudes[k] > magnitudes[best] ? k : best;
    }
    return new Peak(best * binHz, magnitudes[best]);
  }

  /** The three-point maxima of a band that exceed a share of its highest bin. */
  public Peak[] peaks(double lowHz, double highHz, double share) {
    double least = share * highest(lowHz, highHz).cents();
    return IntStream.rangeClosed(bin(lowHz), bin(highHz))
        .filter(k -> magnitudes[k] > least)
        .filter(k -> magnitudes[k] > magnitudes[k - 1] && magnitudes[k] >= magnitudes[k + 1])
        .mapToObj(k -> new Peak(k * binHz, magnitudes[k]))
        .toArray(Peak[]::new);
  }

  public double energy(double lowHz, double highHz) {
    double energy = 0;
    for (int k = bin(lowHz); k <= bin(highHz); k++) {
      energy += magnitudes[k] * magnitudes[k];
    }
    return energy;
  }

  private int bin(double hz) {
    return (int) Math.max(1, Math.round(hz / binHz));
  }
}
