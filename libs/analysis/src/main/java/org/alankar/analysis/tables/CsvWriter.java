package org.alankar.analysis.tables;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that is safe to open in a spreadsheet. It is UTF-8 with a byte-order mark, without
 * which Excel garbles Devanagari. Text that would be taken for a formula gets an apostrophe in
 * front, which {@link Table} takes off again.
 */
public final class CsvWriter implements Closeable, Flushable {
  private static final int DECIMALS = 4;
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  /** Quoted text stays one cell also where the spreadsheet cuts at semicolons or tabs. */
  private static final CSVFormat DATA =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  private final Writer out;
  private final CSVPrinter printer;

  /** Starts a file with its header row. Closing the writer closes the stream. */
  public CsvWriter(OutputStream stream, List<String> header) throws IOException {
    out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    out.write('\uFEFF');
    CSVFormat.RFC4180.printRecord(out, header.stream().map(CsvWriter::asText).toArray());
    printer = new CSVPrinter(out, DATA);
  }

  /** Numbers get at most four decimals; null and NaN are empty; all else is written as text. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  /** As {@link #row(Object...)}. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    List<@Nullable Object> printed = new ArrayList<>();
    for (Object cell : cells) {
      printed.add(
          cell instanceof Number number
              ? asNumber(number)
              : cell == null ? null : asText(cell.toString()));
    }
    printer.printRecord(printed);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Whether a sign that starts a formula is the first thing from {@code from} on. */
  static boolean startsAFormula(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '\'')) {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }

  private static String asText(String text) {
    return startsAFormula(text, 0) ? "'" + text : text;
  }

  private static @Nullable Number asNumber(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      return number;
    }
    if (!Double.isFinite(number.doubleValue())) {
      return null;
    }
    BigDecimal rounded =
        new BigDecimal(number.doubleValue())
            .setScale(DECIMALS, RoundingMode.HALF_EVEN)
            .stripTrailingZeros();
    return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
  }
}
