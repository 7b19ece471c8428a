package org.alankar.analysis.alignment;

import java.util.Arrays;

/**
 * A way through a reference and a take, by the reference's slices.
 *
 * @param enters for each slice, the first slice of the take that goes with it
 * @param leaves for each slice, the slice of the take after its last
 * @param skipped for each slice, whether the singer left it out
 * @param saving what the path saves over matching nothing, as a share of the most it could save
 */
@SuppressWarnings("ArrayRecordComponent")
record Path(
    Timeline reference,
    Timeline take,
    int[] enters,
    int[] leaves,
    boolean[] skipped,
    double saving) {
  /** Tempo is read over stretches this long: a few notes, so that few of them hold a slip. */
  private static final double TEMPO_SPAN_SECONDS = 1.2;

  int sliceAt(double referenceSeconds) {
    int slice = (int) (referenceSeconds / reference.sliceSeconds());
    return Math.max(0, Math.min(enters.length - 1, slice));
  }

  double entersSeconds(int slice) {
    return enters[slice] * take.sliceSeconds();
  }

  double leavesSeconds(int slice) {
    return leaves[slice] * take.sliceSeconds();
  }

  /** Seconds of the take for each second of the reference: the median over what was sung. */
  double stretch() {
    float[] voicing = reference.voicing();
    int[] sung = new int[enters.length];
    int count = 0;
    for (int slice = 0; slice < enters.length; slice++) {
      if (!skipped[slice] && voicing[slice] >= 0.5) {
        sung[count++] = slice;
      }
    }
    int wanted = Math.max(4, (int) (TEMPO_SPAN_SECONDS / reference.sliceSeconds()));
    int span = Math.min(wanted, count * 2 / 3);
    if (span < 1) {
      return take.sliceSeconds() / reference.sliceSeconds();
    }
    double[] slopes = new double[count - span];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] =
          (entersSeconds(sung[i + span]) - entersSeconds(sung[i]))
              / ((sung[i + span] - sung[i]) * reference.sliceSeconds());
    }
    Arrays.sort(slopes);
    return slopes[slopes.length / 2];
  }
}
