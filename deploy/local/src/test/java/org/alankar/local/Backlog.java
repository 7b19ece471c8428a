package org.alankar.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A sample's unfinished work. */
record Backlog(TestSystem system) {
  /** A Kafka record, with its value's bytes as they were. */
  static Map<String, Object> stored(ConsumerRecord<byte[], byte[]> record) {
    Map<String, String> headers = new LinkedHashMap<>();
    record.headers().forEach(header -> headers.put(header.key(), Topics.text(header.value())));
    Map<String, Object> stored = new LinkedHashMap<>();
    stored.put("topic", record.topic());
    stored.put("key", Topics.text(record.key()));
    stored.put("headers", headers);
    stored.put("value_base64", record.value());
    return stored;
  }

  void send(JsonNode records) throws IOException, ExecutionException, InterruptedException {
    try (var producer =
        new KafkaProducer<>(
            Topics.of(system).connection(), new ByteArraySerializer(), new ByteArraySerializer())) {
      for (JsonNode stored : records) {
        ProducerRecord<byte[], byte[]> record =
            new ProducerRecord<>(
                stored.path("topic").asText(),
                utf8(stored.path("key")),
                stored.path("value_base64").binaryValue());
        for (Map.Entry<String, JsonNode> header : stored.path("headers").properties()) {
          record.headers().add(header.getKey(), utf8(header.getValue()));
        }
        producer.send(record).get();
      }
    }
  }

  /** Lets the outbox go, and waits. Returns the jobs that are then parked, with their causes. */
  Map<String, String> work() throws IOException, InterruptedException, SQLException {
    system.sql("update outbox set due_at = now()");
    awaitRest();
    Map<String, String> parked = new LinkedHashMap<>();
    for (JsonNode job : system.server.api().get("/jobs?status=failed").path("items")) {
      parked.put(job.path("id").asText(), job.path("cause").asText());
    }
    return parked;
  }

  void replay() throws IOException, InterruptedException {
    system.server.api().post("/jobs/replay");
    awaitRest();
  }

  void awaitRest() {
    String open = "select count(*) from job where status in ('WAITING', 'QUEUED', 'PROCESSING')";
    Server.eventually(() -> system.sql(open), "0"::equals);
  }

  /** What no better analysis should change about a take, an exercise, a calibration or a job. */
  static List<String> gist(JsonNode answer) {
    List<String> gist = new ArrayList<>();
    for (String field : List.of("/status", "/cause", "/problem/code", "/report/problem/code")) {
      if (answer.at(field).isTextual()) {
        gist.add(answer.at(field).asText());
      }
    }
    if (answer.at("/report/model").asText().startsWith("calibration")) {
      gist.add(answer.at("/report/model").asText());
    }
    return gist;
  }

  private static byte[] utf8(JsonNode text) {
    return text.asText().getBytes(StandardCharsets.UTF_8);
  }
}
