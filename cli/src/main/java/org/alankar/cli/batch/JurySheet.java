package org.alankar.cli.batch;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.tables.Row;
import org.alankar.analysis.tables.Table;

/** What people put in a sheet of ratings besides the ratings, and how they spell its names. */
public final class JurySheet {
  private static final String SUMS = "mean|average|avg|median|total|sum";
  private static final Pattern SUMMARY_ROW = Pattern.compile("(grand )?(" + SUMS + ")s?:?");
  private static final Pattern DERIVED_COLUMN =
      Pattern.compile("(?i)(.*[^\\p{L}])?(" + SUMS + "|rank)([^\\p{L}].*)?");
  private static final Pattern COUNTING_COLUMN = Pattern.compile("(?i)#|no\\.?|nr\\.?|id|age|year");

  private JurySheet() {}

  /** As {@link Table#read}, without the rows of totals and means at the foot. */
  public static Table read(byte[] content, String... expectedNames) throws BadInputException {
    Table table = Table.read(content, expectedNames);
    List<Row> rows = table.rows();
    int end = rows.size();
    while (end > 0 && isSummary(rows.get(end - 1))) {
      end--;
    }
    return new Table(table.header(), rows.subList(0, end), table.separator());
  }

  /**
   * The same for every way of typing a name: capitals, spaces, forms of Unicode and a closing full
   * stop.
   */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\h]+", " ")
        .strip()
        .replaceFirst("\\.$", "");
  }

  /** Whether a column is worked out from the judges' own. */
  public static boolean isDerived(String columnName) {
    return DERIVED_COLUMN.matcher(columnName).matches();
  }

  /** Whether a column's numbers are no ratings at all. */
  public static boolean isCounting(String columnName) {
    return COUNTING_COLUMN.matcher(columnName).matches();
  }

  private static boolean isSummary(Row row) {
    String label = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return SUMMARY_ROW.matcher(key(label)).matches();
  }
}
