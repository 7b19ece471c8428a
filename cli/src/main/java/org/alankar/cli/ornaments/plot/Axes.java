package org.alankar.cli.ornaments.plot;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.alankar.cli.batch.TextTable;

/** A framed part of a picture, with its scales. */
record Axes(Svg svg, Scale x, Scale y) {
  /** Values from {@code low} to {@code high}, laid from one pixel to another. */
  record Scale(double low, double high, double lowPixel, double highPixel) {
    double pixel(double value) {
      double share = (Math.max(low, Math.min(high, value)) - low) / (high - low);
      return lowPixel + share * (highPixel - lowPixel);
    }

    /** The least of 1, 2 and 5 times a power of ten that leaves so many pixels between ticks. */
    double roundStep(double pixels) {
      double least = pixels * (high - low) / Math.abs(highPixel - lowPixel);
      double power = Math.pow(10, Math.floor(Math.log10(least)));
      return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    double[] ticks(double step) {
      long first = (long) Math.ceil(low / step - 1e-9);
      double[] ticks = new double[(int) (Math.floor(high / step + 1e-9) - first + 1)];
      Arrays.setAll(ticks, i -> (first + i) * step);
      return ticks;
    }
  }

  /** Shades a stretch of the horizontal scale. */
  void band(double from, double to, String style) {
    svg.box(x.pixel(from), y.highPixel, x.pixel(to) - x.pixel(from), height(), style);
  }

  /** The frame, and a grid with plain numbers. */
  void frame(String xUnit) {
    double step = y.roundStep(22);
    frame(xUnit, step, value -> TextTable.number(value, step < 1 ? 1 : 0));
  }

  void frame(String xUnit, double yStep, DoubleFunction<String> yLabel) {
    for (double value : y.ticks(yStep)) {
      double at = y.pixel(value);
      svg.line(new double[] {x.lowPixel, x.highPixel}, new double[] {at, at}, "grid");
      svg.text(x.lowPixel - 4, at + 3, "small end", yLabel.apply(value));
    }
    double step = x.roundStep(45);
    for (double value : x.ticks(step)) {
      String label = TextTable.number(value, step < 0.1 ? 2 : step < 1 ? 1 : 0) + " " + xUnit;
      svg.text(x.pixel(value), y.lowPixel + 12, "small middle", label);
    }
    svg.box(x.lowPixel, y.highPixel, x.highPixel - x.lowPixel, height(), "frame");
  }

  /** Words above the frame, from its left edge. */
  void caption(String words) {
    svg.text(x.lowPixel, y.highPixel - 5, "small", words);
  }

  /** Values at even steps of the horizontal scale, from {@code start}. */
  void curve(double[] values, double start, double step, String style) {
    double[] across = new double[values.length];
    Arrays.setAll(across, i -> x.pixel(start + i * step));
    svg.line(across, Arrays.stream(values).map(y::pixel).toArray(), style);
  }

  private double height() {
    return y.lowPixel - y.highPixel;
  }
}
