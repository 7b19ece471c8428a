package org.alankar.cli.batch;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table for a person at a terminal. Columns of numbers are aligned to the right. */
public final class TextTable {
  private static final String ABSENT = "-";
  private static final Pattern NUMERIC = Pattern.compile("[-+]?[\\d.:]*%?");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... header) {
    row((Object[]) header);
  }

  /** A number with a fixed count of decimals, or a dash for null and NaN. */
  public static String number(@Nullable Double value, int decimals) {
    if (value == null || !Double.isFinite(value)) {
      return ABSENT;
    }
    return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceAll("^-(?=[0.]+$)", "");
  }

  /** As {@link #number}, with a plus before what is above zero. */
  public static String signed(@Nullable Double value, int decimals) {
    String text = number(value, decimals);
    return text.matches("-.*|[0.]+") ? text : "+" + text;
  }

  /** A user's text without the control characters that would steer a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Adds a row. A null cell shows as a dash. */
  public void row(@Nullable Object... cells) {
    rows.add(Arrays.stream(cells).map(c -> c == null ? ABSENT : printable(c.toString())).toList());
  }

  public void print(PrintWriter out) {
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[columns];
    boolean[] holdsWords = new boolean[columns];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell = rows.get(r).get(c);
        widths[c] = Math.max(widths[c], width(cell));
        holdsWords[c] |= r > 0 && !NUMERIC.matcher(cell).matches();
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - width(row.get(c)));
        line.append(holdsWords[c] ? row.get(c) + padding : padding + row.get(c)).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Marks above and below a letter, as in Devanagari, take no room of their own. */
  private static int width(String text) {
    return (int)
        text.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
