package org.alankar.ingest.judging;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.alankar.ingest.access.Audit;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Judgement;
import org.jspecify.annotations.Nullable;

/** Keeps one grade a judge and take. The machine's report is not touched. */
@Singleton
public class Judgements {
  private static final double LOWEST = 1;
  private static final double HIGHEST = 4;

  private final Audit audit;

  Judgements(Audit audit) {
    this.audit = audit;
  }

  /** A judge's grade as the API shows it. */
  public record JudgementView(String judge, double grade, String comment, Instant givenAt) {}

  /** Replaces what this judge gave before. Each new or changed grade goes into the audit log. */
  @Transactional
  public void give(
      UUID auditionId, UUID takeId, String judge, @Nullable Double grade, String comment) {
    if (grade == null || !(grade >= LOWEST && grade <= HIGHEST)) {
      throw Refusal.badRequest("The field grade must be a number from 1 to 4.");
    }
    if (Judgement.count("takeId = ?1 and judge = ?2 and grade = ?3", takeId, judge, grade) == 0) {
      String given = BigDecimal.valueOf(grade).stripTrailingZeros().toPlainString();
      audit.record(
          Audit.Action.OVERRIDE,
          auditionId,
          "Grade %s from %s for take %s.".formatted(given, judge, takeId));
    }
    Judgement.getEntityManager()
        .createNativeQuery(
            """
            insert into judgement (id, take_id, judge, grade, comment, created_at)
            values (gen_random_uuid(), ?1, ?2, ?3, ?4, now())
            on conflict (take_id, judge) do update set grade = ?3, comment = ?4, created_at = now()
            """)
        .setParameter(1, takeId)
        .setParameter(2, judge)
        .setParameter(3, grade)
        .setParameter(4, comment)
        .executeUpdate();
  }

  public List<JudgementView> of(UUID takeId) {
    return Judgement.<Judgement>list("takeId = ?1 order by judge", takeId).stream()
        .map(row -> new JudgementView(row.judge, row.grade, row.comment, row.createdAt))
        .toList();
  }
}
