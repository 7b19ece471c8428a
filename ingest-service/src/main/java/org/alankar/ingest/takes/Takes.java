package org.alankar.ingest.takes;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.jobs.Dispatcher;
import org.alankar.store.Exercise;
import org.alankar.store.Job;
import org.alankar.store.Revision;
import org.alankar.store.Singer;
import org.alankar.store.Take;
import org.jspecify.annotations.Nullable;

/** Accepts takes, and looks them up. */
@Singleton
public class Takes {
  private final Dispatcher dispatcher;

  Takes(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  public Take require(String id) {
    return Take.<Take>findByIdOptional(Fields.id("take", id))
        .orElseThrow(() -> Refusal.notFound("take"));
  }

  /**
   * Commits the take, its job and its outbox row together. The audio must already be stored.
   *
   * @param idempotencyKey a repeat with the same key gives the first take again
   */
  public TakeView accept(
      Exercise exercise, String singer, String audioKey, @Nullable String idempotencyKey) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Optional<Take> earlier = earlier(exercise.id, idempotencyKey);
              if (earlier.isPresent()) {
                return repeated(earlier.get(), singer, audioKey);
              }
              Revision revision = Revision.inForce(exercise.id);
              if (revision.status == Revision.Status.UNUSABLE) {
                throw Refusal.conflict(
                    "unusable_reference",
                    "This exercise takes no entries until its reference is replaced. "
                        + revision.problemMessage);
              }
              Take take = new Take();
              take.exerciseId = exercise.id;
              take.singerId = Singer.idOf(exercise.auditionId, singer);
              take.audioKey = audioKey;
              take.idempotencyKey = idempotencyKey;
              take.persist();
              Job job = dispatcher.grade(exercise, revision, take);
              String queued = Fields.label(TakeStatus.QUEUED);
              return new TakeView(
                  take.id, queued, exercise.id, singer, take.createdAt, job.id, null, null);
            });
  }

  /** One query, so that a report stored meanwhile cannot make the take look failed. */
  public TakeView view(UUID id) {
    return Take.getEntityManager()
        .createQuery(
            """
            select t.exerciseId, s.name, t.createdAt, j.id, j.status, r.graded, r.exerciseRevision, r.body
            from Take t join Singer s on s.id = t.singerId
            left join Job j on j.takeId = t.id and j.status not in (DONE, DISCARDED)
            left join StoredReport r on r.takeId = t.id and r.latest
            where t.id = ?1
            """,
            Object[].class)
        .setParameter(1, id)
        .getResultList()
        .stream()
        .map(
            row ->
                new TakeView(
                    id,
                    Fields.label(TakeStatus.of((Boolean) row[5], (Job.Status) row[4])),
                    (UUID) row[0],
                    (String) row[1],
                    (Instant) row[2],
                    (UUID) row[3],
                    (Integer) row[6],
                    (String) row[7]))
        .findAny()
        .orElseThrow(() -> Refusal.notFound("take"));
  }

  private static Optional<Take> earlier(UUID exerciseId, @Nullable String idempotencyKey) {
    if (idempotencyKey == null) {
      return Optional.empty();
    }
    // A repeat that overtakes the first request waits here for it to commit.
    Take.getEntityManager()
        .createNativeQuery("select count(*) from pg_advisory_xact_lock(hashtextextended(?1, 0))")
        .setParameter(1, exerciseId + idempotencyKey)
        .getSingleResult();
    return Take.find("exerciseId = ?1 and idempotencyKey = ?2", exerciseId, idempotencyKey)
        .firstResultOptional();
  }

  private TakeView repeated(Take earlier, String singer, String audioKey) {
    TakeView view = view(earlier.id);
    if (!earlier.audioKey.equals(audioKey) || !view.singer().equals(singer)) {
      throw new Refusal(
          422,
          "idempotency_key_reused",
          "This Idempotency-Key was already used for another recording or singer. Use a new key"
              + " for a new take.");
    }
    return view;
  }
}
