package org.alankar.cli.agreement;

import static org.alankar.cli.batch.TextTable.number;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alankar.analysis.agreement.Agreement;
import org.alankar.analysis.agreement.ConfusionMatrix;
import org.alankar.cli.batch.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * How far some raters agree.
 *
 * @param takes those that every rater rated, which are the ones that W is computed on
 */
record Findings(List<String> raters, int takes, double kendallsW, List<Comparison> comparisons) {
  /** More classes than this are a continuous scale, on which a matrix shows nothing. */
  private static final int MOST_CLASSES = 12;

  /** One rater against the truth, or against the mean of the others. */
  record Comparison(
      String rater,
      String against,
      int takes,
      double spearmanRho,
      double meanAbsoluteError,
      @Nullable Double accuracy,
      @Nullable ConfusionMatrix confusion) {}

  /**
   * Compares the raters.
   *
   * @param truth the rater that the others are held against; −1 holds each against the rest
   * @param scale the words that the ratings 1, 2 and so on stand for; empty for plain numbers
   */
  static Findings of(List<String> raters, double[][] ratings, int truth, List<String> scale) {
    List<Comparison> comparisons = new ArrayList<>();
    for (int rater = 0; rater < ratings.length; rater++) {
      if (rater != truth) {
        double[] standard = truth < 0 ? Agreement.meanOfOthers(ratings, rater) : ratings[truth];
        double[][] pair = Agreement.completeTakes(standard, ratings[rater]);
        ConfusionMatrix confusion = confusion(pair, scale);
        comparisons.add(
            new Comparison(
                raters.get(rater),
                truth < 0 ? "the others' mean" : raters.get(truth),
                pair[0].length,
                Agreement.spearman(pair[0], pair[1]),
                Agreement.meanAbsoluteError(pair[0], pair[1]),
                confusion == null ? null : confusion.accuracy(),
                confusion));
      }
    }
    int complete = Agreement.completeTakes(ratings)[0].length;
    return new Findings(raters, complete, Agreement.kendallsW(ratings), comparisons);
  }

  void print(PrintWriter out) {
    out.printf(
        "Kendall's W: %s (%d raters, %d takes rated by all)%n%n",
        number(kendallsW, 3), raters.size(), takes);
    TextTable table =
        new TextTable("rater", "against", "takes", "Spearman's rho", "mean error", "same class");
    for (Comparison row : comparisons) {
      Double accuracy = row.accuracy();
      table.row(
          row.rater(),
          row.against(),
          row.takes(),
          number(row.spearmanRho(), 3),
          number(row.meanAbsoluteError(), 3),
          accuracy == null ? null : number(100 * accuracy, 1) + "%");
    }
    table.print(out);
    for (Comparison row : comparisons) {
      if (row.confusion() != null) {
        out.println();
        out.println(
            TextTable.printable("Rows: " + row.against() + ". Columns: " + row.rater() + "."));
        print(row.confusion(), out);
      }
    }
  }

  private static void print(ConfusionMatrix matrix, PrintWriter out) {
    List<String> labels = matrix.labels();
    TextTable table =
        new TextTable(Stream.concat(Stream.of(""), labels.stream()).toArray(String[]::new));
    for (int row = 0; row < labels.size(); row++) {
      table.row(
          Stream.concat(Stream.of(labels.get(row)), matrix.counts().get(row).stream()).toArray());
    }
    table.print(out);
  }

  private static @Nullable ConfusionMatrix confusion(double[][] pair, List<String> scale) {
    long classes =
        Arrays.stream(pair)
            .flatMapToDouble(Arrays::stream)
            .mapToLong(Math::round)
            .distinct()
            .count();
    if (classes == 0 || (scale.isEmpty() && classes > MOST_CLASSES)) {
      return null;
    }
    return scale.isEmpty()
        ? ConfusionMatrix.ofGrades(pair[0], pair[1])
        : ConfusionMatrix.of(scale, words(pair[0], scale), words(pair[1], scale));
  }

  private static List<String> words(double[] ratings, List<String> scale) {
    return Arrays.stream(ratings).mapToObj(r -> scale.get((int) Math.round(r) - 1)).toList();
  }
}
