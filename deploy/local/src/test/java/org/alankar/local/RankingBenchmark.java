package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Prints how long the ranking takes with 50,000 takes in an audition, and how much of the ingest
 * service's heap is live while it is exported. Its name keeps it out of an ordinary build.
 */
class RankingBenchmark {
  private static final int TAKES = 50_000;
  private static final int WARM_UP = 5;
  private static final int RUNS = 15;
  private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");

  private final Server server = Server.underTest();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void measure() throws Exception {
    Staff organiser = Staff.hire(server, "organiser", "");
    for (int exercises : new int[] {1, 5}) {
      String audition = organiser.audition();
      for (int i = 1; i <= exercises; i++) {
        organiser.exercise(audition, "Exercise " + i);
      }
      int singers = TAKES / exercises;
      fill(audition, singers);
      String path = "/auditions/" + audition;
      organiser.send("PUT", path + "/shortlist", Map.of("quota", singers / 10));
      System.out.printf("%,d singers, %d takes each%n", singers, exercises);
      for (String query :
          List.of("", "?group=review", "?search=4999", "?after=" + (singers - 50))) {
        time(
            "page" + query,
            organiser.api().request("").uri(server.address().resolve(path + query)).build());
      }
      for (String format : List.of("csv", "xlsx")) {
        weigh(format, organiser.api().request(path + "/ranking." + format).build());
      }
    }
  }

  /** Processor time is that of the ingest service and PostgreSQL. Other work barely changes it. */
  private void time(String label, HttpRequest request) throws Exception {
    long[] millis = new long[RUNS];
    Map<Long, Long> before = Map.of();
    for (int i = -WARM_UP; i < RUNS; i++) {
      before = i == 0 ? processorMillis() : before;
      long start = System.nanoTime();
      assertThat(http.send(request, BodyHandlers.discarding()).statusCode()).isEqualTo(200);
      millis[Math.max(0, i)] = Duration.ofNanos(System.nanoTime() - start).toMillis();
    }
    long spent = 0;
    for (Map.Entry<Long, Long> process : processorMillis().entrySet()) {
      spent += process.getValue() - before.getOrDefault(process.getKey(), 0L);
    }
    Arrays.sort(millis);
    System.out.printf(
        "  %-20s median %d ms, slowest %d ms, processor %d ms%n",
        label, millis[RUNS / 2], millis[RUNS - 1], spent / RUNS);
  }

  private void weigh(String label, HttpRequest request) throws Exception {
    double before = liveMegabytes();
    Future<HttpResponse<byte[]>> export = http.sendAsync(request, BodyHandlers.ofByteArray());
    List<Double> during = new ArrayList<>();
    do {
      during.add(liveMegabytes());
    } while (!export.isDone());
    assertThat(export.get().statusCode()).isEqualTo(200);
    System.out.printf(
        "  %-20s %,d bytes; live heap %.1f MB before, at most %.1f MB in %d looks during%n",
        label, export.get().body().length, before, Collections.max(during), during.size());
  }

  /** The histogram is taken after a full collection. */
  private static double liveMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process look =
        new ProcessBuilder(
                jcmd, Long.toString(process("ingest-service").pid()), "GC.class_histogram")
            .start();
    String histogram = new String(look.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return Long.parseLong(
            HISTOGRAM_TOTAL.matcher(histogram).results().findFirst().orElseThrow().group(1))
        / 1e6;
  }

  private static Map<Long, Long> processorMillis() throws IOException {
    return Stream.concat(Stream.of(process("ingest-service")), process("postgres").descendants())
        .collect(
            Collectors.toMap(
                ProcessHandle::pid,
                each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toMillis()));
  }

  private static ProcessHandle process(String name) throws IOException {
    String pid = Files.readString(Backstage.folder().resolve("run/" + name + ".pid")).strip();
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }

  /** Reports of 1.5 kB, the most that stays in the table's own rows; one in 20 is warned. */
  private static void fill(String audition, int singers) throws Exception {
    Backstage.run(
        """
        insert into singer (id, audition_id, code, name, email, created_at)
        select gen_random_uuid(), ?::uuid, n, 'गायक ' || n, n || '@example.org', now() from generate_series(1, ?) n;
        set session_replication_role = replica;
        insert into take (id, exercise_id, singer_id, audio_key, created_at)
        select gen_random_uuid(), e.id, s.id, 'uploads/' || repeat('0', 64), now()
        from singer s join exercise e using (audition_id) where audition_id = ?::uuid;
        insert into report (id, take_id, job_id, latest, graded, score, warning_codes, exercise_revision, body, created_at)
        select gen_random_uuid(), t.id, gen_random_uuid(), true, true, 50 * (random() + random()),
          case when random() < 0.05 then 'noisy' else '' end, 1, repeat(' ', 1500) || '{}', now()
        from take t join exercise e on e.id = t.exercise_id where audition_id = ?::uuid;
        analyze;
        select count(sum_up_singer(id)) from singer where audition_id = ?::uuid
        """,
        audition,
        singers,
        audition,
        audition,
        audition);
    Backstage.run("vacuum analyze");
  }
}
