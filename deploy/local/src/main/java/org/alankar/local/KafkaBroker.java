package org.alankar.local;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.utils.Time;

/** A process that runs one Kafka node from a properties file, formatting its folder if new. */
public final class KafkaBroker {
  /** Always the same, so that a folder made anew is the cluster that running clients know. */
  private static final String CLUSTER_ID = "YWxhbmthci1sb2NhbC0wMQ";

  private KafkaBroker() {}

  /** Takes the properties file. */
  public static void main(String[] arguments) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
      properties.load(in);
    }
    if (!Files.exists(Path.of(properties.getProperty("log.dirs"), "meta.properties"))) {
      String[] format = {"format", "--config", arguments[0], "--cluster-id=" + CLUSTER_ID};
      if (StorageTool.execute(format, System.out) != 0) {
        throw new IOException("Kafka's folder could not be formatted.");
      }
    }
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
    Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
    try {
      server.startup();
    } catch (RuntimeException e) {
      e.printStackTrace();
      // Its threads would otherwise keep a broker that never started alive.
      Runtime.getRuntime().halt(1);
    }
    server.awaitShutdown();
  }
}
