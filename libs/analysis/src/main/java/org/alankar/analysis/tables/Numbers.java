package org.alankar.analysis.tables;

import java.util.regex.Pattern;

/** Reads numbers as people and spreadsheets spell them. */
final class Numbers {
  private static final int LONGEST = 64;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,.' ])(\\d{2,3}\\1)*\\d{3}((?!\\1)[.,]\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMAL =
      Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numbers() {}

  /** The value, or NaN. A lone comma or point is a decimal mark. */
  static double parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    String text = inAscii(cell);
    if (!PLAIN.matcher(text).matches()) {
      var grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        return Double.NaN;
      }
      text = text.replace(grouped.group(1), "");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Whether the cell is like 1,234 or 1.234, whose mark might group thousands. */
  static boolean mayGroupThousands(String cell) {
    return THOUSANDS_OR_DECIMAL.matcher(cell).matches();
  }

  /** Digits of any script, a typographic minus and fixed spaces become their ASCII forms. */
  private static String inAscii(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if (c < 0x80) {
        continue;
      }
      if (Character.isDigit(c)) {
        text[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (Character.isSpaceChar(c)) {
        text[i] = ' ';
      } else if (c == '−' || c == '–') {
        text[i] = '-';
      } else if (c == '’') {
        text[i] = '\'';
      } else if (c == '．') {
        text[i] = '.';
      }
    }
    return new String(text);
  }
}
