package org.alankar.ingest.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.alankar.ingest.http.Fields;
import org.alankar.pipeline.messages.Topic;
import org.alankar.store.Job;
import org.alankar.store.Outbox;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The gauges of the whole system. One whose source cannot be reached reads NaN, not an old value.
 */
@Singleton
class JobGauges {
  private static final Logger LOG = Logger.getLogger(JobGauges.class);
  private static final List<Job.Status> OPEN =
      List.of(Job.Status.WAITING, Job.Status.QUEUED, Job.Status.PROCESSING, Job.Status.FAILED);

  private final Queues queues;
  private volatile @Nullable Census census;
  private volatile Map<Topic, Long> lag = Map.of();

  JobGauges(Queues queues, MeterRegistry meters) {
    this.queues = queues;
    for (Job.Status status : OPEN) {
      gauge(
          meters,
          "alankar.jobs",
          Tags.of("status", Fields.label(status)),
          () -> fromCensus(now -> now.jobs().getOrDefault(status, 0L)));
    }
    gauge(
        meters,
        "alankar.oldest.job.age.seconds",
        Tags.empty(),
        () -> fromCensus(Census::oldestSeconds));
    gauge(meters, "alankar.outbox.rows", Tags.empty(), () -> fromCensus(Census::outboxRows));
    for (Topic topic : Topic.values()) {
      if (topic.hasReader()) {
        gauge(meters, "alankar.queue.lag", Tags.of("topic", topic.kafkaName()), () -> lagOf(topic));
      }
    }
  }

  private record Census(Map<Job.Status, Long> jobs, long oldestSeconds, long outboxRows) {}

  @Scheduled(
      every = "${alankar.jobs.watch-interval}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void read() throws InterruptedException {
    try {
      census = QuarkusTransaction.requiringNew().call(JobGauges::count);
    } catch (RuntimeException e) {
      LOG.debug("The jobs could not be counted", e);
      census = null;
    }
    try {
      lag = queues.lag();
    } catch (ExecutionException | RuntimeException e) {
      LOG.debug("The lag could not be read", e);
      lag = Map.of();
    }
  }

  private static Census count() {
    Map<Job.Status, Long> jobs = new EnumMap<>(Job.Status.class);
    Job.getEntityManager()
        .createQuery(
            "select status, count(*) from Job where status <> DONE group by status", Object[].class)
        .getResultList()
        .forEach(row -> jobs.put((Job.Status) row[0], (Long) row[1]));
    // Parked jobs have their own gauge, and a regrade waits on purpose.
    Instant oldest =
        Job.getEntityManager()
            .createQuery(
                "select min(createdAt) from Job where kind <> REGRADE and status in (WAITING, QUEUED, PROCESSING)",
                Instant.class)
            .getSingleResult();
    long age = oldest == null ? 0 : Duration.between(oldest, Instant.now()).toSeconds();
    return new Census(jobs, age, Outbox.count());
  }

  private double fromCensus(java.util.function.ToLongFunction<Census> figure) {
    Census now = census;
    return now == null ? Double.NaN : (double) figure.applyAsLong(now);
  }

  private double lagOf(Topic topic) {
    Long records = lag.get(topic);
    return records == null ? Double.NaN : records.doubleValue();
  }

  private static void gauge(MeterRegistry meters, String name, Tags tags, Supplier<Number> value) {
    Gauge.builder(name, value).tags(tags).register(meters);
  }
}
