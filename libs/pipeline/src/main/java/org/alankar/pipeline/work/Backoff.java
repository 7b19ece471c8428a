package org.alankar.pipeline.work;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** Waits that triple from one failure to the next, spread so that jobs do not return together. */
public record Backoff(Duration first, Duration longest) {
  private static final double GROWTH = 3;
  private static final double SPREAD = 0.2;

  public Backoff {
    if (first.isNegative() || first.isZero() || longest.compareTo(first) < 0) {
      throw new IllegalArgumentException("The first wait must be above zero, and not the longest.");
    }
  }

  /** The wait after a number of failures, counted from 1. */
  public Duration after(int failures, RandomGenerator random) {
    double millis =
        Math.min((double) longest.toMillis(), first.toMillis() * Math.pow(GROWTH, failures - 1));
    return Duration.ofMillis(Math.round(millis * (1 - SPREAD * random.nextDouble())));
  }
}
