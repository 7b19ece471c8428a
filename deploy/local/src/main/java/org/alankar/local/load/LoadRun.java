package org.alankar.local.load;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;
import org.apache.commons.math3.stat.StatUtils;

/** Sends an audition through a freshly started system, and then through {@code alankar assess}. */
public final class LoadRun {
  private static final int IDLE_MILLIS = 10_000;
  private static final int SINGLE_TAKES = 20;

  private final Path data;
  private final Crowd crowd;

  private LoadRun(Path data, byte[] reference) throws IOException, InterruptedException {
    this.data = data;
    ApiClient api =
        new ApiClient(
            URI.create(Files.readString(data.resolve("run/address")).strip()),
            Files.readString(data.resolve("admin-token")).strip());
    Form exercise = new Form().text("title", "Load run").file("reference", reference);
    crowd = new Crowd(api, api.post("/exercises", exercise).path("id").asText());
  }

  /** Takes the launcher, the system's data folder, a folder to work in, and the number of takes. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    Path work = Path.of(arguments[2]);
    int count = Integer.parseInt(arguments[3]);
    Path reference = Files.write(work.resolve("reference.wav"), Rendition.TEACHER.wav());
    List<Path> takes = Crowd.record(work.resolve("takes"), count + SINGLE_TAKES);
    LoadRun run = new LoadRun(Path.of(arguments[1]), Files.readAllBytes(reference));

    run.idle("before");
    double cpuSeconds =
        run.burst(takes.subList(0, count / 10)) + run.burst(takes.subList(count / 10, count));
    run.oneAtATime(takes.subList(count, takes.size()));
    run.idle("after");
    run.restarts();

    for (Path single : takes.subList(count, takes.size())) {
      Files.delete(single);
    }
    double before = Usage.ofEndedChildren();
    int status =
        new ProcessBuilder(
                arguments[0],
                "assess",
                "--json",
                "--reference",
                reference.toString(),
                work.resolve("takes").toString())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IOException("alankar assess ended with status " + status + ".");
    }
    double offline = Usage.ofEndedChildren() - before;
    say(
        "CPU for all %d takes: system %.0f s, alankar assess %.0f s, ratio %.2f",
        count, cpuSeconds, offline, cpuSeconds / offline);
  }

  private void idle(String when) throws IOException, InterruptedException {
    Thread.sleep(IDLE_MILLIS);
    Map<String, Usage> usage = Usage.ofSystem(data);
    say(
        "%nIdle %s the run: %.0f MB in all",
        when, usage.values().stream().mapToDouble(Usage::memoryMegabytes).sum());
    usage.forEach((name, used) -> say("  %-18s %4.0f MB", name, used.memoryMegabytes()));
  }

  private void restarts() throws IOException, InterruptedException {
    say("%nFrom launch to ready, one service at a time:");
    for (String name : Usage.ofSystem(data).keySet()) {
      if (name.endsWith("-service")) {
        say("  %-18s %5.2f s", name, Restart.secondsToReady(data, name));
      }
    }
  }

  /** Returns the CPU time that the system used. */
  private double burst(List<Path> takes)
      throws IOException, InterruptedException, ExecutionException {
    Map<String, Usage> before = Usage.ofSystem(data);
    long start = System.nanoTime();
    List<String> ids = crowd.send(takes);
    double sendingSeconds = (System.nanoTime() - start) / 1e9;
    crowd.awaitEmptyQueues();
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, Usage> after = Usage.ofSystem(data);

    double[] latencies = crowd.latencies(ids);
    say(
        "%n%d takes, sent in %.0f s and all graded after %.0f s: %.0f a minute",
        ids.size(), sendingSeconds, seconds, 60 * ids.size() / seconds);
    say("  from acceptance to report: %s", percentiles(latencies));
    double total = 0;
    for (Map.Entry<String, Usage> process : after.entrySet()) {
      double cpu =
          process.getValue().cpuSeconds()
              - Objects.requireNonNull(before.get(process.getKey())).cpuSeconds();
      total += cpu;
      say(
          "  %-18s %6.1f ms of CPU a take, peak %4.0f MB",
          process.getKey(), 1000 * cpu / ids.size(), process.getValue().peakMegabytes());
    }
    say(
        "  %-18s %6.1f ms of CPU a take, %.2f cores busy",
        "all", 1000 * total / ids.size(), total / seconds);
    return total;
  }

  private void oneAtATime(List<Path> takes) throws IOException, InterruptedException {
    double[] seconds = new double[takes.size()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = crowd.secondsToGrade(takes.get(i));
    }
    say(
        "%n%d takes one at a time, from upload to report: %s",
        seconds.length, percentiles(seconds));
  }

  private static String percentiles(double[] seconds) {
    return String.format(
        Locale.ROOT,
        "median %.2f s, 95%% %.2f s, 99%% %.2f s, longest %.2f s",
        StatUtils.percentile(seconds, 50),
        StatUtils.percentile(seconds, 95),
        StatUtils.percentile(seconds, 99),
        Arrays.stream(seconds).max().orElseThrow());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
