package org.alankar.cli.agreement;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.Row;

/**
 * The ratings of one judge or one model, as they stand in a table.
 *
 * @param rows by take
 * @param usual whether it is compared when the user names no columns
 */
record Rater(String name, int column, Map<String, Row> rows, boolean usual) {
  private static final Set<String> MISSING =
      Set.of("", "-", "?", "na", "n/a", "#n/a", "nan", "null");

  Rater named(String other) {
    return new Rater(other, column, rows, usual);
  }

  Rater onlyByName() {
    return new Rater(name, column, rows, false);
  }

  /** Its ratings as written, in lower case, without the missing ones. */
  List<String> words() {
    return given().stream().map(this::wordIn).toList();
  }

  /** A slip of the keyboard does not turn a column of numbers into one of words. */
  boolean isNumeric() {
    List<Row> given = given();
    return 2 * given.stream().filter(row -> row.isNumber(column)).count() > given.size();
  }

  /**
   * A rating for each take, NaN where there is none.
   *
   * @param scale the words that ratings may be, which count from 1; empty where they are numbers
   */
  double[] ratings(Collection<String> takes, List<String> scale) throws BadInputException {
    for (Row row : given()) {
      if (scale.isEmpty() ? !row.isNumber(column) : !scale.contains(wordIn(row))) {
        throw row.refusal(
            row.quote(column)
                + (" from " + name + " is not ")
                + (scale.isEmpty() ? "a number" : "one of " + String.join(", ", scale)));
      }
    }
    double[] ratings = new double[takes.size()];
    int at = 0;
    for (String take : takes) {
      Row row = rows.get(take);
      if (row == null || MISSING.contains(wordIn(row))) {
        ratings[at++] = Double.NaN;
      } else {
        ratings[at++] = scale.isEmpty() ? row.number(column) : 1 + scale.indexOf(wordIn(row));
      }
    }
    return ratings;
  }

  private List<Row> given() {
    return rows.values().stream()
        .filter(row -> !MISSING.contains(wordIn(row)))
        .sorted(Comparator.comparingInt(Row::line))
        .toList();
  }

  private String wordIn(Row row) {
    return row.text(column).toLowerCase(Locale.ROOT);
  }
}
