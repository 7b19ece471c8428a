package org.alankar.cli.ornaments;

import static org.alankar.cli.batch.TextTable.number;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alankar.analysis.agreement.ConfusionMatrix;
import org.alankar.analysis.ornament.RatingTree;
import org.alankar.analysis.ornament.calibration.Calibration;
import org.alankar.cli.batch.TextTable;

/** A calibration for a person. */
final class CalibrationText {
  private CalibrationText() {}

  static void print(Calibration fitted, RatingTree tree, PrintWriter out) {
    out.printf(
        "%s gamaks, cross-validated in %s folds of takes. Rows: the judges. Columns: Alankar.%n%n",
        fitted.gamaks(), fitted.folds());
    print("The tree in use", fitted.before(), out);
    print(
        "Linear, with the glide's weight at " + number(fitted.glideWeight(), 2),
        fitted.linear(),
        out);
    print("A tree on the decisions", fitted.byDecisions(), out);
    print("A tree on the measures", fitted.byMeasures(), out);
    out.println("The fitted tree, whose first matching line counts:");
    for (RatingTree.Rule rule : tree.rules()) {
      String when =
          rule.when().stream().map(CalibrationText::words).collect(Collectors.joining(" and "));
      out.println("  " + rule.rating().label() + (when.isEmpty() ? " otherwise" : " if " + when));
    }
    out.println();
  }

  private static void print(String method, ConfusionMatrix matrix, PrintWriter out) {
    out.println(method + ": " + number(100 * (1 - matrix.accuracy()), 1) + "% misclassified");
    TextTable table = new TextTable("", "good", "medium", "bad");
    for (int row = 0; row < matrix.labels().size(); row++) {
      table.row(
          Stream.concat(Stream.of(matrix.labels().get(row)), matrix.counts().get(row).stream())
              .toArray());
    }
    table.print(out);
    out.println();
  }

  private static String words(RatingTree.Condition condition) {
    return condition.feature().name().toLowerCase(Locale.ROOT)
        + " is at most "
        + number(condition.atMost(), 2);
  }
}
