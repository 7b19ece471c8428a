package org.alankar.analysis.ornament;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A classification tree for gamaks, written as its leaves from left to right. The first rule whose
 * conditions all hold gives the rating, and the last has none.
 */
public record RatingTree(@JsonValue List<Rule> rules) {
  private static final int MOST_RULES = 256;

  /** The tree on the two decisions (Gupta and Rao, figure 18). */
  static final RatingTree OF_THE_THESIS =
      new RatingTree(
          List.of(
              new Rule(List.of(new Condition(Feature.OSCILLATION, null, 0.25)), Rating.BAD),
              new Rule(List.of(new Condition(Feature.OSCILLATION, null, 0.75)), Rating.MEDIUM),
              new Rule(List.of(new Condition(Feature.GLIDE, null, 0.5)), Rating.MEDIUM),
              new Rule(List.of(), Rating.GOOD)));

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public RatingTree {
    if (rules.isEmpty() || rules.size() > MOST_RULES || rules.stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("A tree has 1 to " + MOST_RULES + " rules.");
    }
    if (!rules.get(rules.size() - 1).when().isEmpty()) {
      throw new IllegalArgumentException("The last rule rates what is left, so it has no when.");
    }
    rules = List.copyOf(rules);
  }

  /** What a tree may ask about: the two decisions, or the three measures behind them. */
  public enum Feature {
    GLIDE,
    OSCILLATION,
    TREND_R2,
    AMPLITUDE_RATIO,
    RATE_RATIO
  }

  /** Holds where the feature is above one bound and at most the other. Either may be absent. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Condition(Feature feature, @Nullable Double above, @Nullable Double atMost) {
    public Condition {
      if (feature == null || (above == null && atMost == null)) {
        throw new IllegalArgumentException("A condition needs a feature, and above or at_most.");
      }
    }

    private boolean holdsFor(double value) {
      return (above == null || value > above) && (atMost == null || value <= atMost);
    }
  }

  /** One leaf. */
  public record Rule(List<Condition> when, Rating rating) {
    public Rule {
      when = when == null ? List.of() : when;
      if (rating == null || rating == Rating.NOT_SUNG || when.stream().anyMatch(Objects::isNull)) {
        throw new IllegalArgumentException(
            "A rule has conditions, and a rating of good, medium or bad.");
      }
      when = List.copyOf(when);
    }
  }

  public Rating rate(ToDoubleFunction<Feature> values) {
    return rules.stream()
        .filter(r -> r.when().stream().allMatch(c -> c.holdsFor(values.applyAsDouble(c.feature()))))
        .findFirst()
        .orElseThrow()
        .rating();
  }
}
