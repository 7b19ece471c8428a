package org.alankar.local.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;

/** Many different singers of one exercise. */
record Crowd(ApiClient api, String exercise) {
  private static final int UPLOADS_AT_ONCE = 4;
  private static final Duration PATIENCE = Duration.ofHours(2);

  /** Writes takes of about 15 seconds, no two alike, and the same ones every time. */
  static List<Path> record(Path folder, int takes)
      throws IOException, InterruptedException, ExecutionException {
    Files.createDirectories(folder);
    return together(
        IntStream.range(0, takes)
            .<Callable<Path>>mapToObj(
                i ->
                    () ->
                        Files.write(
                            folder.resolve(String.format(Locale.ROOT, "%05d.wav", i)),
                            singer(i).wav()))
            .toList());
  }

  /** Sends the takes as fast as they are accepted, and returns their ids. */
  List<String> send(List<Path> takes) throws InterruptedException, ExecutionException {
    return together(takes.stream().<Callable<String>>map(take -> () -> send(take)).toList());
  }

  private String send(Path take) throws IOException, InterruptedException {
    String name = String.valueOf(take.getFileName());
    return api.submit(exercise, new Form().text("singer", name).file("audio", take), name)
        .path("id")
        .asText();
  }

  /** Seconds from the start of an upload until its report can be read. */
  double secondsToGrade(Path take) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String id = send(take);
    while (!api.get("/takes/" + id).path("status").asText().equals("graded")) {
      if (System.nanoTime() - start > Duration.ofMinutes(1).toNanos()) {
        throw new IOException(take + " was not graded.");
      }
      Thread.sleep(20);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  void awaitEmptyQueues() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (any("waiting") || any("queued") || any("processing")) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException("The queues did not drain.");
      }
      Thread.sleep(500);
    }
  }

  /** Seconds from acceptance to the first report. Throws unless each take has one current grade. */
  double[] latencies(List<String> takes) throws IOException, InterruptedException {
    double[] seconds = new double[takes.size()];
    for (int i = 0; i < seconds.length; i++) {
      JsonNode take = api.get("/takes/" + takes.get(i));
      JsonNode reports = api.get("/takes/" + takes.get(i) + "/reports").path("items");
      int current = Collections.frequency(reports.findValuesAsText("current"), "true");
      if (current != 1 || !take.at("/report/grade").isNumber()) {
        throw new IOException("A take has " + current + " current reports, or no grade: " + take);
      }
      if (reports.size() > 1) {
        System.out.println(
            "Graded twice, with the warnings "
                + take.at("/report/warnings").findValuesAsText("code"));
      }
      Instant accepted = Instant.parse(take.path("submitted_at").asText());
      Instant reported =
          Instant.parse(reports.path(reports.size() - 1).path("created_at").asText());
      seconds[i] = Duration.between(accepted, reported).toMillis() / 1000.0;
    }
    return seconds;
  }

  private boolean any(String status) throws IOException, InterruptedException {
    return !api.get("/jobs?limit=1&status=" + status).path("items").isEmpty();
  }

  private static Rendition singer(int number) {
    Random random = new Random(number * 0x9e3779b97f4a7c15L);
    double saHz =
        (random.nextBoolean() ? 110 : 220) * Math.pow(2, 20 * random.nextGaussian() / 1200);
    return new Rendition(
        saHz,
        0.85 + 0.3 * random.nextDouble(),
        25 * random.nextGaussian(),
        400 + 50 * random.nextGaussian(),
        random.nextInt(4) > 0,
        random.nextLong());
  }

  private static <T> List<T> together(List<Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(UPLOADS_AT_ONCE);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> task : threads.invokeAll(tasks)) {
        results.add(task.get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
