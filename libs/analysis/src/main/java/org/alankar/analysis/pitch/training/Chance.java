package org.alankar.analysis.pitch.training;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. */
final class Chance {
  private final SplittableRandom random;

  Chance(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean of(double probability) {
    return random.nextDouble() < probability;
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Every octave of the range is as likely as any other. */
  double scaleBetween(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double gaussian() {
    return random.nextGaussian();
  }

  <T> T among(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
