package org.alankar.cli.pitch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.alankar.analysis.pitch.Contour;

/** A contour as {@code time_s,hz,confidence}. A formatter would cost more than the tracking. */
final class ContourCsv {
  private static final byte[] HEADER = "time_s,hz,confidence\n".getBytes(StandardCharsets.US_ASCII);
  private static final int LONGEST_ROW = 32;

  private final byte[] text;
  private int length;

  private ContourCsv(int rows) {
    text = Arrays.copyOf(HEADER, HEADER.length + rows * LONGEST_ROW);
    length = HEADER.length;
  }

  static byte[] of(Contour contour) {
    ContourCsv csv = new ContourCsv(contour.frames());
    for (int frame = 0; frame < contour.frames(); frame++) {
      csv.add(Contour.secondsAt(frame), 100, ',');
      csv.add(contour.hz(frame), contour.isVoiced(frame) ? 1000 : 1, ',');
      csv.add(contour.confidence(frame), 100, '\n');
    }
    return Arrays.copyOf(csv.text, csv.length);
  }

  /** Adds a number that is not negative, rounded to one part in {@code parts}, a power of ten. */
  private void add(double value, int parts, char end) {
    long steps = Math.round(value * parts);
    long place = parts;
    while (place * 10 <= steps) {
      place *= 10;
    }
    for (; place > 0; place /= 10) {
      if (place * 10 == parts) {
        text[length++] = '.';
      }
      text[length++] = (byte) ('0' + steps / place % 10);
    }
    text[length++] = (byte) end;
  }
}
