package org.alankar.analysis.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Losses from 0 to 1, each with a weight, and two ways to sum them up. Neither depends on how many
 * there are, so a song and a five-second melody are measured alike, and neither falls when a loss
 * grows.
 */
final class Losses {
  /** About the notes of one phrase, and of the melodies that the built-in model was fitted on. */
  private static final int PHRASE = 12;

  private record Loss(double value, double weight) {}

  private final List<Loss> losses = new ArrayList<>();
  private double totalWeight;

  void add(double value, double weight) {
    losses.add(new Loss(value, weight));
    totalWeight += weight;
  }

  double mean() {
    double sum = 0;
    for (Loss loss : losses) {
      sum += loss.value() * loss.weight();
    }
    return totalWeight > 0 ? sum / totalWeight : 0;
  }

  /** The worst loss to expect among a phrase's worth drawn at random: juries remember the worst. */
  double worst() {
    losses.sort(Comparator.comparingDouble(Loss::value));
    double expected = 0;
    double weight = 0;
    double chanceBelow = 0;
    for (Loss loss : losses) {
      weight += loss.weight();
      double chance = totalWeight > 0 ? Math.pow(weight / totalWeight, PHRASE) : 0;
      expected += loss.value() * (chance - chanceBelow);
      chanceBelow = chance;
    }
    return expected;
  }
}
