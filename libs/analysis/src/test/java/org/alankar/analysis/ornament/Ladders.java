package org.alankar.analysis.ornament;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.alankar.analysis.ornament.Lesson.Figure;

/** Spoils an ornament step by step. */
final class Ladders {
  private Ladders() {}

  /** The first step is good, no step is rated above the one before, and the last has fallen. */
  static void assertFalls(
      Lesson lesson, Rating to, DoubleFunction<Figure> spoilt, double... steps) {
    List<Rating> ratings =
        Arrays.stream(steps).mapToObj(step -> lesson.rate(spoilt.apply(step)).rating()).toList();
    assertThat(ratings).as(Arrays.toString(steps)).isSorted().startsWith(Rating.GOOD);
    assertThat(ratings.get(steps.length - 1))
        .isGreaterThanOrEqualTo(to)
        .isNotEqualTo(Rating.NOT_SUNG);
  }
}
