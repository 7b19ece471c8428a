package org.alankar.local;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The files {@code NAME.pid}. Ids are reused, so {@code NAME.started} says when that process began,
 * and no other is ever taken for it.
 */
record ProcessIds(Path folder) {
  private static final String PID = ".pid";
  private static final String STARTED = ".started";

  /** The system reports a start from its own boot time, which it keeps to the second. */
  private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

  private static final Duration GRACE = Duration.ofSeconds(15);

  void record(Program program, ProcessHandle process) throws IOException {
    Instant started = process.info().startInstant().orElseGet(Instant::now);
    DataFolder.writePrivately(
        folder.resolve(program.name() + STARTED), started + " " + program.stopSignal() + "\n");
    DataFolder.writePrivately(folder.resolve(program.name() + PID), process.pid() + "\n");
  }

  void forget(String name) throws IOException {
    Files.deleteIfExists(folder.resolve(name + PID));
    Files.deleteIfExists(folder.resolve(name + STARTED));
  }

  /** Stops what an earlier run on this folder left running. */
  void stopLeftovers(Consumer<String> progress) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + PID)) {
      files.forEach(file -> names.add(String.valueOf(file.getFileName()).replace(PID, "")));
    }
    List<ProcessHandle> stopping = new ArrayList<>();
    for (String name : names) {
      Optional<Leftover> leftover = find(name);
      if (leftover.isPresent()) {
        progress.accept("Stopping " + name + ", left running by an earlier start");
        Processes.signal(leftover.get().process(), leftover.get().stopSignal());
        stopping.add(leftover.get().process());
      }
    }
    Instant deadline = Instant.now().plus(GRACE);
    for (ProcessHandle process : stopping) {
      Processes.end(process, Duration.between(Instant.now(), deadline));
    }
    for (String name : names) {
      forget(name);
    }
  }

  private record Leftover(ProcessHandle process, String stopSignal) {}

  private Optional<Leftover> find(String name) {
    try {
      long pid = Long.parseLong(Files.readString(folder.resolve(name + PID)).strip());
      String[] recorded = Files.readString(folder.resolve(name + STARTED)).strip().split(" ", 2);
      Instant started = Instant.parse(recorded[0]);
      return ProcessHandle.of(pid)
          .filter(Processes::isRunning)
          .filter(process -> beganAt(process, started))
          .map(process -> new Leftover(process, recorded[1]));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static boolean beganAt(ProcessHandle process, Instant time) {
    return process
        .info()
        .startInstant()
        .filter(began -> Duration.between(began, time).abs().compareTo(CLOCK_SLACK) <= 0)
        .isPresent();
  }
}
