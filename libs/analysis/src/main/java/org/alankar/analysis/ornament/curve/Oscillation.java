package org.alankar.analysis.ornament.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alankar.analysis.pitch.Contour;

/**
 * What is left of a curve without its trend, and its half-waves between zero crossings (Gupta 2011,
 * 6.3.2).
 */
public final class Oscillation {
  /** From the slowest gamak in a khayal to twice the fastest in the thesis. */
  public static final double LOWEST_HZ = 2;

  public static final double HIGHEST_HZ = 20;

  /** A cubic cannot follow this many cycles, so it leaves them to the oscillation. */
  private static final double CYCLES_PER_CUBIC = 4;

  /** A crossing counts once the curve is this share of its deviation past zero: jitter does not. */
  private static final double CROSSING_SHARE = 0.2;

  private static final double LEAST_CROSSING_CENTS = 1;

  private record HalfWave(double from, double to, double peakCents) {}

  private final double[] trend;
  private final double[] residual;
  private final List<HalfWave> halves;

  private Oscillation(double[] curve, double[] trend) {
    this.trend = trend;
    residual = Curves.minus(curve, trend);
    halves = halvesOf(Curves.smoothed(residual, 1));
  }

  /**
   * Finds the curve's own rate first, by the spectrum of its steps, which a trend hardly enters.
   */
  public static Oscillation of(double[] curve) {
    double[] steps = Curves.steps(Curves.smoothed(curve, 2));
    return near(curve, Spectrum.of(steps).highest(LOWEST_HZ, HIGHEST_HZ).hz());
  }

  /** Takes as trend whatever is much slower than {@code rateHz}. */
  public static Oscillation near(double[] curve, double rateHz) {
    double slowest = Math.min(HIGHEST_HZ / 2, Math.max(LOWEST_HZ, rateHz));
    return new Oscillation(curve, Cubic.trend(curve, Contour.frameAt(CYCLES_PER_CUBIC / slowest)));
  }

  public double[] trend() {
    return trend.clone();
  }

  public double[] residual() {
    return residual.clone();
  }

  public int zeroCrossings() {
    return Math.max(0, halves.size() - 1);
  }

  /** Cycles a second, from the typical half-wave; 0 for a flat curve. */
  public double rateHz() {
    if (halves.size() < 3) {
      return zeroCrossings() / (2 * Contour.secondsAt(residual.length));
    }
    double[] lengths =
        halves.subList(1, halves.size() - 1).stream()
            .mapToDouble(half -> half.to() - half.from())
            .toArray();
    return 1 / (2 * middleMean(lengths) * Contour.HOP_SECONDS);
  }

  /** The mean of the two highest half-waves, which amplitude modulation does not lower. */
  public double peakCents() {
    return halves.stream()
        .mapToDouble(HalfWave::peakCents)
        .sorted()
        .skip(Math.max(0, halves.size() - 2))
        .average()
        .orElse(0);
  }

  /** The swing to either side that is typical of the whole length; a consonant's dip is not. */
  public double extentCents() {
    double[] extents = new double[residual.length];
    for (HalfWave half : halves) {
      Arrays.fill(extents, (int) half.from(), (int) half.to(), half.peakCents());
    }
    double turn = 2 * Math.PI * Math.min(rateHz(), HIGHEST_HZ) * Contour.HOP_SECONDS;
    double smoothingGain = (1 + 2 * Math.cos(turn)) / 3;
    return middleMean(extents) / smoothingGain;
  }

  private static List<HalfWave> halvesOf(double[] wave) {
    double band = Math.max(LEAST_CROSSING_CENTS, CROSSING_SHARE * Math.sqrt(Curves.variance(wave)));
    List<HalfWave> halves = new ArrayList<>();
    double from = 0;
    double crossing = 0;
    double peak = 0;
    for (int i = 0; i < wave.length; i++) {
      if (i > 0 && (wave[i] > 0) != (wave[i - 1] > 0)) {
        crossing = i - wave[i] / (wave[i] - wave[i - 1]);
      }
      if (Math.abs(wave[i]) < band) {
        continue;
      }
      if (peak * wave[i] < 0) {
        halves.add(new HalfWave(from, crossing, Math.abs(peak)));
        from = crossing;
        peak = 0;
      }
      peak = Math.abs(wave[i]) > Math.abs(peak) ? wave[i] : peak;
    }
    if (peak != 0) {
      halves.add(new HalfWave(from, wave.length, Math.abs(peak)));
    }
    return halves;
  }

  /** The mean without the lowest and the highest quarter. */
  private static double middleMean(double[] values) {
    int quarter = values.length / 4;
    return Curves.mean(
        new Span(quarter, values.length - quarter).of(Arrays.stream(values).sorted().toArray()));
  }
}
