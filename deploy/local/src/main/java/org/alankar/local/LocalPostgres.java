package org.alankar.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A PostgreSQL server on loopback, with fsync on and a generated password. */
record LocalPostgres(Database database, Program program) {
  private static final String MAJOR_VERSION = "17";
  private static final String USER = "alankar";

  static LocalPostgres prepare(DataFolder folder, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path data = folder.root().resolve("postgres");
    Path passwordFile = folder.root().resolve("postgres-password");
    if (Files.exists(data)) {
      requireOpenable(data, passwordFile);
    }
    Path programs = PostgresBinaries.unpack(folder);
    Path server = programs.resolve("postgres");
    Unprivileged user = Unprivileged.toRun(server);
    String password = DataFolder.secret(passwordFile);
    if (!Files.exists(data)) {
      create(folder, programs, user, password, data);
    }
    removeStaleLock(data);
    user.handOver(data);
    int port = Ports.free();
    List<String> command = new ArrayList<>(List.of(server.toString(), "-D", data.toString()));
    for (String setting :
        List.of(
            "port=" + port,
            "listen_addresses=" + Ports.LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "shared_buffers=64MB",
            // Containers give /dev/shm little room, and a kill would leave segments in it.
            "dynamic_shared_memory_type=mmap",
            "jit=off")) {
      command.addAll(List.of("-c", setting));
    }
    Database database =
        new Database(
            "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres", USER, password);
    // SIGINT is PostgreSQL's fast, clean stop; SIGTERM would wait for every client to leave.
    return new LocalPostgres(
        database,
        new Program("postgres", user.command(command), environment, "INT", database::answers));
  }

  private static void requireOpenable(Path data, Path passwordFile) throws IOException {
    Path versionFile = data.resolve("PG_VERSION");
    String version = Files.exists(versionFile) ? Files.readString(versionFile).strip() : "unknown";
    if (!version.equals(MAJOR_VERSION)) {
      throw new StartException(
          "The database in "
              + data
              + " is of PostgreSQL version "
              + version
              + ", and this release runs version "
              + MAJOR_VERSION
              + ". It was left untouched.");
    }
    if (!Files.exists(passwordFile)) {
      throw new StartException(
          "The database's password file "
              + passwordFile
              + " is missing. Restore it from a backup.");
    }
  }

  /** Made beside its place and then moved, so that a crash leaves no half of a database. */
  private static void create(
      DataFolder folder, Path programs, Unprivileged user, String password, Path data)
      throws IOException, InterruptedException {
    DataFolder.remove(folder.root().resolve("postgres.new"));
    Path draft = folder.folder("postgres.new");
    Files.writeString(draft.resolve("password"), password);
    user.handOver(draft);
    Processes.Outcome made =
        Processes.run(
            user.command(
                List.of(
                    programs.resolve("initdb").toString(),
                    "--pgdata=" + draft.resolve("data"),
                    "--username=" + USER,
                    "--pwfile=" + draft.resolve("password"),
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8")));
    if (!made.succeeded()) {
      throw new StartException("The database could not be made:\n" + made.output());
    }
    Files.move(draft.resolve("data"), data);
    DataFolder.remove(draft);
  }

  /** After a power cut the id in the server's own lock file may belong to some other program. */
  private static void removeStaleLock(Path data) throws IOException {
    Path lock = data.resolve("postmaster.pid");
    if (Files.exists(lock)) {
      boolean held =
          Files.readAllLines(lock).stream()
              .limit(1)
              .filter(line -> line.matches("\\d{1,9}"))
              .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
              .filter(Processes::isRunning)
              .anyMatch(
                  process -> process.info().command().orElse("postgres").endsWith("postgres"));
      if (!held) {
        Files.delete(lock);
      }
    }
  }
}
