package org.alankar.analysis.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a table is written, judged from its first lines. A known header settles it. Otherwise each
 * line votes for the separator that cuts the most numbers out of it, so neither a title nor decimal
 * commas mislead.
 *
 * @param separator between cells; a space stands for any run of white space
 * @param otherMark the one of comma and point that is not the decimal mark; 0 if unknown
 */
record Dialect(char separator, char otherMark) {
  /** Excel's way of naming the separator, on a first line of its own. */
  static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*");

  /** In order of preference: a comma may be a decimal mark, and the others are seldom text. */
  private static final String SEPARATORS = "\t;|, ";

  private static final Pattern OPEN_CELL = Pattern.compile("(^|[\\t;|,])\"");
  private static final int TITLE_LINES = 10;
  private static final int SAMPLED_LINES = 100;
  private static final int SAMPLED_CHARACTERS = 1000;

  /** {@code expectedNames} are as {@link Header#key} gives them. */
  static Dialect of(String text, Set<String> expectedNames) {
    List<String> lines = sample(text);
    Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
    char separator =
        declared.matches() && SEPARATORS.contains(declared.group(1))
            ? declared.group(1).charAt(0)
            : ofHeader(lines, expectedNames).orElseGet(() -> elect(lines));
    return new Dialect(separator, otherMark(lines, separator));
  }

  /** Cuts at each separator outside quotes, and drops the quotes. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      boolean separates = c == separator || (separator == ' ' && c == '\t');
      if (c == '"') {
        quoted = !quoted;
      } else if (i < line.length() && (quoted || !separates)) {
        cell.append(c);
      } else if (separator != ' ' || cell.length() > 0) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    return cells;
  }

  /** The first lines that hold anything. A line break inside quotes ends no line. */
  private static List<String> sample(String text) {
    List<String> lines = new ArrayList<>();
    boolean inQuotes = false;
    for (String whole : text.lines().filter(l -> !l.isBlank()).limit(SAMPLED_LINES).toList()) {
      String line = inQuotes ? lines.remove(lines.size() - 1) + " " + whole : whole;
      inQuotes =
          line.length() < SAMPLED_CHARACTERS
              && OPEN_CELL.matcher(line).find()
              && line.chars().filter(c -> c == '"').count() % 2 == 1;
      lines.add(line.substring(0, Math.min(line.length(), SAMPLED_CHARACTERS)));
    }
    return lines;
  }

  /** The separator that cuts a header with a known name out of one line, and fits those below. */
  private static Optional<Character> ofHeader(List<String> lines, Set<String> expectedNames) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      for (int at = 0; at < Math.min(lines.size(), TITLE_LINES); at++) {
        List<String> names = split(lines.get(at), separator);
        if (names.size() > 1
            && names.stream().map(Header::key).anyMatch(expectedNames::contains)
            && (separator != ' ' || names.stream().noneMatch(Numbers::isNumber))) {
          List<String> below = lines.subList(at + 1, lines.size());
          long fitting =
              below.stream()
                  .mapToInt(line -> split(line, separator).size())
                  .filter(width -> width > 1 && width <= names.size())
                  .count();
          if (2 * fitting > below.size()) {
            return Optional.of(separator);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static char elect(List<String> lines) {
    int[] votes = new int[SEPARATORS.length()];
    for (String line : lines) {
      int choice = choiceOf(line);
      if (choice >= 0) {
        votes[choice]++;
      }
    }
    int winner = 0;
    for (int i = 1; i < votes.length; i++) {
      winner = votes[i] > votes[winner] ? i : winner;
    }
    return votes[winner] == 0 ? ',' : SEPARATORS.charAt(winner);
  }

  private static int choiceOf(String line) {
    int choice = -1;
    int mostNumbers = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      if (line.indexOf(separator) < 0) {
        continue;
      }
      List<String> cells = split(line, separator);
      int numbers = 0;
      for (String cell : cells) {
        numbers += Numbers.isNumber(cell) ? 1 : 0;
      }
      boolean better =
          cells.size() > 1
              && (separator == ' '
                  ? spacesSeparate(cells, numbers, choice, mostNumbers)
                  : numbers > mostNumbers);
      if (better) {
        choice = i;
        mostNumbers = numbers;
      }
    }
    return choice;
  }

  /** Spaces are common inside cells, so they need stronger evidence: "0,01 220,5" has it. */
  private static boolean spacesSeparate(
      List<String> cells, int numbers, int rival, int itsNumbers) {
    if (rival < 0) {
      return numbers > 0;
    }
    boolean beatsRival =
        numbers > itsNumbers || (numbers == itsNumbers && SEPARATORS.charAt(rival) == ',');
    return beatsRival && Numbers.isNumber(cells.get(0)) && Numbers.isNumber(cells.get(1));
  }

  private static char otherMark(List<String> lines, char separator) {
    int points = 0;
    int commas = 0;
    for (String line : lines) {
      for (String cell : split(line, separator)) {
        if (Numbers.isNumber(cell) && !Numbers.mayGroupThousands(cell)) {
          points += cell.lastIndexOf('.') > cell.lastIndexOf(',') ? 1 : 0;
          commas += cell.lastIndexOf(',') > cell.lastIndexOf('.') ? 1 : 0;
        }
      }
    }
    return points > commas ? ',' : commas > points ? '.' : '\0';
  }
}
