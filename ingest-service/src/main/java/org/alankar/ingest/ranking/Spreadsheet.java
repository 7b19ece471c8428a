package org.alankar.ingest.ranking;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.alankar.analysis.tables.CsvWriter;
import org.alankar.ingest.http.Fields;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The formats of an export. Both are written row by row, and in both a text is never a formula. */
enum Spreadsheet {
  CSV("text/csv; charset=UTF-8") {
    @Override
    void write(OutputStream out, List<String> header, Source source) throws IOException {
      CsvWriter csv = new CsvWriter(out, header);
      source.writeTo(csv::row);
      csv.flush();
    }
  },

  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet") {
    @Override
    void write(OutputStream out, List<String> header, Source source) throws IOException {
      // Not closed on a failure: a workbook that ends early must not look whole.
      Workbook book = new Workbook(out, "Alankar", null);
      Worksheet sheet = book.newWorksheet("Singers");
      sheet.freezePane(0, 1);
      for (int column = 0; column < header.size(); column++) {
        sheet.width(column, COLUMN_CHARACTERS);
      }
      AtomicInteger written = new AtomicInteger();
      Rows rows = cells -> put(sheet, written.getAndIncrement(), cells);
      rows.add(header);
      source.writeTo(rows);
      book.finish();
    }
  };

  private static final int COLUMN_CHARACTERS = 18;
  private static final int ROWS_IN_MEMORY = 500;

  /** Excel reads _x0041_ as the letter A, unless its first underscore is escaped in that way. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final String mediaType;

  Spreadsheet(String mediaType) {
    this.mediaType = mediaType;
  }

  /** Takes a row of numbers, texts and nulls. */
  interface Rows {
    void add(List<? extends @Nullable Object> cells) throws IOException;
  }

  /** Gives all the rows. */
  interface Source {
    void writeTo(Rows rows);
  }

  abstract void write(OutputStream out, List<String> header, Source source) throws IOException;

  Response download(String name, List<String> header, Source source) {
    return Response.ok((StreamingOutput) out -> write(out, header, source), mediaType)
        .header(
            "Content-Disposition",
            "attachment; filename=\"" + name + "." + Fields.label(this) + "\"")
        .build();
  }

  /** Texts are inline, because a table of shared ones would grow with the rows. */
  private static void put(Worksheet sheet, int row, List<? extends @Nullable Object> cells)
      throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cell != null) {
        sheet.inlineString(
            row, column, LIKE_AN_ESCAPE.matcher(cell.toString()).replaceAll("_x005F_"));
      }
    }
    if ((row + 1) % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }
}
