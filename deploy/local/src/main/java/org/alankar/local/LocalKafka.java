package org.alankar.local;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** A one-node Kafka cluster in KRaft mode, on loopback. */
record LocalKafka(String servers, Program program) {
  private static final int HEAP_MEGABYTES = 256;

  /**
   * A file {@code kafka.properties} in the data folder changes or adds to the broker's settings.
   */
  static LocalKafka prepare(
      Installation installation, DataFolder folder, Map<String, String> environment)
      throws IOException {
    int port = Ports.free();
    String servers = Ports.LOOPBACK + ":" + port;
    String controller = Ports.LOOPBACK + ":" + Ports.free();
    Properties properties = new Properties();
    try (InputStream in =
        Objects.requireNonNull(LocalKafka.class.getResourceAsStream("kafka.properties"))) {
      properties.load(in);
    }
    properties.setProperty("listeners", "CLIENTS://" + servers + ",CONTROLLER://" + controller);
    properties.setProperty("controller.quorum.voters", "1@" + controller);
    Path logs = folder.folder("kafka");
    if (logs.toString().contains(",")) {
      throw new StartException(
          "Kafka cannot use a folder with a comma in its path. Choose another with --data.");
    }
    properties.setProperty("log.dirs", logs.toString());
    Path changes = folder.root().resolve("kafka.properties");
    if (Files.exists(changes)) {
      try (InputStream in = Files.newInputStream(changes)) {
        properties.load(in);
      }
    }
    Path file = folder.run().resolve("kafka.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      properties.store(out, "Written at each start.");
    }
    List<String> command = Installation.java(HEAP_MEGABYTES, folder.scratch("kafka"));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            installation.localJar().toString(),
            KafkaBroker.class.getName(),
            file.toString()));
    return new LocalKafka(
        servers,
        new Program(
            "kafka", command, environment, "TERM", () -> Ports.answers(Ports.LOOPBACK, port)));
  }
}
