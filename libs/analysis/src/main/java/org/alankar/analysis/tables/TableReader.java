package org.alankar.analysis.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.alankar.analysis.findings.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads a table row by row, for one too long to hold as a {@link Table}. */
public final class TableReader {
  /** Titles and the header are looked for in this many rows. */
  private static final int LEADING_ROWS = 30;

  private static final Set<String> USUAL_UNITS = Set.of("", "s", "sec", "seconds", "hz");

  private final RowReader reader;
  private final Deque<Row> readAhead = new ArrayDeque<>();
  private final Header header;

  /** See {@link Table#read} for {@code expectedNames}. */
  public TableReader(String text, String... expectedNames) throws BadInputException {
    Set<String> expected =
        Arrays.stream(expectedNames).map(Header::key).collect(Collectors.toSet());
    reader = new RowReader(text, expected);
    List<Row> leading = new ArrayList<>();
    Row row;
    while (leading.size() < LEADING_ROWS && (row = reader.next()) != null) {
      leading.add(row);
    }
    int headerAt = byName(leading, expected);
    int dataAt = headerAt + 1;
    if (headerAt < 0) {
      int firstNumeric = firstNumeric(leading);
      headerAt = byShape(leading, firstNumeric);
      dataAt = headerAt >= 0 ? headerAt + 1 : firstNumeric < leading.size() ? firstNumeric : 0;
    }
    if (headerAt >= 0 && dataAt < leading.size() && isUnits(leading.get(dataAt))) {
      dataAt++;
    }
    header = new Header(headerAt < 0 ? null : withUnitsJoined(leading.get(headerAt)));
    readAhead.addAll(leading.subList(dataAt, leading.size()));
  }

  public Header header() {
    return header;
  }

  /** Between cells; a space stands for any run of white space. */
  public char separator() {
    return reader.separator();
  }

  /** The next row of data, or null at the end. */
  public @Nullable Row next() throws BadInputException {
    Row row;
    do {
      row = readAhead.isEmpty() ? reader.next() : readAhead.remove();
    } while (row != null && (isComment(row) || row.cells().equals(header.names())));
    int named = header.names().size();
    if (row != null && separator() == ',' && named > 0 && isSplitNumber(row, named)) {
      throw row.refusal(
          "it has "
              + row.cells().size()
              + " cells, and the header "
              + named
              + ". If commas are also its decimal marks, use points, or semicolons between cells");
    }
    return row;
  }

  /** Only the units that are assumed anyway may be passed over. */
  private static boolean isUnits(Row row) {
    return row.cells().stream().map(Header::key).allMatch(USUAL_UNITS::contains);
  }

  private static boolean isComment(Row row) {
    return row.cells().size() == 1 && row.text(0).startsWith("#");
  }

  /** Whether a row is wider than its header, and could be so because commas cut its numbers. */
  private static boolean isSplitNumber(Row row, int named) {
    for (int i = 1; row.cells().size() > named && i < row.cells().size(); i++) {
      if (row.text(i - 1).matches("-?\\d+") && row.text(i).matches("\\d+(\\.\\d+)?")) {
        return true;
      }
    }
    return false;
  }

  /** Where spaces separate, "time (s)" is one name, and the # before a header is none. */
  private Row withUnitsJoined(Row row) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      if (separator() == ' ' && !names.isEmpty() && cell.matches("[(\\[].*")) {
        names.add(names.remove(names.size() - 1) + " " + cell);
      } else if (separator() != ' ' || !cell.equals("#")) {
        names.add(cell);
      }
    }
    return new Row(row.line(), names, '\0');
  }

  /** The first row with the most expected names. A title that holds one of them is too narrow. */
  private static int byName(List<Row> leading, Set<String> expected) {

    int widest = leading.stream().mapToInt(Row::filledCells).max().orElse(0);
    int best = -1;
    long mostNames = 0;
    for (int i = 0; i < leading.size() && !leading.get(i).isTime(0); i++) {
      Row row = leading.get(i);
      long names = row.cells().stream().filter(c -> expected.contains(Header.key(c))).count();
      if (names > mostNames && row.filledCells() >= Math.min(2, widest)) {
        best = i;
        mostNames = names;
      }
    }
    return best;
  }

  /** The first row that holds a number and is no title, such as "Take 3" or "Exported,2024". */
  private static int firstNumeric(List<Row> leading) {
    int usualWidth = leading.isEmpty() ? 0 : leading.get(leading.size() / 2).cells().size();
    boolean startsWithNumbers =
        2 * leading.stream().filter(row -> row.isTime(0)).count() >= leading.size();
    for (int i = 0; i < leading.size(); i++) {
      Row row = leading.get(i);
      boolean wideEnough = row.cells().size() >= Math.min(2, usualWidth);
      // Any other row with numbers in place is data, however faulty: it must not vanish as a title.
      if (wideEnough && row.holdsANumber() && (!startsWithNumbers || !isProse(row))) {
        return i;
      }
    }
    return leading.size();
  }

  private static boolean isProse(Row row) {
    return row.text(0).matches("(?U)[#\\p{L}]\\D*");
  }

  /** The fullest row above the numbers: the last such, or the first in a table of words alone. */
  private static int byShape(List<Row> leading, int firstNumeric) {
    boolean wordsAlone = firstNumeric == leading.size();
    int best = -1;
    int fullest = wordsAlone ? 1 : Math.min(2, leading.get(firstNumeric).cells().size());
    for (int i = 0; i < firstNumeric; i++) {
      int filled = leading.get(i).filledCells();
      if (filled > fullest || (filled == fullest && (best < 0 || !wordsAlone))) {
        best = i;
        fullest = filled;
      }
    }
    return best;
  }
}
