package org.alankar.ingest.jobs;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.alankar.pipeline.messages.Stage;
import org.alankar.pipeline.messages.Topic;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;

/** Makes the topics, and tells how far the services have read them. */
@Singleton
class Queues {
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final Set<Topic> QUIET =
      Set.of(Topic.CALIBRATIONS, Topic.DEAD_LETTERS, Topic.REFERENCES);
  private static final int QUIET_PARTITIONS = 2;

  private final Map<String, Object> connection;
  private final TopicSettings settings;
  private @Nullable Admin admin;

  Queues(@Identifier("default-kafka-broker") Map<String, Object> broker, TopicSettings settings) {
    this.settings = settings;
    connection = new HashMap<>(broker);
    connection.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS / 2);
    connection.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
  }

  /** Makes the topics that are missing, widens those too narrow, and returns how many it made. */
  int ensureTopics() throws InterruptedException, ExecutionException {
    Set<String> existing = admin().listTopics().names().get();
    List<NewTopic> missing = new ArrayList<>();
    List<String> present = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      if (existing.contains(topic.kafkaName())) {
        present.add(topic.kafkaName());
      } else {
        missing.add(
            new NewTopic(topic.kafkaName(), Optional.of(partitionsOf(topic)), settings.replicas()));
      }
    }
    try {
      admin().createTopics(missing).all().get();
    } catch (ExecutionException e) {
      // Another ingest service may be making them at the same moment.
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
    Map<String, NewPartitions> wider = new HashMap<>();
    for (TopicDescription topic : admin().describeTopics(present).allTopicNames().get().values()) {
      int wanted = partitionsOf(Topic.named(topic.name()));
      if (topic.partitions().size() < wanted) {
        wider.put(topic.name(), NewPartitions.increaseTo(wanted));
      }
    }
    admin().createPartitions(wider).all().get();
    return missing.size();
  }

  /** How many records of each topic are not yet done with. */
  Map<Topic, Long> lag() throws InterruptedException, ExecutionException {
    Map<TopicPartition, Long> done = doneUpTo();
    Map<Topic, Long> lag = new EnumMap<>(Topic.class);
    offsets(done.keySet(), OffsetSpec.latest())
        .forEach(
            (partition, end) ->
                lag.merge(
                    Topic.named(partition.topic()),
                    Math.max(0, end.offset() - done.getOrDefault(partition, 0L)),
                    Long::sum));
    return lag;
  }

  /** Whether every record written before a time is done with. */
  boolean areReadUpTo(Instant time) throws InterruptedException, ExecutionException {
    Map<TopicPartition, Long> done = doneUpTo();
    var ends = offsets(done.keySet(), OffsetSpec.latest());
    var firstLater = offsets(done.keySet(), OffsetSpec.forTimestamp(time.toEpochMilli()));
    for (var end : ends.entrySet()) {
      ListOffsetsResultInfo later = firstLater.get(end.getKey());
      long needed = later == null || later.offset() < 0 ? end.getValue().offset() : later.offset();
      if (done.getOrDefault(end.getKey(), 0L) < needed) {
        return false;
      }
    }
    return true;
  }

  @PreDestroy
  synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }

  /** For each partition that a service reads: the first offset that is still to be handled. */
  private Map<TopicPartition, Long> doneUpTo() throws InterruptedException, ExecutionException {
    List<String> names =
        Arrays.stream(Topic.values()).filter(Topic::hasReader).map(Topic::kafkaName).toList();
    Set<TopicPartition> partitions =
        admin().describeTopics(names).allTopicNames().get().values().stream()
            .flatMap(
                topic ->
                    topic.partitions().stream()
                        .map(part -> new TopicPartition(topic.name(), part.partition())))
            .collect(Collectors.toSet());
    Map<TopicPartition, Long> done = new HashMap<>();
    offsets(partitions, OffsetSpec.earliest())
        .forEach((partition, start) -> done.put(partition, start.offset()));
    for (Stage stage : Stage.values()) {
      Map<TopicPartition, OffsetAndMetadata> committed =
          admin()
              .listConsumerGroupOffsets(stage.consumerGroup())
              .partitionsToOffsetAndMetadata()
              .get();
      committed.forEach(
          (partition, offset) -> {
            if (offset != null) {
              done.computeIfPresent(partition, (unused, start) -> Math.max(start, offset.offset()));
            }
          });
    }
    return done;
  }

  private Map<TopicPartition, ListOffsetsResultInfo> offsets(
      Set<TopicPartition> partitions, OffsetSpec which)
      throws InterruptedException, ExecutionException {
    return admin()
        .listOffsets(partitions.stream().collect(Collectors.toMap(part -> part, part -> which)))
        .all()
        .get();
  }

  private int partitionsOf(Topic topic) {
    return QUIET.contains(topic) ? QUIET_PARTITIONS : settings.partitions();
  }

  /** Made at first use: it cannot be made while the broker's name does not resolve. */
  private synchronized Admin admin() {
    if (admin == null) {
      admin = Admin.create(connection);
    }
    return admin;
  }
}
