package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alankar.cli.server.Form;

/** Singers who send takes to one exercise, and resend as a good client does when not accepted. */
final class Entrants {
  private final Server server;
  private final String exercise;
  private final List<String> accepted = new ArrayList<>();

  Entrants(Server server) throws IOException, InterruptedException {
    this.server = server;
    this.exercise = server.readyExercise();
  }

  String exercise() {
    return exercise;
  }

  /** Returns the id of the last take. */
  String send(int takes) {
    for (int i = 0; i < takes; i++) {
      String name = "Singer " + accepted.size();
      Form form = new Form().text("singer", name).file("audio", Server.take(100 + accepted.size()));
      accepted.add(
          Server.eventually(
              () -> server.api().submit(exercise, form, name).path("id").asText(), id -> true));
    }
    return accepted.get(accepted.size() - 1);
  }

  void assertEachHasExactlyOneReport() throws IOException, InterruptedException {
    for (String take : accepted) {
      assertThat(server.outcome(take).path("status").asText()).as(take).isEqualTo("graded");
      assertThat(server.reports(take).findValuesAsText("current")).as(take).containsExactly("true");
    }
    String ranking =
        server.api().send(server.api().request("/exercises/" + exercise + "/results.csv")).body();
    assertThat(ranking.lines().skip(1)).hasSameSizeAs(accepted);
  }
}
