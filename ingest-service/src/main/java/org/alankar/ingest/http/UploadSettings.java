package org.alankar.ingest.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;

/** How much one ingest service takes in at a time. */
@ConfigMapping(prefix = "alankar.uploads")
public interface UploadSettings {
  /** Where uploads are streamed to before they are stored. */
  @WithDefault("${java.io.tmpdir}/alankar-uploads")
  Path folder();

  @WithDefault("256")
  int maxConcurrent();

  /** Uploads are refused while less than this would stay free. */
  @WithDefault("100M")
  @WithConverter(MemorySizeConverter.class)
  MemorySize minFreeSpace();

  /** Of a ZIP file of takes, as it is sent. */
  @WithDefault("4G")
  @WithConverter(MemorySizeConverter.class)
  MemorySize archiveSize();

  @WithDefault("16G")
  @WithConverter(MemorySizeConverter.class)
  MemorySize archiveUnpackedSize();

  @WithDefault("20000")
  int archiveEntries();
}
