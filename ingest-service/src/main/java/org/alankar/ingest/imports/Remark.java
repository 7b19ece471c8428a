package org.alankar.ingest.imports;

/**
 * What an import has to say about one row or file.
 *
 * @param where a row of the roster, such as "Row 7", or the path of a file
 */
public record Remark(String where, String message) {
  static Remark onRow(int row, String message) {
    return new Remark("Row " + row, message);
  }
}
