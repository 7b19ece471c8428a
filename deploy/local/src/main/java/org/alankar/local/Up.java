package org.alankar.local;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.alankar.cli.ExitStatus;
import org.alankar.cli.server.ApiClient;
import org.alankar.local.demo.Demo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the local system, and stays until it is told to stop. */
@Command(
    name = "alankar up",
    description = "Starts Kafka, PostgreSQL and the four services. Ctrl-C stops them all.",
    footer = "%nSettings are environment variables: see docs/settings.md.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
public final class Up implements Callable<Integer> {
  private final Path home = Path.of(System.getProperty("alankar.home", "."));
  private final PrintStream out = System.out;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where everything is kept (default: data in a clone, ~/.local/share/alankar for a release).")
  private Path data = Path.of(System.getProperty("alankar.data-folder", "data"));

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The public port (default: 8080; 0 takes a free one).")
  private int port = 8080;

  @Option(names = "--demo", description = "Also load a small audition of synthesised takes.")
  private boolean demo;

  @Option(
      names = "--native",
      description = "Run the services' native executables, built beforehand (docs/native.md).")
  private boolean isNative;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Up()).setExpandAtFiles(false).execute(arguments));
  }

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > Ports.HIGHEST) {
      System.err.println("alankar: --port must be from 0 to " + Ports.HIGHEST + ".");
      return ExitStatus.BAD_USAGE;
    }
    AtomicInteger status = new AtomicInteger(ExitStatus.DONE);
    try {
      Installation installed = Installation.at(home);
      LocalSystem system =
          new LocalSystem(
              isNative ? installed.asNative() : installed,
              DataFolder.claim(data),
              System.getenv(),
              out::println);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(system, status)));
      system.start(port);
      greet(system, demo ? loadDemo(system) : "Open " + system.address() + " in a browser.");
      new CountDownLatch(1).await();
    } catch (IOException | RuntimeException e) {
      status.set(e instanceof StartException ? ExitStatus.BAD_USAGE : ExitStatus.FAILED);
      System.err.println("alankar: " + explain(e));
    }
    return status.get();
  }

  /** Returns the words that lead to it. */
  private String loadDemo(LocalSystem system) throws IOException, InterruptedException {
    out.println("Loading the demo audition");
    Demo.Tour tour = Demo.load(new ApiClient(system.address(), system.adminToken()), out);
    return "Sing its exercise yourself, with no account: %s%nSee its ranking and reports: %s%s"
        .formatted(tour.entryLink(), system.address(), tour.rankingPath());
  }

  private void greet(LocalSystem system, String firstSteps) {
    out.printf(
        """
        %s
        To sign in, choose "Use an API token" and paste what this prints:
          cat %s
        The API is described at %s/q/openapi, and the logs are in %s.
        Ctrl-C stops everything and keeps the data.

        Ready: %s
        """,
        firstSteps,
        quoted(system.folder().adminTokenFile()),
        system.address(),
        system.folder().logs(),
        system.address());
  }

  /** Halts so that a stop on request exits with 0, not with the signal's number. */
  private static void stop(LocalSystem system, AtomicInteger status) {
    int decided = status.get();
    system.close();
    Runtime.getRuntime().halt(decided);
  }

  private static String explain(Exception failure) {
    if (failure instanceof AccessDeniedException denied) {
      return "You may not write to " + denied.getFile() + ". Choose another folder with --data.";
    }
    return failure instanceof StartException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }

  private static String quoted(Path path) {
    String text = path.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
