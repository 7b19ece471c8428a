package org.alankar.analysis.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Saves a table in one of the many ways that people do. */
public final class Saving {
  private Saving() {}

  /** The seed chooses separator, decimal mark, quotes, title, empty rows, line end and encoding. */
  public static byte[] somehow(List<List<String>> rows, long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String separator = oneOf(random, ",", ", ", ";", "\t", "|", " ", "   ");
    boolean decimalComma = random.nextBoolean();
    String quote = (decimalComma && separator.contains(",")) || random.nextInt(4) == 0 ? "\"" : "";
    List<String> lines = new ArrayList<>();
    lines.add(oneOf(random, "", "Raga Yaman", "Lesson 3", "# exported by hand"));
    for (List<String> row : rows) {
      lines.add(
          row.stream()
              .map(cell -> quote + (decimalComma ? cell.replace('.', ',') : cell) + quote)
              .collect(Collectors.joining(separator)));
      if (random.nextInt(5) == 0) {
        lines.add(oneOf(random, "", separator, "  "));
      }
    }
    String text = String.join(oneOf(random, "\n", "\r\n", "\r"), lines) + oneOf(random, "", "\n");
    Charset encoding = Charset.forName(oneOf(random, "UTF-8", "UTF-16LE", "UTF-16BE"));
    return (oneOf(random, "", "\uFEFF") + text).getBytes(encoding);
  }

  /** The content with a few bytes changed, and perhaps cut short. */
  public static byte[] damaged(byte[] content, long seed) {
    Random random = new Random(seed);
    byte[] likely = {'"', ',', ';', '\n', ' ', '-', '0', '9', 'e', '.', ':', 0, -1, 0x7f, -0x70};
    byte[] bytes = content.clone();
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] = likely[random.nextInt(likely.length)];
    }
    int length = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length;
    return Arrays.copyOf(bytes, length);
  }

  private static String oneOf(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
