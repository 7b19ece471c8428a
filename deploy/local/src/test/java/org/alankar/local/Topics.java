package org.alankar.local;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A test system's topics, read and written behind the services' backs. */
record Topics(Map<String, Object> connection) {
  static Topics of(TestSystem system) {
    return new Topics(Map.of("bootstrap.servers", system.local.setting(LocalSystem.KAFKA_SERVERS)));
  }

  static String text(byte[] bytes) {
    return bytes == null ? "" : new String(bytes, StandardCharsets.UTF_8);
  }

  static String header(ConsumerRecord<?, ?> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null ? "" : text(header.value());
  }

  void send(ProducerRecord<byte[], byte[]> record) throws ExecutionException, InterruptedException {
    try (var producer =
        new KafkaProducer<>(connection, new ByteArraySerializer(), new ByteArraySerializer())) {
      producer.send(record).get();
    }
  }

  /** As KEDA counts it with its earliest policy: where a group has no offset, the whole log. */
  long lag(String group, String topic) throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(connection)) {
      Map<TopicPartition, OffsetSpec> partitions = new HashMap<>();
      for (var part :
          admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions()) {
        partitions.put(new TopicPartition(topic, part.partition()), OffsetSpec.latest());
      }
      var committed = admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get();
      long lag = 0;
      for (var end : admin.listOffsets(partitions).all().get().entrySet()) {
        var done = committed.get(end.getKey());
        lag += end.getValue().offset() - (done == null ? 0 : done.offset());
      }
      return lag;
    }
  }

  /** Leaves a group that has no members as if it had never joined. */
  void forget(String group) throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(connection)) {
      admin.deleteConsumerGroups(List.of(group)).all().get();
    }
  }

  List<ConsumerRecord<byte[], byte[]>> about(String take, String topic) {
    return all(topic).stream().filter(record -> text(record.key()).equals(take)).toList();
  }

  List<ConsumerRecord<byte[], byte[]>> all(String topic) {
    try (var consumer =
        new KafkaConsumer<>(connection, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(topic).stream()
              .map(part -> new TopicPartition(topic, part.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
      while (partitions.stream().anyMatch(part -> consumer.position(part) < ends.get(part))) {
        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
      }
      return records;
    }
  }
}
