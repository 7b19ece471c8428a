package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** The one command, from its start to its stop. */
class UpIT {
  private Path launcher;
  private Path data;

  @BeforeEach
  void workElsewhereThroughALink(TestInfo test) throws Exception {
    Path folder = TestSystem.emptyFolder(test.getTestMethod().orElseThrow().getName());
    launcher = Files.createSymbolicLink(folder.resolve("link"), TestSystem.HOME.resolve("alankar"));
    data = folder.resolve("my data");
  }

  @Test
  void theDemoIsGradedAndOutlivesACrash() throws Exception {
    String ranking;
    List<ProcessHandle> crashed;
    int port = Ports.free();
    try (Launched first = Launched.up(launcher, data, Map.of(), "--port", "" + port, "--demo")) {
      assertThat(first.awaitReady()).contains("Ready: http://127.0.0.1:" + port);
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(data.resolve("admin-token"))))
          .isEqualTo("rw-------");
      crashed = first.process().descendants().toList();
      for (Service service : Service.values()) {
        long pid =
            Long.parseLong(
                Files.readString(data.resolve("run/" + service.module() + ".pid")).strip());
        assertThat(crashed).extracting(ProcessHandle::pid).contains(pid);
      }
      ranking = demoRanking();
      List<String> rows = ranking.lines().skip(1).toList();
      assertThat(rows).hasSize(5);
      assertThat(rows.get(0)).contains("\"In tune\",\"graded\"");
      assertThat(rows.subList(1, 4))
          .allMatch(row -> row.contains("\"graded\"") && !row.startsWith("1,"));
      assertThat(rows.get(4)).contains("\"Silence\",\"unscorable\"");
      assertRefused(Launched.up(launcher, data, Map.of(), "--port", "0"), "already running");

      first.process().destroyForcibly();
    }

    try (Launched second = Launched.up(launcher, data, Map.of(), "--port", "" + port, "--demo")) {
      assertThat(second.awaitReady()).contains("Ready: ");
      assertThat(demoRanking()).isEqualTo(ranking);
      assertThat(crashed).noneMatch(Processes::isRunning);
      List<ProcessHandle> started = second.process().descendants().toList();

      Processes.signal(second.process().toHandle(), "INT");

      assertThat(second.awaitExit()).isZero();
      assertThat(started).isNotEmpty().noneMatch(Processes::isRunning);
    }
  }

  @Test
  void aBusyPortIsNamed() throws Exception {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(
          Launched.up(launcher, data, Map.of(), "--port", "" + busy.getLocalPort()),
          "Port " + busy.getLocalPort());
    }
  }

  @Test
  void anOutsideServerThatDoesNotAnswerIsNamed() throws Exception {
    String nobody = Ports.LOOPBACK + ":" + Ports.free();

    assertRefused(
        Launched.up(launcher, data, Map.of(LocalSystem.KAFKA_SERVERS, nobody), "--port", "0"),
        "No Kafka broker answers at " + nobody);
    assertRefused(
        Launched.up(
            launcher,
            data,
            Map.of(Database.URL, "jdbc:postgresql://" + nobody + "/x"),
            "--port",
            "0"),
        Database.URL);
  }

  @Test
  void aDatabaseOfAnotherVersionIsLeftAlone() throws Exception {
    Path version =
        Files.writeString(
            Files.createDirectories(data.resolve("postgres")).resolve("PG_VERSION"), "12\n");

    assertRefused(Launched.up(launcher, data, Map.of(), "--port", "0"), "version 12");
    assertThat(version).hasContent("12");
  }

  @Test
  void aLogThatCannotBeCopiedIsEmptiedAllTheSame() throws Exception {
    Path file = data.resolve("busy.log");
    Files.createDirectories(data.resolve("busy.log.1/in the way"));
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "rw")) {
      log.setLength(51L << 20);
    }

    assertThatIOException().isThrownBy(new Log(file)::trim);
    assertThat(file).isEmptyFile();
  }

  private String demoRanking() throws Exception {
    Server server = Server.on(data);
    String exercise = server.api().get("/exercises").at("/items/0/id").asText();
    return server
        .api()
        .send(server.api().request("/exercises/" + exercise + "/results.csv"))
        .body();
  }

  private static void assertRefused(Launched launched, String reason) throws Exception {
    try (launched) {
      assertThat(launched.awaitExit()).as(launched.output()).isEqualTo(2);
      assertThat(launched.output()).contains(reason).doesNotContain("Exception");
    }
  }
}
