package org.alankar.pipeline.messages;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Kafka topics. References and calibrations have their own, so no backlog of takes delays them.
 */
public enum Topic {
  TAKES("alankar.takes", Stage.PITCH),
  REFERENCES("alankar.references", Stage.PITCH),
  CONTOURS("alankar.contours", Stage.ALIGNMENT),
  ALIGNMENTS("alankar.alignments", Stage.SCORING),
  CALIBRATIONS("alankar.calibrations", Stage.SCORING),
  JOB_EVENTS("alankar.job-events", Stage.INGEST),
  DEAD_LETTERS("alankar.dead-letters", null);

  private final String kafkaName;
  private final @Nullable Stage reader;

  Topic(String kafkaName, @Nullable Stage reader) {
    this.kafkaName = kafkaName;
    this.reader = reader;
  }

  public static Topic named(String kafkaName) {
    return Arrays.stream(values())
        .filter(topic -> topic.kafkaName.equals(kafkaName))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("There is no topic " + kafkaName + "."));
  }

  public String kafkaName() {
    return kafkaName;
  }

  public boolean hasReader() {
    return reader != null;
  }

  public Stage reader() {
    if (reader == null) {
      throw new IllegalStateException("No service reads " + kafkaName + ".");
    }
    return reader;
  }
}
