package org.alankar.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way to run PostgreSQL, which refuses to run as root.
 *
 * @param prefix what goes before its commands
 * @param owner the user who must own its files; negative to leave them as they are
 */
record Unprivileged(List<String> prefix, int owner) {
  private static final int ROOT = 0;
  private static final int NOBODY = 65_534;
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");

  /** Containers forbid some of these, and private parent folders defeat others. */
  private static final List<Unprivileged> WAYS_FOR_ROOT =
      List.of(
          new Unprivileged(AS_NOBODY, NOBODY),
          new Unprivileged(List.of("unshare", "--user"), ROOT),
          new Unprivileged(
              concat(
                  AS_NOBODY,
                  List.of(
                      "--securebits=+no_setuid_fixup",
                      "--inh-caps=+dac_override",
                      "--ambient-caps=+dac_override")),
              NOBODY));

  /** The first way in which the server's program runs. */
  static Unprivileged toRun(Path server) throws StartException, InterruptedException {
    boolean root = Processes.run(List.of("id", "-u")).output().equals("0");
    String said = "";
    for (Unprivileged way : root ? WAYS_FOR_ROOT : List.of(new Unprivileged(List.of(), -1))) {
      // By way of a shell, because setpriv itself still has root's rights when it starts a program.
      Processes.Outcome tried =
          Processes.run(way.command(List.of("sh", "-c", "\"$0\" --version", server.toString())));
      if (tried.succeeded()) {
        return way;
      }
      said = tried.output();
    }
    throw new StartException(
        "PostgreSQL cannot run here ("
            + said
            + "). "
            + (root
                ? "Start Alankar as a user other than root, or set "
                : "Choose another folder with --data, or set ")
            + Database.URL
            + " to use a server of your own.");
  }

  List<String> command(List<String> command) {
    return concat(prefix, command);
  }

  /** Hands a folder and all in it to the user that the server runs as. */
  void handOver(Path folder) throws IOException {
    if (owner >= 0) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : (Iterable<Path>) files::iterator) {
          Files.setAttribute(file, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
          Files.setAttribute(file, "unix:gid", owner, LinkOption.NOFOLLOW_LINKS);
        }
      }
    }
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
