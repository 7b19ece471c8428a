package org.alankar.ingest.ranking;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.alankar.store.Audition;
import org.alankar.store.Exercise;
import org.alankar.store.Singer;

/**
 * The score that divides through from out, and the SQL that applies it.
 *
 * @param score NaN without a cut-off or quota; infinite where a quota takes everyone or no one more
 * @param tied whether a quota ends among singers who all have this score
 * @param exercises how many a complete entry has
 */
record Line(UUID auditionId, double score, double margin, boolean tied, long exercises) {
  /** Defines {@code placed}: the audition's singers, with their reason and group. */
  static final String PLACED =
      """
      with rule as not materialized (
        select ?::uuid as audition, nullif(?::float8, 'NaN') as line, ?::float8 as margin,
          ?::boolean as tied, ?::bigint as exercises),
      reasoned as (
        select s.*, line, case
          when decision is not null or takes = 0 then null
          when scored < entered or (awaited > 0 and score < line) then 'UNGRADED'
          when warned then 'WARNED'
          when entered < exercises and score >= line - margin then 'INCOMPLETE'
          when tied and score = line then 'TIED'
          when judged < scored and abs(score - line) < margin then 'NEAR_LINE' end as reason
        from singer s, rule where s.audition_id = rule.audition),
      placed as (
        select *, case
          when decision is not null then decision
          when takes = 0 then 'NO_ENTRY'
          when reason is not null then 'REVIEW'
          when line is null then 'UNDECIDED'
          when score >= line then 'THROUGH' else 'OUT' end as place
        from reasoned)
      """;

  /** A quota's line lies halfway between the last singer in and the first one out. */
  static Line of(Audition audition) {
    long exercises = Exercise.count("auditionId = ?1 and versionOf is null", audition.id);
    double score = Objects.requireNonNullElse(audition.cutOff, Double.NaN);
    boolean tied = false;
    if (audition.quota != null) {
      long places =
          audition.quota - Singer.count("auditionId = ?1 and decision = THROUGH", audition.id);
      List<Double> edge = places > 0 ? scoresFrom(audition.id, places) : List.of();
      if (edge.size() == 2) {
        score = (edge.get(0) + edge.get(1)) / 2;
        tied = edge.get(0).equals(edge.get(1));
      } else {
        score = places > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
    }
    return new Line(audition.id, score, audition.margin, tied, exercises);
  }

  /** The values of the parameters in {@link #PLACED}, and then these. */
  List<Object> values(Object... more) {
    return Stream.concat(
            Stream.<Object>of(auditionId, score, margin, tied, exercises), Stream.of(more))
        .toList();
  }

  private static List<Double> scoresFrom(UUID auditionId, long place) {
    List<?> scores =
        Singer.getEntityManager()
            .createNativeQuery(
                """
                select score from singer where audition_id = ?1 and score is not null and decision is null
                order by score desc nulls last offset ?2 limit 2
                """)
            .setParameter(1, auditionId)
            .setParameter(2, place - 1)
            .getResultList();
    return scores.stream().map(Double.class::cast).toList();
  }
}
