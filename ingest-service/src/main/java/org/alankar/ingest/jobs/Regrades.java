package org.alankar.ingest.jobs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.alankar.store.Job;

/** Grades a whole audition again. The jobs wait in the database, and {@link Feeder} paces them. */
@Singleton
public class Regrades {
  /** Returns how many takes will be graded. Asking twice before they start adds nothing. */
  @Transactional
  public int regrade(UUID auditionId) {
    // A job already sent out carries the settings of before, so a new one takes its place.
    Job.update(
        "status = DISCARDED, cause = 'superseded', detail = 'A regrade took its place.'"
            + " where auditionId = ?1 and takeId is not null and status in (QUEUED, PROCESSING, FAILED)",
        auditionId);
    Job.getEntityManager()
        .createNativeQuery(
            """
            insert into job (id, kind, audition_id, take_id, status, stage, run, attempts, created_at, heard_at)
            select gen_random_uuid(),
              case when exists (select from report where take_id = t.id) then 'REGRADE' else 'TAKE' end,
              e.audition_id, t.id, 'WAITING', 'PITCH', 0, 0, now(), now()
            from take t join exercise e on e.id = t.exercise_id
            where e.audition_id = ?1 order by t.created_at
            on conflict do nothing
            """)
        .setParameter(1, auditionId)
        .executeUpdate();
    return (int) Job.count("auditionId = ?1 and status = WAITING", auditionId);
  }
}
