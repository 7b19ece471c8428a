package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/**
 * A server of the machine's own PostgreSQL, on loopback. The bundled one comes without pg_dump, and
 * pg_dump refuses a server that is newer than itself.
 */
final class InstalledPostgres implements AutoCloseable {
  private static final String USER = "alankar";
  private static final String PASSWORD = "a-test-password";

  private final Path programs;
  private final DataFolder folder;
  private final Supervisor supervisor;
  private final int port = Ports.free();

  InstalledPostgres() throws IOException, InterruptedException {
    String found =
        Shell.run(
            TestSystem.HOME,
            Map.of(),
            "command -v initdb || ls -v /usr/lib/postgresql/*/bin/initdb 2>/dev/null | tail -n 1");
    assumeFalse(found.isEmpty(), "PostgreSQL's server and pg_dump are not installed.");
    programs = Path.of(found).toRealPath().getParent();
    // Not below target, where the server's user may be unable to go.
    folder = DataFolder.claim(Files.createTempDirectory("alankar-postgres"));
    Files.setPosixFilePermissions(folder.root(), PosixFilePermissions.fromString("rwxr-xr-x"));
    Unprivileged user = Unprivileged.toRun(programs.resolve("postgres"));
    Path home = folder.folder("server");
    Path password = Files.writeString(home.resolve("password"), PASSWORD);
    user.handOver(home);
    String data = home.resolve("data").toString();
    Processes.Outcome made =
        Processes.run(
            user.command(
                List.of(
                    programs.resolve("initdb").toString(),
                    "--pgdata=" + data,
                    "--username=postgres",
                    "--pwfile=" + password,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--no-sync")));
    assertThat(made.succeeded()).as(made.output()).isTrue();
    List<String> command =
        List.of(
            programs.resolve("postgres").toString(),
            "-D" + data,
            "--port=" + port,
            "--listen_addresses=" + Ports.LOOPBACK,
            "--unix_socket_directories=",
            "--timezone=UTC");
    Database own = new Database(url("postgres"), "postgres", PASSWORD);
    supervisor = new Supervisor(folder, System.out::println);
    supervisor.start(
        List.of(new Program("postgres", user.command(command), Map.of(), "INT", own::answers)));
    administer("create role " + USER + " login password '" + PASSWORD + "'");
  }

  /** An empty database, whose owner has no other rights. */
  Database create(String name) throws IOException, InterruptedException {
    administer("create database " + name + " owner " + USER);
    return new Database(url(name), USER, PASSWORD);
  }

  /** The variables that point pg_dump and its kin at a database. */
  Map<String, String> client(String name) {
    return Map.of(
        "PATH",
        programs + ":" + System.getenv("PATH"),
        "PGHOST",
        Ports.LOOPBACK,
        "PGPORT",
        "" + port,
        "PGUSER",
        USER,
        "PGPASSWORD",
        PASSWORD,
        "PGDATABASE",
        name);
  }

  @Override
  public void close() throws IOException {
    try {
      supervisor.stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    folder.close();
    DataFolder.remove(folder.root());
  }

  private void administer(String statement) throws IOException, InterruptedException {
    Shell.run(folder.root(), client("postgres"), "psql -X -U postgres -c \"" + statement + "\"");
  }

  private String url(String name) {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/" + name;
  }
}
