package org.alankar.analysis.tables;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a text one by one, titles and header included, but not the empty ones. */
final class RowReader {
  private static final int LONGEST_LINE = 100_000;

  private final Dialect dialect;
  private final Iterator<String> lines;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int linesRead;

  RowReader(String text, Set<String> expectedNames) throws BadInputException {
    checkLineLengths(text);
    dialect = Dialect.of(text, expectedNames);
    lines = text.lines().iterator();
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(dialect.separator())
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try {
      parser = format.parse(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  char separator() {
    return dialect.separator();
  }

  /** The next row that holds anything, or null at the end. */
  @Nullable Row next() throws BadInputException {
    while (true) {
      int line = linesRead + 1;
      List<String> raw = nextCells();
      if (raw == null) {
        return null;
      }
      List<String> cells = new ArrayList<>(raw.size());
      for (String cell : raw) {
        cells.add(clean(cell));
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty() && !(line == 1 && cells.get(0).startsWith("sep="))) {
        return new Row(line, cells, dialect.otherMark());
      }
    }
  }

  private @Nullable List<String> nextCells() throws BadInputException {
    if (dialect.separator() == ' ') {
      linesRead++;
      return lines.hasNext() ? Dialect.split(lines.next(), ' ') : null;
    }
    try {
      List<String> cells = records.hasNext() ? List.of(records.next().values()) : null;
      linesRead = (int) parser.getCurrentLineNumber();
      return cells;
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "Line " + (linesRead + 1) + ": a quotation mark opens a cell, and none closes it.");
    }
  }

  /** Trims spaces of every kind, and the apostrophe that keeps a spreadsheet from computing. */
  private static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    if (to - from > 1 && cell.charAt(from) == '\'' && CsvWriter.startsAFormula(cell, from + 1)) {
      from++;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == 0x200b));
  }

  private static void checkLineLengths(String text) throws BadInputException {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      if (end - start > LONGEST_LINE) {
        throw new BadInputException(
            "Line " + line + ": it is longer than " + LONGEST_LINE + " characters.");
      }
      start = end + 1;
    }
  }
}
