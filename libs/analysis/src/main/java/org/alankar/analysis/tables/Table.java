package org.alankar.analysis.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.alankar.analysis.findings.BadInputException;

/**
 * A table as people save it: in any of the usual encodings, with any separator, decimal points or
 * commas, and perhaps a header, titles above it and empty rows.
 *
 * @param rows the data, without titles, header, comments and empty rows
 * @param separator between cells; a space stands for any run of white space
 */
public record Table(Header header, List<Row> rows, char separator) {
  public static final int MAX_ROWS = 100_000;

  public Table {
    rows = List.copyOf(rows);
  }

  /**
   * Reads a table of up to {@value #MAX_ROWS} rows.
   *
   * @param expectedNames names that its columns may have. They tell the header from a title or from
   *     data for certain; without a match, the header is the fullest row above the first numbers.
   */
  public static Table read(byte[] content, String... expectedNames) throws BadInputException {
    return read(TextFile.decode(content), MAX_ROWS, expectedNames);
  }

  /** Reads text from {@link TextFile#decode}. */
  public static Table read(String text, int maxRows, String... expectedNames)
      throws BadInputException {
    TableReader reader = new TableReader(text, expectedNames);
    List<Row> rows = new ArrayList<>();
    for (Row row = reader.next(); row != null; row = reader.next()) {
      if (rows.size() == maxRows) {
        throw new BadInputException(
            String.format(Locale.ROOT, "The table is longer than the limit of %,d rows.", maxRows));
      }
      rows.add(row);
    }
    return new Table(reader.header(), rows, reader.separator());
  }

  /** See {@link Header#column}. */
  public int column(String... names) throws BadInputException {
    return header.column(names);
  }

  /** See {@link Header#find}. */
  public OptionalInt find(String... names) throws BadInputException {
    return header.find(names);
  }
}
