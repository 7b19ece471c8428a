package org.alankar.analysis.audio;

import java.time.Duration;

/** The largest recording that is analysed. */
public record Limits(long maxBytes, Duration maxDuration) {
  public static final Limits DEFAULT = new Limits(200L << 20, Duration.ofMinutes(20));

  public Limits {
    if (maxBytes <= 0 || maxDuration.isNegative() || maxDuration.isZero()) {
      throw new IllegalArgumentException("The size and length limits must be above zero.");
    }
  }
}
