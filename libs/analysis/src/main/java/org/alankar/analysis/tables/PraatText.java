package org.alankar.analysis.tables;

import org.alankar.analysis.findings.BadInputException;

/**
 * Reads the values of a Praat text file in order. Praat's long and short forms hold the same
 * values: free-standing numbers and quoted strings. All else, such as {@code xmin =} and {@code
 * item [1]:}, is comment (Praat manual, "TextGrid file formats").
 */
public final class PraatText {
  private static final int SIGNATURE_WITHIN = 100;

  private final String text;
  private final String objectClass;
  private int at;
  private int line = 1;

  /** Starts after the file's type and class. */
  public PraatText(String text) throws BadInputException {
    this.text = text;
    string();
    objectClass = string();
  }

  public static boolean isPraat(String text) {
    return text.substring(0, Math.min(text.length(), SIGNATURE_WITHIN)).contains("\"ooTextFile");
  }

  /** Such as TextGrid or PitchTier. */
  public String objectClass() {
    return objectClass;
  }

  /** The line of the last value read. */
  public int line() {
    return line;
  }

  public double number() throws BadInputException {
    String token = nextValue();
    double value = Numbers.parse(token);
    if (Double.isNaN(value)) {
      throw refusal("a number is needed here");
    }
    return value;
  }

  /** A number that says how many things follow. */
  public int count() throws BadInputException {
    double count = number();
    if (count < 0 || count != Math.rint(count)) {
      throw refusal("a count is needed here");
    }
    return (int) count;
  }

  public String string() throws BadInputException {
    String token = nextValue();
    if (!token.startsWith("\"")) {
      throw refusal("a text in quotes is needed here");
    }
    return token.substring(1, token.length() - 1).replace("\"\"", "\"");
  }

  public BadInputException refusal(String cause) {
    return new BadInputException("Line " + line + ": " + cause + ".");
  }

  private String nextValue() throws BadInputException {
    while (at < text.length()) {
      int start = at;
      char first = text.charAt(at);
      if (first == '"') {
        skipString();
        return text.substring(start, at);
      }
      if (first == '!') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (separates(first)) {
        advance();
      } else {
        while (at < text.length() && !separates(text.charAt(at))) {
          at++;
        }
        if (Character.isDigit(first) || "+-−.".indexOf(first) >= 0) {
          return text.substring(start, at);
        }
      }
    }
    throw refusal("the Praat file ends too early. Save it again from Praat");
  }

  private void skipString() throws BadInputException {
    int opened = line;
    do {
      do {
        advance();
      } while (at < text.length() && text.charAt(at) != '"');
      if (at == text.length()) {
        line = opened;
        throw refusal("a quotation mark opens a text, and none closes it");
      }
      at++;
    } while (at < text.length() && text.charAt(at) == '"');
  }

  private void advance() {
    line += text.charAt(at++) == '\n' ? 1 : 0;
  }

  private static boolean separates(char c) {
    return c <= ' ' || c == '=' || Character.isSpaceChar(c);
  }
}
