package org.alankar.ingest.jobs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.alankar.pipeline.messages.Message.StageStarted;
import org.alankar.store.Job;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends out again the jobs whose message was lost. Silence alone proves nothing, since a job may
 * wait hours in a long queue. So the watchdog goes in rounds. It waits until the services have
 * finished every record that was written before the round began, and then until the news of that
 * work has been recorded. A job that is still silent then was in no queue.
 */
@Singleton
class Watchdog {
  private static final Logger LOG = Logger.getLogger(Watchdog.class);
  private static final int BATCH = 100;

  private final Queues queues;
  private final Dispatcher dispatcher;
  private final Duration silence;

  private volatile Instant roundBegan = Instant.now();

  /** By when the news of this round's work was written; null while that work goes on. */
  private volatile @Nullable Instant newsWrittenBy;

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
      Instant newsDue = newsWrittenBy;
      if (newsDue == null) {
        if (queues.areReadUpTo(roundBegan)) {
          newsWrittenBy = Instant.now().plus(StageStarted.DELAY.multipliedBy(2));
        }
      } else if (now.isAfter(newsDue) && queues.areReadUpTo(newsDue)) {
        Instant heardBefore = roundBegan.minus(silence);
        int driven;
        do {
          driven = QuarkusTransaction.requiringNew().call(() -> driveAgain(heardBefore));
        } while (driven == BATCH);
        roundBegan = now;
        newsWrittenBy = null;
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
