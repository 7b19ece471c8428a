package org.alankar.pipeline.work;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The largest input that is taken. */
@ConfigMapping(prefix = "alankar.limits")
public interface LimitSettings {
  @WithDefault("200M")
  @WithConverter(MemorySizeConverter.class)
  MemorySize takeSize();

  @WithDefault("20m")
  Duration takeLength();

  /** Of a marks file or a table. */
  @WithDefault("10M")
  @WithConverter(MemorySizeConverter.class)
  MemorySize tableSize();
}
