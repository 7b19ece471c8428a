package org.alankar.ingest.jobs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.alankar.store.Job;
import org.jboss.logging.Logger;

/**
 * Sends out again the jobs whose message was lost. Silence alone proves nothing, since a job may
 * wait hours in a long queue. So a job counts as lost only once the services have finished every
 * record that is old enough to be its own.
 */
@Singleton
class Watchdog {
  private static final Logger LOG = Logger.getLogger(Watchdog.class);
  private static final int BATCH = 100;

  private final Queues queues;
  private final Dispatcher dispatcher;
  private final Duration silence;

  Watchdog(Queues queues, Dispatcher dispatcher, JobSettings settings) {
    this.queues = queues;
    this.dispatcher = dispatcher;
    this.silence = settings.silence();
  }

  @Scheduled(
      every = "${alankar.jobs.watch-interval}",
      delayed = "${alankar.jobs.watch-interval}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void watch() throws InterruptedException {
    Instant now = Instant.now();
    try {
      if (queues.ensureTopics() > 0) {
        LOG.warn("Topics were missing, and have been made again");
      }
      // A stage writes its result some time after its last news; half the silence allows for that.
      if (queues.areReadUpTo(now.minus(silence.dividedBy(2)))) {
        int driven;
        do {
          driven = QuarkusTransaction.requiringNew().call(() -> driveAgain(now.minus(silence)));
        } while (driven == BATCH);
      }
    } catch (ExecutionException | RuntimeException e) {
      LOG.warnf("The watchdog could not look: %s", e);
    }
  }

  @SuppressWarnings("unchecked") // A native query's list is untyped.
  private int driveAgain(Instant heardBefore) {
    List<Job> lost =
        Job.getEntityManager()
            .createNativeQuery(
                """
                select * from job j where status in ('QUEUED', 'PROCESSING') and heard_at < ?1
                and not exists (select from outbox where job_id = j.id)
                order by position limit ?2 for update skip locked
                """,
                Job.class)
            .setParameter(1, heardBefore)
            .setParameter(2, BATCH)
            .getResultList();
    for (Job job : lost) {
      dispatcher.fail(
          job,
          "went_silent",
          "No news came, and no queue holds its message.",
          job.kind != Job.Kind.MESSAGE);
    }
    if (!lost.isEmpty()) {
      LOG.warnf("%d jobs went silent", lost.size());
    }
    return lost.size();
  }
}
