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
  /** Follows {@code chosen}: gives those singers their ranks among all, and their takes. */
  private static final String STANDINGS =
      """
      ranks as (
        select score, 1 + sum(count(*)) over (order by score desc nulls last) - count(*) as rank
        from singer
        where audition_id = (select audition from rule) and score >= (select min(score) from chosen)
        group by score)
      select *, (
        select coalesce(json_agg(json_build_object(
          'take_id', c.take_id, 'exercise_id', c.exercise_id, 'score', round(c.score::numeric, 2),
          'machine_score', round(c.machine_score::numeric, 2),
          'judges_grade', round(c.judges_grade::numeric, 2),
          'warnings', c.warning_codes, 'problem', c.problem_code)), '[]')
        from counted_take c where c.singer_id = chosen.id) as counted
      from chosen left join ranks using (score) order by score desc nulls last, id
      """;

  /** The singers before a late page are counted off in the index, without reading their rows. */
  private static final String BY_POSITION =
      """
      id in (select id from singer where audition_id = (select audition from rule)
        order by score desc nulls last, id offset ? limit ?)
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
    RankingFilter.Condition condition = filter.condition();
    if (skipped > 0 && condition.equals(RankingFilter.Condition.EVERYONE)) {
      List<Object> window = List.of(skipped, limit + 1L);
      forEach(line, new RankingFilter.Condition(BY_POSITION, window), 0, limit + 1, standings::add);
    } else {
      forEach(line, condition, skipped, limit + 1, standings::add);
    }
    return Page.of(standings, limit, standing -> standing, last -> Long.toString(skipped + limit));
  }

  Standing of(Line line, UUID singerId) {
    List<Standing> found = new ArrayList<>();
    forEach(line, new RankingFilter.Condition("id = ?", List.of(singerId)), 0, 1, found::add);
    return found.stream().findAny().orElseThrow(() -> Refusal.notFound("singer"));
  }

  void forEach(Line line, RankingFilter.Condition condition, long skipped, int most, Sink sink) {
    String chosen =
        """
        , chosen as (
          select id, code, name, email, score, machine_score, decision, reason, place from placed
          where %s order by score desc nulls last, id offset %s limit %s),
        """
            .formatted(condition.sql(), skipped, most);
    cursor.forEach(
        Line.PLACED + chosen + STANDINGS,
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
