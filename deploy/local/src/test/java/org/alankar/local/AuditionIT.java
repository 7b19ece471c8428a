package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.SecureRandom;
import java.util.List;
import org.alankar.cli.server.ApiClient;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;
import org.junit.jupiter.api.Test;

/** An exercise's versions, and the deletion of singers. */
class AuditionIT {
  private final Server server = Server.underTest();
  private final ApiClient api = server.api();

  @Test
  void aTakeIsGradedAgainstItsOwnVersionAndRankedWithTheOthers() throws Exception {
    Rendition lower = new Rendition(155, 1, 0, 400, true, 0);
    byte[] take = new Rendition(155, 1.02, 0, 400, true, 5).wav();
    String female =
        server.exercise(
            new Form().text("voice", "Female").file("reference", Rendition.TEACHER.wav()));
    String male =
        api.post(
                "/exercises/" + female + "/versions",
                new Form().text("voice", "Male").file("reference", lower.wav()))
            .path("id")
            .asText();

    String fitting = server.submit(male, "Chose male", take);
    server.outcome(fitting);
    String wrong = server.submit(female, "Chose female", take);

    assertThat(server.report(wrong).path("warnings").findValuesAsText("code"))
        .contains("duplicate");
    assertThat(server.report(fitting).path("grade").asDouble())
        .isGreaterThan(server.report(wrong).path("grade").asDouble() + 1);
    assertThat(
            api.get("/auditions/" + server.auditionOf(male) + "/ranking")
                .findValuesAsText("exercise_id"))
        .containsExactly(female, female);
    assertThat(api.send(api.request("/exercises/" + female + "/results.csv")).body())
        .contains(fitting, wrong);
  }

  @Test
  void termsAndSettingsChangeInEveryVersionAndAReleaseIsLogged() throws Exception {
    String main =
        server.exercise(
            new Form()
                .text("mode", "free")
                .text("takes_allowed", "2")
                .text("deadline", "2040-01-01"));
    String version =
        "/exercises/"
            + api.post("/exercises/" + main + "/versions", new Form().text("voice", "Male"))
                .path("id")
                .asText();
    assertThat(api.get(version).path("takes_allowed").asInt()).isEqualTo(2);

    api.json(
        api.request(
            "PATCH",
            "/exercises/" + main,
            new Form()
                .text("feedback", "at_once")
                .text("deadline", "none")
                .text("polyphonic", "true")));

    JsonNode changed = api.get(version);
    assertThat(changed.path("feedback").asText()).isEqualTo("at_once");
    assertThat(changed.hasNonNull("deadline")).isFalse();
    assertThat(changed.at("/settings/pitch/polyphonic").asBoolean()).isTrue();
    assertThat(api.get("/audit?action=release&audition=" + server.auditionOf(main)).path("items"))
        .hasSize(1);
    assertThatThrownBy(
            () ->
                api.json(api.request("PATCH", version, new Form().text("feedback", "at_deadline"))))
        .hasMessageContaining("needs a deadline");
    assertThatThrownBy(() -> api.post(version + "/versions", new Form().text("voice", "male")))
        .hasMessageContaining("already has");
  }

  @Test
  void aDeletedSingersAudioGoesUnlessAnotherTakeIsTheSameFile() throws Exception {
    String exercise = server.readyExercise();
    String audition = server.auditionOf(exercise);
    byte[] own = Server.take(new SecureRandom().nextLong(1L << 40));
    byte[] shared = Server.take(new SecureRandom().nextLong(1L << 40));
    List<String> takes =
        List.of(
            server.submit(exercise, "Leaving", own),
            server.submit(exercise, "Leaving", shared),
            server.submit(exercise, "Leaving", Rendition.TEACHER.wav()),
            server.submit(exercise, "Staying", shared));
    takes.forEach(server::outcome);

    api.json(api.request("/singers/" + singerNamed(audition, "Leaving")).DELETE());

    assertThat(Backstage.holds(own)).isFalse();
    assertThat(Backstage.holds(shared)).isTrue();
    assertThat(Backstage.holds(Rendition.TEACHER.wav())).isTrue();
    assertThat(api.send(api.request("/takes/" + takes.get(0))).statusCode()).isEqualTo(404);
    assertThat(
            api.get("/audit?action=deletion&audition=" + audition).at("/items/0/detail").asText())
        .startsWith("Deleted singer")
        .doesNotContain("Leaving");

    api.json(api.request("/takes/" + takes.get(3)).DELETE());
    assertThat(Backstage.holds(shared)).isFalse();
    assertThat(api.get("/auditions/" + audition + "/ranking").findValuesAsText("group"))
        .containsExactly("no_entry");
    assertThat(server.outcome(server.submit(exercise, "Back again", own)).path("status").asText())
        .isEqualTo("graded");
  }

  private String singerNamed(String audition, String name) throws Exception {
    return api.get("/auditions/" + audition + "/ranking?search=" + name)
        .at("/items/0/singer_id")
        .asText();
  }
}
