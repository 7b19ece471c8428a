package org.alankar.analysis.alignment;

import org.alankar.analysis.pitch.Contour;

/** A contour cut into equal slices. Slice {@code i} starts at {@code i * sliceSeconds}. */
record Timeline(Contour contour, double sliceSeconds) {
  int slices() {
    return Math.max(1, (int) Math.ceil(contour.durationSeconds() / sliceSeconds));
  }

  int firstFrame(int slice) {
    return Contour.frameAt(slice * sliceSeconds);
  }

  /** The frame after a slice's last; a slice has at least one. */
  int endFrame(int slice) {
    return Math.max(firstFrame(slice) + 1, firstFrame(slice + 1));
  }

  int middleFrame(int slice) {
    return (firstFrame(slice) + endFrame(slice)) / 2;
  }

  /** For each slice, the share of it that is voiced. */
  float[] voicing() {
    float[] voicing = new float[slices()];
    for (int slice = 0; slice < voicing.length; slice++) {
      int from = firstFrame(slice);
      int to = endFrame(slice);
      int voiced = 0;
      for (int frame = from; frame < to; frame++) {
        voiced += contour.isVoiced(frame) ? 1 : 0;
      }
      voicing[slice] = voiced / (float) (to - from);
    }
    return voicing;
  }
}
