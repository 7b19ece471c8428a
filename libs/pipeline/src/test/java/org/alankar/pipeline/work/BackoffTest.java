package org.alankar.pipeline.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BackoffTest {
  private final Backoff backoff = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(5));

  @Property(seed = "1", tries = 100)
  void theThirdWaitIsAboutNineTimesTheFirst(@ForAll long seed) {
    assertThat(backoff.after(3, new Random(seed)))
        .isBetween(Duration.ofMillis(14_400), Duration.ofSeconds(18));
  }

  @Property(seed = "1", tries = 100)
  void noWaitPassesTheLongest(@ForAll @IntRange(min = 1) int failures, @ForAll long seed) {
    assertThat(backoff.after(failures, new Random(seed)))
        .isBetween(Duration.ofMillis(1600), Duration.ofMinutes(5));
  }
}
