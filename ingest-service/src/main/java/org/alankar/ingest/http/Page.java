package org.alankar.ingest.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next what to send as {@code after} for the next part; null on the last
 */
public record Page<T>(List<T> items, @Nullable String next) {
  public static int limit(@Nullable String requested) {
    return (int) Fields.number("limit", requested, 100, 1, 1000);
  }

  public static <T> Page<T> whole(List<T> items) {
    return new Page<>(items, null);
  }

  /** From a query that asked for one row more than the limit, to learn whether more follow. */
  public static <R, T> Page<T> of(
      List<R> rows, int limit, Function<R, T> view, Function<R, String> cursor) {
    return new Page<>(
        rows.stream().limit(limit).map(view).toList(),
        rows.size() > limit ? cursor.apply(rows.get(limit - 1)) : null);
  }
}
