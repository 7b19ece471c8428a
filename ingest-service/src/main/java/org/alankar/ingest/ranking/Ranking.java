package org.alankar.ingest.ranking;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.alankar.analysis.json.Json;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads the ranking from the sums in the singers' rows. */
@Singleton
public class Ranking {
  private static final String ORDER = " order by score desc nulls last, id";

  /** Singers are ranked before they are filtered, and their takes are read after. */
  private static final String STANDINGS =
      """
      select *, (
        select coalesce(json_agg(json_build_object(
          'take_id', c.take_id, 'exercise_id', c.exercise_id, 'score', round(c.score::numeric, 2),
          'machine_score', round(c.machine_score::numeric, 2),
          'judges_grade', round(c.judges_grade::numeric, 2),
          'warnings', c.warning_codes, 'problem', c.problem_code)), '[]')
        from counted_take c where c.singer_id = chosen.id) as counted
      from (
        select * from (
          select *, rank() over (order by score desc nulls last) as rank from placed) ranked
        where
      """;

  private final Cursor cursor;

  Ranking(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Is given each singer in turn. */
  interface Sink {
    void accept(Standing standing) throws IOException;
  }

  /** The cursor of a page is the number of singers before it. */
  Page<Standing> page(Line line, RankingFilter filter, @Nullable String after, int limit) {
    long skipped = Fields.number("after", after, 0, 0, Integer.MAX_VALUE);
    List<Standing> standings = new ArrayList<>();
    forEach(line, filter.condition(), skipped, limit + 1, standings::add);
    return Page.of(standings, limit, standing -> standing, last -> Long.toString(skipped + limit));
  }

  Standing of(Line line, UUID singerId) {
    List<Standing> found = new ArrayList<>();
    forEach(line, new RankingFilter.Condition("id = ?", List.of(singerId)), 0, 1, found::add);
    return found.stream().findAny().orElseThrow(() -> Refusal.notFound("singer"));
  }

  void forEach(Line line, RankingFilter.Condition condition, long skipped, int most, Sink sink) {
    cursor.forEach(
        Line.PLACED
            + STANDINGS
            + condition.sql()
            + ORDER
            + " offset "
            + skipped
            + " limit "
            + most
            + ") chosen"
            + ORDER,
        line.values(condition.values().toArray()),
        row -> sink.accept(standingOf(row)));
  }

  private static Standing standingOf(ResultSet row) throws SQLException, IOException {
    Double score = row.getObject("score", Double.class);
    String reason = row.getString("reason");
    return new Standing(
        score == null ? null : row.getLong("rank"),
        row.getObject("id", UUID.class),
        row.getString("code"),
        row.getString("name"),
        row.getString("email"),
        score,
        row.getObject("machine_score", Double.class),
        Fields.label(row.getString("place")),
        reason == null ? null : Fields.label(Reason.valueOf(reason)),
        row.getString("decision") != null,
        List.of(Json.exact().readValue(row.getString("counted"), Standing.CountedTake[].class)));
  }
}
