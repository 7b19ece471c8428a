package org.alankar.analysis.pitch.training;

import org.alankar.analysis.pitch.Cents;
import org.alankar.analysis.pitch.Contour;
import org.alankar.analysis.pitch.Frames;

/** A voice and its true pitch. */
final class Singing {
  final float[] samples;

  /** By frame: 0 where nobody sings, NaN where unknown. */
  final double[] cents;

  Singing(float[] samples, double[] cents) {
    this.samples = samples;
    this.cents = cents;
  }

  static Singing none(double seconds) {
    int frames = Contour.frameAt(seconds);
    return new Singing(new float[frames * Frames.HOP], new double[frames]);
  }

  /** A clip played faster, and so higher, by a ratio. */
  static Singing of(Clip clip, double ratio) {
    float[] samples = Sounds.faster(clip.solo().samples(), ratio);
    double shift = Cents.OCTAVE * Math.log(ratio) / Math.log(2);
    double[] cents = new double[samples.length / Frames.HOP];
    for (int frame = 0; frame < cents.length; frame++) {
      double labelled = clip.labels().centsAt(Contour.secondsAt(frame) * ratio);
      cents[frame] = labelled == 0 ? 0 : labelled + shift;
    }
    return new Singing(samples, cents);
  }

  /**
   * Makes every other period weaker for moments, as a rough voice does. The note stays the same.
   */
  void roughen(Chance chance) {
    double phase = 0;
    for (int start = chance.below(Sounds.RATE); start < samples.length; ) {
      int length = Sounds.samples(chance.between(0.1, 0.7));
      double depth = chance.scaleBetween(0.08, 0.6);
      for (int i = start; i < Math.min(cents.length * Frames.HOP, start + length); i++) {
        double pitch = cents[i / Frames.HOP];
        if (pitch > 0) {
          phase += Math.PI * Cents.toHz(pitch) / Sounds.RATE;
          double fade = Math.min(1, Math.min(i - start, start + length - i) / (double) Frames.HOP);
          samples[i] *= (float) (1 + depth * fade * Math.sin(phase));
        }
      }
      start += length + Sounds.samples(chance.between(0.3, 2));
    }
  }
}
