package org.alankar.analysis.pitch.scorer;

import java.util.Arrays;

/** A linear map. Values are held a row a channel and a column a candidate. */
final class Layer {
  /** Columns worked on together, so that their rows stay in the processor's cache. */
  private static final int TILE = 1024;

  /** A row an output: the weight of each input, then the bias. */
  final float[][] weights;

  final int inputs;

  Layer(int inputs, int outputs) {
    this.inputs = inputs;
    weights = new float[outputs][inputs + 1];
  }

  void apply(float[][] input, float[][] output, int columns) {
    for (int from = 0; from < columns; from += TILE) {
      int to = Math.min(columns, from + TILE);
      for (int row = 0; row < weights.length; row++) {
        Arrays.fill(output[row], from, to, weights[row][inputs]);
        Rows.addWeighted(input, weights[row], inputs, output[row], from, to);
      }
    }
  }
}
