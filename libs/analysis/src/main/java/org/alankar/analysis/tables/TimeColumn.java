package org.alankar.analysis.tables;

import java.util.List;
import java.util.stream.Stream;
import org.alankar.analysis.findings.BadInputException;

/** A column of times, in seconds unless its name says milliseconds. */
public record TimeColumn(int index, boolean inMilliseconds) {
  private static final List<String> UNITS =
      List.of("_s", "", "_sec", "_secs", "_seconds", "_ms", "_msec", "_milliseconds");

  /** Each name with each unit that it may carry, for {@link Header#find}. */
  public static String[] names(String... stems) {
    return Stream.of(stems)
        .flatMap(stem -> UNITS.stream().map(unit -> stem + unit))
        .toArray(String[]::new);
  }

  public static TimeColumn at(int index, Header header) {
    String name = index < header.names().size() ? header.names().get(index) : "";
    return new TimeColumn(
        index, name.matches("(?i)(.*[^a-z]|.*(?-i:[a-z](?=M)))?(ms|msec|milliseconds)\\W*"));
  }

  public double seconds(Row row) throws BadInputException {
    return inMilliseconds && row.isNumber(index) ? row.number(index) / 1000 : row.seconds(index);
  }
}
