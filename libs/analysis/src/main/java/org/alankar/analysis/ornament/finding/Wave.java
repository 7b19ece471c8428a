package org.alankar.analysis.ornament.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.alankar.analysis.ornament.curve.Span;
import org.alankar.analysis.pitch.Contour;

/**
 * Two cycles of a sine on a straight slope, fitted to a window of a line by least squares.
 *
 * @param fit the share of what the slope leaves that the sine explains, from 0 to 1. A single
 *     change of note looks like one cycle, so it cannot fill two.
 * @param extentCents the sine's amplitude
 */
record Wave(Span span, double rateHz, double fit, double extentCents, double centsPerSecond) {
  private static final double SLOWEST_HZ = 2.6;
  private static final double FASTEST_HZ = 12.5;
  private static final double RATE_STEP = 1.08;
  private static final double CYCLES = 2;

  /** No finder has a use for less. */
  private static final double LEAST_FIT = 0.5;

  /** Steady notes of trained singers waver by up to this much. */
  private static final double LEAST_EXTENT_CENTS = 12;

  private static final List<Basis> BASES =
      DoubleStream.iterate(SLOWEST_HZ, hz -> hz <= FASTEST_HZ, hz -> hz * RATE_STEP)
          .mapToObj(Basis::new)
          .toList();

  /** Every window, at every rate, that holds a wave. */
  static List<Wave> in(double[] cents) {
    List<Wave> waves = new ArrayList<>();
    for (Basis basis : BASES) {
      for (int from = 0; from + basis.frames <= cents.length; from++) {
        basis.tryAt(cents, from, waves);
      }
    }
    return waves;
  }

  /** Which frames lie in a wave, once {@code edgeShare} of its window is cut from either end. */
  static boolean[] cover(List<Wave> waves, int frames, double edgeShare) {
    boolean[] covered = new boolean[frames];
    for (Wave wave : waves) {
      Span middle = wave.span.widened(-(int) Math.round(edgeShare * wave.span.frames()));
      Arrays.fill(covered, middle.from(), middle.to(), true);
    }
    return covered;
  }

  int centre() {
    return (span.from() + span.to()) / 2;
  }

  /** A slope, a cosine and a sine of unit length, at right angles to each other and to a level. */
  private static final class Basis {
    final double rateHz;
    final int frames;
    final double[] slope;
    final double[] cosine;
    final double[] sine;

    Basis(double rateHz) {
      this.rateHz = rateHz;
      frames = Contour.frameAt(CYCLES / rateHz);
      double turn = 2 * Math.PI * rateHz * Contour.HOP_SECONDS;
      double[] time = new double[frames];
      Arrays.setAll(time, i -> i - (frames - 1) / 2.0);
      double[] level = new double[frames];
      Arrays.fill(level, 1 / Math.sqrt(frames));
      slope = unit(time.clone(), level);
      cosine = unit(Arrays.stream(time).map(t -> Math.cos(turn * t)).toArray(), level);
      sine = unit(Arrays.stream(time).map(t -> Math.sin(turn * t)).toArray(), slope);
    }

    void tryAt(double[] cents, int from, List<Wave> waves) {
      double sum = 0;
      double squares = 0;
      double onSlope = 0;
      double onCosine = 0;
      double onSine = 0;
      for (int i = 0; i < frames; i++) {
        double value = cents[from + i] - cents[from];
        sum += value;
        squares += value * value;
        onSlope += value * slope[i];
        onCosine += value * cosine[i];
        onSine += value * sine[i];
      }
      double explained = onCosine * onCosine + onSine * onSine;
      double extent = Math.sqrt(2 * explained / frames);
      double fit = explained / (squares - sum * sum / frames - onSlope * onSlope);
      if (extent >= LEAST_EXTENT_CENTS && fit >= LEAST_FIT) {
        double centsPerSecond = onSlope * (slope[1] - slope[0]) / Contour.HOP_SECONDS;
        waves.add(new Wave(new Span(from, from + frames), rateHz, fit, extent, centsPerSecond));
      }
    }

    /** Takes the part along {@code other} out of a vector, and scales the rest to unit length. */
    private static double[] unit(double[] vector, double[] other) {
      double along = dot(vector, other);
      Arrays.setAll(vector, i -> vector[i] - along * other[i]);
      double length = Math.sqrt(dot(vector, vector));
      Arrays.setAll(vector, i -> vector[i] / length);
      return vector;
    }

    private static double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += a[i] * b[i];
      }
      return sum;
    }
  }
}
