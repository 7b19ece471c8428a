package org.alankar.ingest.jobs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Page;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.jobs.JobFilter.Condition;
import org.alankar.store.Calibration;
import org.alankar.store.Job;
import org.alankar.store.Outbox;
import org.alankar.store.Revision;
import org.jspecify.annotations.Nullable;

/** What an operator can do with jobs. Each action is safe to repeat. */
@Singleton
public class Jobs {
  private static final int BATCH = 200;
  private static final Optional<Job.Status> PARKED = Optional.of(Job.Status.FAILED);

  private final Dispatcher dispatcher;

  Jobs(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** The parked jobs that failed alike. */
  public record FailureGroup(
      String stage,
      String cause,
      long jobs,
      Instant firstAt,
      Instant lastAt,
      @Nullable String example) {}

  public Page<JobView> list(JobFilter filter, long after, int limit) {
    Condition matching = filter.condition(Optional.empty(), after);
    List<Job> jobs =
        Job.find(matching.text() + " order by position", matching.values()).range(0, limit).list();
    return Page.of(jobs, limit, JobView::of, job -> Long.toString(job.position));
  }

  public List<FailureGroup> failures() {
    return Job.getEntityManager()
        .createQuery(
            """
            select lower(stage), cause, count(*), min(heardAt), max(heardAt), min(detail)
            from Job where status = FAILED group by stage, cause order by count(*) desc, cause
            """,
            FailureGroup.class)
        .getResultList();
  }

  public JobView show(String id) {
    return JobView.of(
        Job.<Job>findByIdOptional(Fields.id("job", id)).orElseThrow(() -> Refusal.notFound("job")));
  }

  /** Sends a parked or discarded job out again from the stage that failed; others are left. */
  @Transactional
  public JobView replay(String id) {
    Job job = locked(id);
    if (!replayIfStopped(job) && job.status == Job.Status.DISCARDED) {
      throw Refusal.conflict("superseded", "A later job has taken this one's place.");
    }
    return JobView.of(job);
  }

  /** Gives a job up. Its take keeps its audio and earlier reports, and the job can be replayed. */
  @Transactional
  public JobView discard(String id) {
    Job job = locked(id);
    if (!discardIfOpen(job) && job.status == Job.Status.DONE) {
      throw Refusal.conflict("already_done", "This job has finished, so it cannot be discarded.");
    }
    return JobView.of(job);
  }

  /** Replays the matching jobs, parked ones unless a status is given, and returns how many. */
  public int replayAll(JobFilter filter) {
    return forAll(filter, this::replayIfStopped);
  }

  /** Discards the matching jobs, parked ones unless a status is given, and returns how many. */
  public int discardAll(JobFilter filter) {
    return forAll(filter, Jobs::discardIfOpen);
  }

  private boolean replayIfStopped(Job job) {
    boolean stopped =
        job.status == Job.Status.FAILED
            || (job.status == Job.Status.DISCARDED && !isSuperseded(job));
    if (!stopped) {
      return false;
    }
    if (job.kind == Job.Kind.MESSAGE && job.failedMessage == null) {
      return false;
    }
    job.attempts = 0;
    if (job.revisionId != null) {
      Revision.update(
          "status = ANALYSING, problemCode = null, problemMessage = null where id = ?1",
          job.revisionId);
    } else if (job.calibrationId != null) {
      Calibration.update("status = FITTING, refusal = null where id = ?1", job.calibrationId);
    }
    dispatcher.resume(job, Duration.ZERO);
    return true;
  }

  private static boolean isSuperseded(Job job) {
    return job.takeId != null
        && Job.count("takeId = ?1 and position > ?2", job.takeId, job.position) > 0;
  }

  private static boolean discardIfOpen(Job job) {
    if (!job.isOpen()) {
      return false;
    }
    job.status = Job.Status.DISCARDED;
    job.heardAt = Instant.now();
    Outbox.delete("jobId = ?1 and topic <> 'DEAD_LETTERS'", job.id);
    if (job.revisionId != null) {
      Revision.<Revision>findById(job.revisionId)
          .refuse("discarded", "An operator discarded its analysis.");
    } else if (job.calibrationId != null) {
      Calibration.update(
          "status = REFUSED, refusal = 'An operator discarded it.' where id = ?1",
          job.calibrationId);
    }
    return true;
  }

  /** Walks forward by position, so a job that fails again meanwhile is not met twice. */
  private static int forAll(JobFilter filter, Predicate<Job> action) {
    int done = 0;
    List<Object[]> batch;
    long after = 0;
    do {
      Condition matching = filter.condition(PARKED, after);
      var query =
          Job.getEntityManager()
              .createQuery(
                  "select id, position from Job where " + matching.text() + " order by position",
                  Object[].class);
      matching.values().forEach(query::setParameter);
      batch = query.setMaxResults(BATCH).getResultList();
      for (Object[] row : batch) {
        after = (Long) row[1];
        if (QuarkusTransaction.requiringNew()
            .call(() -> Job.lock((UUID) row[0]).filter(action).isPresent())) {
          done++;
        }
      }
    } while (batch.size() == BATCH);
    return done;
  }

  private static Job locked(String id) {
    return Job.lock(Fields.id("job", id)).orElseThrow(() -> Refusal.notFound("job"));
  }
}
