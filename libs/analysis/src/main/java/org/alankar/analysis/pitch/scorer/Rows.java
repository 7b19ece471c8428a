package org.alankar.analysis.pitch.scorer;

/** Weighted sums of long rows, in loops plain enough for the compiler to vectorise. */
public final class Rows {
  private Rows() {}

  /** Adds the first {@code count} rows, each times its weight, to {@code sum}. */
  public static void addWeighted(
      float[][] rows, float[] weights, int count, float[] sum, int from, int to) {
    int last = count - 1;
    for (int i = 0; i < count; i += 4) {
      addFour(
          rows[i],
          rows[Math.min(i + 1, last)],
          rows[Math.min(i + 2, last)],
          rows[Math.min(i + 3, last)],
          weights[i],
          i + 1 < count ? weights[i + 1] : 0,
          i + 2 < count ? weights[i + 2] : 0,
          i + 3 < count ? weights[i + 3] : 0,
          sum,
          from,
          to);
    }
  }

  /** Four rows a pass, because reading and writing the sum is most of the cost. */
  private static void addFour(
      float[] a,
      float[] b,
      float[] c,
      float[] d,
      float timesA,
      float timesB,
      float timesC,
      float timesD,
      float[] sum,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      sum[i] += (timesA * a[i] + timesB * b[i]) + (timesC * c[i] + timesD * d[i]);
    }
  }
}
