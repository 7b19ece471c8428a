package org.alankar.local;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The whole system on one machine: the broker and the database, unless outside ones are set, and
 * then the services.
 */
final class LocalSystem implements AutoCloseable {
  static final String ADMIN_TOKEN = "ALANKAR_ADMIN_TOKEN";
  static final String KAFKA_SERVERS = "ALANKAR_KAFKA_SERVERS";

  private static final String PORT = "ALANKAR_PORT";
  private static final String BIND = "ALANKAR_BIND";
  private static final String BLOBS_FOLDER = "ALANKAR_BLOBS_FOLDER";

  private final Installation installation;
  private final DataFolder folder;
  private final Consumer<String> progress;
  private final Supervisor supervisor;

  /** The services' environment: the user's, and what is decided here. */
  private final Map<String, String> settings;

  LocalSystem(
      Installation installation,
      DataFolder folder,
      Map<String, String> environment,
      Consumer<String> progress) {
    this.installation = installation;
    this.folder = folder;
    this.progress = progress;
    this.supervisor = new Supervisor(folder, progress);
    this.settings = new HashMap<>(environment);
    settings
        .entrySet()
        .removeIf(entry -> entry.getKey().startsWith("ALANKAR_") && entry.getValue().isBlank());
    settings.replaceAll(LocalSystem::anchored);
    // The C library otherwise keeps a pool of freed memory for nearly every thread.
    settings.putIfAbsent("MALLOC_ARENA_MAX", "2");
  }

  /**
   * The services run in another folder, so a relative path is resolved here, where it was meant.
   */
  static String anchored(String setting, String value) {
    boolean isPath =
        setting.matches("ALANKAR_\\w+_FOLDER|KAFKA_SSL_\\w+_LOCATION")
            || (setting.equals("ALANKAR_FFMPEG") && value.contains("/"));
    return isPath ? Path.of(value).toAbsolutePath().toString() : value;
  }

  /** Returns when everything is ready. Close the system also if this throws. */
  void start(int port) throws IOException, InterruptedException {
    new ProcessIds(folder.run()).stopLeftovers(progress);
    settings.put(
        PORT,
        ""
            + (port == 0
                ? Ports.free()
                : Ports.require(settings.getOrDefault(BIND, Ports.LOOPBACK), port)));
    progress.accept("Starting on " + folder.root());
    supervisor.start(storesToRun());
    if (settings.containsKey(ADMIN_TOKEN)) {
      DataFolder.writePrivately(folder.adminTokenFile(), adminToken() + "\n");
    }
    settings.put(ADMIN_TOKEN, DataFolder.secret(folder.adminTokenFile()));
    if (!settings.containsKey("ALANKAR_BLOBS_BUCKET") && !settings.containsKey(BLOBS_FOLDER)) {
      settings.put(BLOBS_FOLDER, folder.folder("blobs").toString());
    }
    List<Program> services = new ArrayList<>();
    for (Service service : Service.values()) {
      services.add(program(service, service.module(), Map.of()));
    }
    supervisor.start(services);
    supervisor.keepAlive();
    Files.writeString(folder.run().resolve("address"), address() + "\n");
  }

  URI address() {
    String bind = settings.getOrDefault(BIND, Ports.LOOPBACK);
    String host = bind.equals("0.0.0.0") || bind.equals("::") ? Ports.LOOPBACK : bind;
    return URI.create(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + setting(PORT));
  }

  String adminToken() {
    return setting(ADMIN_TOKEN);
  }

  DataFolder folder() {
    return folder;
  }

  Supervisor supervisor() {
    return supervisor;
  }

  String setting(String name) {
    return Objects.requireNonNull(settings.get(name), name);
  }

  /**
   * One process of a service. Its port for health and metrics is written to {@code run/NAME.port}.
   */
  Program program(Service service, String name, Map<String, String> ownSettings)
      throws IOException {
    Map<String, String> all = new HashMap<>(settings);
    all.putAll(ownSettings);
    int managementPort = Ports.free();
    Files.writeString(folder.run().resolve(name + ".port"), managementPort + "\n");
    return service.program(installation, folder.scratch(name), all, managementPort).named(name);
  }

  @Override
  public void close() {
    try {
      supervisor.stop();
      Files.deleteIfExists(folder.run().resolve("address"));
      folder.close();
    } catch (IOException e) {
      progress.accept("Could not tidy " + folder.run() + ": " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Program> storesToRun() throws IOException, InterruptedException {
    Map<String, String> plain = new HashMap<>(settings);
    plain.keySet().removeIf(name -> name.startsWith("ALANKAR_") || name.startsWith("PG"));
    List<Program> stores = new ArrayList<>();
    if (settings.containsKey(KAFKA_SERVERS)) {
      requireOutsideKafka(setting(KAFKA_SERVERS));
      progress.accept("  using the Kafka cluster at " + setting(KAFKA_SERVERS));
    } else {
      LocalKafka kafka = LocalKafka.prepare(installation, folder, plain);
      settings.put(KAFKA_SERVERS, kafka.servers());
      stores.add(kafka.program());
    }
    if (settings.containsKey(Database.URL)) {
      settings.putAll(Database.outside(settings).settings());
      progress.accept("  using the database in " + Database.URL);
    } else {
      LocalPostgres postgres = LocalPostgres.prepare(folder, plain);
      settings.putAll(postgres.database().settings());
      stores.add(0, postgres.program());
    }
    return stores;
  }

  private static void requireOutsideKafka(String servers) throws StartException {
    boolean answers =
        Arrays.stream(servers.split(",", -1))
            .map(server -> server.strip().replaceFirst("^\\w+://", ""))
            .filter(server -> server.matches(".+:\\d{1,5}"))
            .anyMatch(
                server -> {
                  int colon = server.lastIndexOf(':');
                  return Ports.answers(
                      server.substring(0, colon), Integer.parseInt(server.substring(colon + 1)));
                });
    if (!answers) {
      throw new StartException(
          "No Kafka broker answers at "
              + servers
              + ". "
              + KAFKA_SERVERS
              + " takes HOST:PORT, or several with commas between.");
    }
  }
}
