package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Prints how long the ranking takes with 50,000 takes stored, and exports it from an ingest service
 * whose heap could not hold it. Its name keeps it out of an ordinary build.
 */
class RankingBenchmark {
  private static final int TAKES = 50_000;
  private static final int WARM_UP = 10;
  private static final int RUNS = 20;
  private static final String SMALL_HEAP = "-Xmx96m";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void measure() throws Exception {
    Staff organiser = Staff.hire(TestSystem.shared().server, "organiser", "");
    try (SecondIngest ingest =
        new SecondIngest(Map.of(), SMALL_HEAP, "-XX:+ExitOnOutOfMemoryError")) {
      for (int exercises : new int[] {5, 1}) {
        String audition = organiser.audition();
        for (int i = 1; i <= exercises; i++) {
          organiser.exercise(audition, "Exercise " + i);
        }
        int singers = TAKES / exercises;
        fill(audition, singers);
        organiser.send(
            "PUT", "/auditions/" + audition + "/shortlist", Map.of("quota", singers / 10));
        System.out.printf("%,d singers, %d takes each, %s%n", singers, exercises, SMALL_HEAP);
        Function<String, HttpRequest> get =
            path ->
                HttpRequest.newBuilder(
                        ingest.server.address().resolve(path.replace("ID", audition)))
                    .header("Authorization", "Bearer " + organiser.token())
                    .build();
        for (String query :
            List.of("", "?group=review", "?search=4999", "?after=" + (singers - 50))) {
          time(get.apply("/auditions/ID" + query), "page" + query, WARM_UP, RUNS);
        }
        for (String format : List.of("csv", "xlsx")) {
          time(get.apply("/api/v1/auditions/ID/ranking." + format), format, 0, 1);
        }
      }
    }
  }

  private void time(HttpRequest request, String label, int warmUp, int runs) throws Exception {
    long[] millis = new long[runs];
    int bytes = 0;
    for (int i = -warmUp; i < runs; i++) {
      long start = System.nanoTime();
      HttpResponse<byte[]> answer = http.send(request, BodyHandlers.ofByteArray());
      millis[Math.max(0, i)] = Duration.ofNanos(System.nanoTime() - start).toMillis();
      assertThat(answer.statusCode()).isEqualTo(200);
      bytes = answer.body().length;
    }
    Arrays.sort(millis);
    System.out.printf(
        "  %-20s median %d ms, slowest %d ms, %,d bytes%n",
        label, millis[runs / 2], millis[runs - 1], bytes);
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
