package org.alankar.ingest.http;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Counts the uploads that this process had no room for. The counts exist from the start, so that
 * the first refusal shows as a rise.
 */
@Startup
@ApplicationScoped
class RefusedUploads {
  private static final String NAME = "alankar.uploads.refused";

  private final Counter busy;
  private final Counter diskFull;

  RefusedUploads(MeterRegistry meters) {
    busy = meters.counter(NAME, "cause", "busy");
    diskFull = meters.counter(NAME, "cause", "disk_full");
  }

  void countBusy() {
    busy.increment();
  }

  void countDiskFull() {
    diskFull.increment();
  }
}
