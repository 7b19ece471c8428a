package org.alankar.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code ./alankar up}, started as a user would start it. */
record Launched(Process process, Path log) implements AutoCloseable {
  static Launched up(Path launcher, Path data, Map<String, String> settings, String... options)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of(launcher.toString(), "up", "--data", data.toString()));
    command.addAll(List.of(options));
    if (TestSystem.NATIVE) {
      command.add("--native");
    }
    Path log = Files.createTempFile(data.getParent(), "up", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(data.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().clear();
    builder.environment().putAll(TestSystem.cleanEnvironment());
    builder.environment().putAll(settings);
    return new Launched(builder.start(), log);
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  /** All that it printed up to being ready, or up to its end. */
  String awaitReady() {
    return Server.eventually(this::output, said -> said.contains("Ready: ") || !process.isAlive());
  }

  int awaitExit() {
    Server.eventually(process::isAlive, alive -> !alive);
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroy();
    awaitExit();
  }
}
