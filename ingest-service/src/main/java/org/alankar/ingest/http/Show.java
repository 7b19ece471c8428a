package org.alankar.ingest.http;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How pages write values, as in {@code {show:score(singer.score)}}. */
@TemplateExtension(namespace = "show")
final class Show {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private Show() {}

  /** A score or a grade; a dash where there is none. */
  static String score(@Nullable Object value) {
    return value instanceof Number number
        ? String.format(Locale.ROOT, "%.1f", number.doubleValue())
        : "–";
  }

  static String count(@Nullable Object value) {
    return value instanceof Number number
        ? String.format(Locale.ROOT, "%,d", number.longValue())
        : "–";
  }

  /** A count with its noun: 1 take, 2 takes. */
  static String counted(Object value, String noun) {
    return count(value) + " " + noun + (((Number) value).longValue() == 1 ? "" : "s");
  }

  /** A constant or a code in words: AT_ONCE is At once. */
  static String label(@Nullable Object code) {
    String words = Objects.toString(code, "").replace('_', ' ').toLowerCase(Locale.ROOT);
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String time(Object instant) {
    return TIME.format((Instant) instant);
  }

  /** Text as the value in a query. */
  static String query(@Nullable Object text) {
    return URLEncoder.encode(Objects.toString(text, ""), StandardCharsets.UTF_8);
  }
}
