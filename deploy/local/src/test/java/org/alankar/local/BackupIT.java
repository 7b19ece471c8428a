package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The runbook's backup and restore for an outside database, by the very commands on its page. */
@Tag("slow")
class BackupIT {
  private static final String BLOBS = "ALANKAR_BLOBS_FOLDER";

  @Test
  void aBackupOfARunningSystemRestoresItsReportsAndItsQueue() throws Exception {
    assumeTrue(Processes.run(List.of("rsync", "--version")).succeeded(), "rsync is not installed.");
    List<String> runbook = Shell.blocksUnder("operations.md", "### With an outside database");
    Path desk = TestSystem.emptyFolder("backup");
    try (InstalledPostgres postgres = new InstalledPostgres()) {
      Path blobs = desk.resolve("live blobs");
      String exercise;
      String graded;
      List<String> queued;
      JsonNode view;
      Staff organiser;
      try (TestSystem live =
          new TestSystem("backup-live", with(postgres.create("live").settings(), blobs))) {
        Server server = live.server;
        exercise = server.readyExercise();
        organiser = Staff.hire(server, "administrator");
        graded = server.submit(exercise, "मीरा", Server.take(1));
        server.outcome(graded);
        view = server.api().get("/takes/" + graded + "/view");
        live.stop("scoring-service");
        Form sargam = new Form().text("mode", "sargam");
        queued =
            List.of(
                server.submit(exercise, "Queued", Server.take(2)),
                server.submit(server.exercise(sargam), "Queued", Server.take(3)));

        Shell.run(desk, with(postgres.client("live"), blobs), runbook.get(0));
      }
      DataFolder.remove(blobs);
      Database empty = postgres.create("restored");
      Path newBlobs = desk.resolve("restored blobs");

      Shell.run(desk, with(postgres.client("restored"), newBlobs), runbook.get(1));

      try (TestSystem restored =
          new TestSystem("backup-restored", with(empty.settings(), newBlobs))) {
        Server server = restored.server;
        ApiClient api = new ApiClient(server.address(), organiser.token());
        assertThat(api.get("/takes/" + graded + "/view")).isEqualTo(view);
        assertThat(api.get("/takes/" + graded).path("singer").asText()).isEqualTo("मीरा");
        assertThat(api.send(api.request("/takes/" + graded + "/audio")).statusCode())
            .isEqualTo(200);
        String later = server.submit(exercise, "Later", Server.take(4));
        for (String take : List.of(queued.get(0), queued.get(1), later)) {
          assertThat(server.outcome(take).path("status").asText()).isEqualTo("graded");
          assertThat(server.reports(take)).hasSize(1);
        }
      }
    }
  }

  private static Map<String, String> with(Map<String, String> settings, Path blobs) {
    Map<String, String> all = new HashMap<>(settings);
    all.put(BLOBS, blobs.toString());
    return all;
  }
}
