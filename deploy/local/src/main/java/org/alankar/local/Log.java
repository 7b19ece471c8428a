package org.alankar.local;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The file that a program's output is appended to. */
record Log(Path file) {
  private static final long MAX_BYTES = 50L << 20;
  private static final int TAIL_BYTES = 64 << 10;
  private static final int TAIL_LINES = 6;
  private static final Pattern JSON_MESSAGE =
      Pattern.compile("\"message\":\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  /** Keeps one older file. The program holds this one open, so it is emptied rather than moved. */
  void trim() throws IOException {
    if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
      try {
        Files.copy(file, Path.of(file + ".1"), StandardCopyOption.REPLACE_EXISTING);
      } finally {
        // Also when there is no room for the copy: a full disk is when a log grows fastest.
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
          channel.truncate(0);
        }
      }
    }
  }

  /** The last things that the program said, without stack frames, for an error message. */
  String tail() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      List<String> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("\t"))
              .toList();
      return lines.stream()
          .skip(Math.max(0, lines.size() - TAIL_LINES))
          .map(line -> "  " + plain(line))
          .collect(Collectors.joining("\n"));
    }
  }

  private static String plain(String line) {
    Matcher messages = JSON_MESSAGE.matcher(line);
    String said =
        messages
            .results()
            .map(found -> found.group(1))
            .distinct()
            .collect(Collectors.joining(": "));
    return said.isEmpty() ? line : said;
  }
}
