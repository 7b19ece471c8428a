package org.alankar.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.alankar.analysis.json.Json;

/** What one release stored, in a folder named for its version. See docs/stored-data.md. */
record Sample(Path folder) {
  static final Path MIGRATIONS =
      TestSystem.HOME.resolve("libs/store/src/main/resources/db/migration");

  /** No watchdog: it would rebuild a job whose stored message could not be read, and hide that. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "ALANKAR_JOBS_WATCH_INTERVAL", "1h",
          "ALANKAR_PUBLIC_URL", "http://audition.example");

  static List<Sample> all() throws IOException {
    try (Stream<Path> folders =
        Files.list(TestSystem.HOME.resolve("deploy/local/src/test/resources/stored"))) {
      return folders.filter(Files::isDirectory).sorted().map(Sample::new).toList();
    }
  }

  static String currentVersion() throws IOException {
    return Files.readString(TestSystem.HOME.resolve("pom.xml")).split("</?version>", 3)[1];
  }

  static Map<String, String> settings() {
    return new HashMap<>(SETTINGS);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  JsonNode read(String name) throws IOException {
    try (InputStream in = Files.newInputStream(file(name))) {
      return Json.exact().readTree(name.endsWith(".gz") ? new GZIPInputStream(in) : in);
    }
  }

  void write(String name, Object content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file(name))) {
      Json.exact()
          .writerWithDefaultPrettyPrinter()
          .writeValue(name.endsWith(".gz") ? new GZIPOutputStream(out) : out, content);
    }
  }

  /** Starts today's system on a data folder that holds this sample's database and blobs. */
  TestSystem open() throws IOException, InterruptedException, SQLException {
    Path data = TestSystem.emptyFolder("stored-" + this);
    Shell.run(folder, Map.of("DATA", data.toString()), "cp -R blobs \"$DATA\"");
    try (DataFolder claimed = DataFolder.claim(data)) {
      LocalPostgres postgres = LocalPostgres.prepare(claimed, TestSystem.cleanEnvironment());
      Supervisor supervisor = new Supervisor(claimed, System.out::println);
      try {
        supervisor.start(List.of(postgres.program()));
        restore(postgres.database());
      } finally {
        supervisor.stop();
      }
    }
    Map<String, String> settings = settings();
    settings.put(LocalSystem.ADMIN_TOKEN, read("callers.json").at("/tokens/admin").asText());
    return new TestSystem(data, settings);
  }

  private void restore(Database database) throws IOException, SQLException {
    // These two commands are for psql, not for the server.
    String dump =
        Files.readString(file("database.sql")).replaceAll("(?m)^\\\\(un)?restrict \\w+$", "");
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.execute(dump);
      // Nothing may move until the stored answers have been compared.
      statement.execute("update public.outbox set due_at = now() + interval '1 day'");
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
