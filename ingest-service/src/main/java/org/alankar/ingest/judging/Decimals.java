package org.alankar.ingest.judging;

import io.quarkus.qute.TemplateExtension;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How pages write a statistic, as in {@code {decimals:two(agreement.kendallsW)}}. */
@TemplateExtension(namespace = "decimals")
final class Decimals {
  private Decimals() {}

  static String two(@Nullable Object value) {
    return written("%.2f", value);
  }

  static String signed(@Nullable Object value) {
    return written("%+.2f", value);
  }

  private static String written(String format, @Nullable Object value) {
    return value instanceof Number number
        ? String.format(Locale.ROOT, format, number.doubleValue()).replace('-', '−')
        : "–";
  }
}
