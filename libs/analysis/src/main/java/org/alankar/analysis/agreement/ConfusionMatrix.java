package org.alankar.analysis.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How often each class was taken for each other.
 *
 * @param counts a row for each true class and a column for each given one, in the labels' order
 */
public record ConfusionMatrix(List<String> labels, List<List<Integer>> counts) {
  public ConfusionMatrix {
    labels = List.copyOf(labels);
    counts = counts.stream().<List<Integer>>map(List::copyOf).toList();
    int classes = Set.copyOf(labels).size();
    if (labels.size() != classes
        || counts.size() != classes
        || counts.stream().anyMatch(row -> row.size() != classes)) {
      throw new IllegalArgumentException("Each label needs to be unique, with a row and a column.");
    }
  }

  /** Counts pairs of labels. */
  public static ConfusionMatrix of(List<String> labels, List<String> truth, List<String> given) {
    if (truth.size() != given.size()) {
      throw new IllegalArgumentException("Each take needs a true and a given label.");
    }
    int[][] counts = new int[labels.size()][labels.size()];
    for (int take = 0; take < truth.size(); take++) {
      counts[indexOf(truth.get(take), labels)][indexOf(given.get(take), labels)]++;
    }
    return new ConfusionMatrix(
        labels, Arrays.stream(counts).map(row -> Arrays.stream(row).boxed().toList()).toList());
  }

  /**
   * Counts pairs of grades, each rounded to a whole one, with halves going up. The classes are the
   * grades that occur. A take with a NaN is left out.
   */
  public static ConfusionMatrix ofGrades(double[] truth, double[] given) {
    double[][] pair = Agreement.completeTakes(truth, given);
    double[] occurring = Arrays.stream(pair).flatMapToDouble(Arrays::stream).sorted().toArray();
    return of(rounded(occurring).stream().distinct().toList(), rounded(pair[0]), rounded(pair[1]));
  }

  public int count(String truth, String given) {
    return counts.get(indexOf(truth, labels)).get(indexOf(given, labels));
  }

  public int total() {
    return counts.stream().flatMap(List::stream).mapToInt(Integer::intValue).sum();
  }

  /** The share of takes given their true class; NaN if there are none. */
  public double accuracy() {
    return IntStream.range(0, labels.size()).map(i -> counts.get(i).get(i)).sum()
        / (double) total();
  }

  private static List<String> rounded(double[] grades) {
    return Arrays.stream(grades).mapToObj(grade -> Long.toString(Math.round(grade))).toList();
  }

  private static int indexOf(String label, List<String> labels) {
    int index = labels.indexOf(label);
    if (index < 0) {
      throw new IllegalArgumentException(label + " is not one of " + labels + ".");
    }
    return index;
  }
}
