package org.alankar.local.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.alankar.local.Readiness;

/** Times a service's start, by stopping it and watching the supervisor bring it back. */
final class Restart {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int LOOK_EVERY_MILLIS = 10;

  private Restart() {}

  /** From when the new process exists until its readiness probe answers 200. */
  static double secondsToReady(Path data, String service) throws IOException, InterruptedException {
    Path idFile = data.resolve("run/" + service + ".pid");
    int port = Integer.parseInt(Files.readString(data.resolve("run/" + service + ".port")).strip());
    String old = Files.readString(idFile).strip();
    ProcessHandle.of(Long.parseLong(old)).orElseThrow().destroy();
    await(service, () -> !Files.readString(idFile).strip().equals(old));
    long start = System.nanoTime();
    await(service, () -> Readiness.holdsAt(port));
    return (System.nanoTime() - start) / 1e9;
  }

  private static void await(String service, Condition condition)
      throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.holds()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException(service + " did not come back.");
      }
      Thread.sleep(LOOK_EVERY_MILLIS);
    }
  }

  private interface Condition {
    boolean holds() throws IOException;
  }
}
