package org.alankar.analysis.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.alankar.analysis.findings.BadInputException;
import org.junit.jupiter.api.Test;

class TableTest {
  @Property(seed = "1", tries = 300)
  void aTableReadsTheSameHoweverItWasSaved(@ForAll long way) throws BadInputException {
    List<List<String>> rows =
        List.of(
            List.of("Take", "Mean_Grade"),
            List.of("आशा", "3.5"),
            List.of("572", "4"),
            List.of("Zoë", "1.25"));
    Table table = Table.read(Saving.somehow(rows, way), "take");

    assertThat(table.rows()).extracting(row -> row.text(0)).containsExactly("आशा", "572", "Zoë");
    assertThat(table.rows().get(2).number(table.column("mean grade"))).isEqualTo(1.25);
  }

  @Test
  void rowsKeepTheirLinesPastTitlesEmptyRowsAndCellsOfSeveralLines() throws BadInputException {
    Table table = read("Grades, spring\n\ntake,note,grade\na,\"flat,\nlate\",2\n,,\nb,,4\n");
    assertThat(table.rows()).extracting(Row::line).containsExactly(4, 7);
  }

  @Test
  void excelsSeparatorLineAndWindowsLettersAreUnderstood() throws BadInputException {
    Table table = Table.read("sep=;\ntake;grade\nZoë;1.234,5\n".getBytes(ISO_8859_1));
    assertThat(table.rows().get(0).text(0)).isEqualTo("Zoë");
    assertThat(table.rows().get(0).number(1)).isEqualTo(1234.5);
  }

  @Test
  void namesInAnotherCodePageAreRefusedAndAStrayByteSpoilsNoOtherName() throws BadInputException {
    byte[] cyrillic = "take,grade\nНаташа,3\n".getBytes(Charset.forName("windows-1251"));
    assertThatThrownBy(() -> Table.read(cyrillic)).hasMessageContainingAll("Line 2", "UTF-8");

    byte[] mixed = "take,grade\nआशा,3\nZo?,4".getBytes(UTF_8);
    mixed[mixed.length - 3] = (byte) 0xeb;
    assertThat(Table.read(mixed).rows().get(0).text(0)).isEqualTo("आशा");
  }

  @Test
  void numbersMayBeInDevanagariAndTimesAsOnAClock() throws BadInputException {
    Row row = read("२.५;−3;1:02,5").rows().get(0);
    assertThat(List.of(row.number(0), row.number(1), row.seconds(2)))
        .containsExactly(2.5, -3.0, 62.5);
  }

  @Test
  void anAmbiguousTableGetsTheLineAndTheCause() {
    assertThatThrownBy(() -> read("take,grade\na,3\nb,3,5\n"))
        .hasMessageContainingAll("Line 3", "decimal marks");
    assertThatThrownBy(() -> read("t;hz\n0.5;990.5\n0.6;1,046\n").rows().get(1).number(1))
        .hasMessageContainingAll("Line 3", "1,046", "thousands");
    assertThatThrownBy(() -> read("take,grade\n\"a,3\nb,4\n"))
        .hasMessageContainingAll("Line 2", "quotation");
    assertThatThrownBy(() -> read("take,grade,Grade\na,3,4\n").column("grade"))
        .hasMessageContainingAll("Line 1", "two columns");
    assertThatThrownBy(() -> read("take,mark\na,3\n").column("grade"))
        .hasMessageContainingAll("Line 1", "grade", "take, mark");
  }

  @Test
  void aWorkbookOrTooManyRowsIsRefusedByName() {
    assertThatThrownBy(() -> read("PK\3\4 sheet")).hasMessageContaining("workbook");
    assertThatThrownBy(() -> Table.read("1,2\n".repeat(4), 3)).hasMessageContaining("3 rows");
  }

  @Test
  void writtenFormulasStayTextAndNumbersStayNumbers() throws IOException {
    assertThat(
            new String(written("=1+1", "\t@cmd", "आशा;=2", -1.5, 100.0, Double.NaN, null), UTF_8))
        .isEqualTo("\uFEFFtake,grade\r\n\"'=1+1\",\"'\t@cmd\",\"आशा;=2\",-1.5,100,,\r\n");
  }

  @Property(seed = "2", tries = 300)
  void whatIsWrittenIsReadBack(
      @ForAll @StringLength(max = 8) @Chars({'=', '-', '\'', '"', ',', ';', ' ', '\n', '1', 'स'})
          String start)
      throws Exception {
    String name = (start + "a").strip();
    Row row = Table.read(written(name, 2.5), "take").rows().get(0);
    assertThat(row.cells()).containsExactly(name, "2.5");
  }

  private static byte[] written(Object... cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter csv = new CsvWriter(bytes, List.of("take", "grade"))) {
      csv.row(Arrays.asList(cells));
    }
    return bytes.toByteArray();
  }

  private static Table read(String text) throws BadInputException {
    return Table.read(text.getBytes(UTF_8));
  }
}
