package org.alankar.ingest.jobs;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** How the topics are made. */
@ConfigMapping(prefix = "alankar.topics")
public interface TopicSettings {
  /** Of each busy topic, and so the most workers that a stage can use. */
  @WithDefault("24")
  int partitions();

  /** The broker's default where absent. */
  Optional<Short> replicas();
}
