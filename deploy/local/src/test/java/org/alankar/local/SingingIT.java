package org.alankar.local;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Arrays;
import org.alankar.analysis.json.Json;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;
import org.junit.jupiter.api.Test;

/** What a singer's link allows, and the audio that browsers are given. */
class SingingIT {
  private final Server server = Server.underTest();

  @Test
  void aSingerSeesOnlyTheirOwnTakesAndNoScoreUntilItIsReleased() throws Exception {
    String exercise = server.readyExercise();
    LinkedSinger asha = LinkedSinger.of(server, exercise, "Asha");
    LinkedSinger namesake = LinkedSinger.of(server, exercise, "Asha");
    asha.sing(exercise, Server.take(50), "a");
    String take = asha.takes().at("/0/id").asText();
    server.outcome(take);

    assertThat(asha.api().get("/entry").toString())
        .contains("\"graded\"")
        .doesNotContain("score", "\"grade\"");
    assertThat(asha.sing(exercise, Server.take(50), "a").body())
        .contains(take)
        .doesNotContain("score");
    assertThat(viewStatus(asha, take)).isEqualTo(409);
    assertThat(asha.fetch("/takes/" + take).statusCode()).isEqualTo(409);

    change(exercise, new Form().text("feedback", "at_once"));
    assertThat(viewStatus(asha, take)).isEqualTo(200);
    assertThat(namesake.takes()).isEmpty();
    assertThat(viewStatus(namesake, take)).isEqualTo(404);
    assertThat(namesake.fetch("/takes/" + take + "/audio").statusCode()).isEqualTo(404);
    String elsewhere = server.exercise(new Form().text("mode", "free"));
    assertThat(asha.sing(elsewhere, Server.take(50), "b").statusCode()).isEqualTo(404);
  }

  @Test
  void aTakeTooManyOrTooLateIsRefusedBeforeItsBodyButARepeatIsAnswered() throws Exception {
    String exercise = server.exercise(new Form().text("mode", "free").text("takes_allowed", "1"));
    LinkedSinger asha = LinkedSinger.of(server, exercise, "Asha");
    assertThat(asha.sing(exercise, Server.take(51), "a").statusCode()).isEqualTo(202);
    assertThat(answerToHeadersAlone(asha, exercise)).contains("409");

    change(
        exercise,
        new Form()
            .text("takes_allowed", "none")
            .text("deadline", Instant.now().minusSeconds(1).toString()));
    assertThat(answerToHeadersAlone(asha, exercise)).contains("409");
    assertThat(asha.sing(exercise, new byte[3 << 20], "b").body()).contains("deadline");
    assertThat(asha.sing(exercise, Server.take(51), "a").statusCode()).isEqualTo(202);
    assertThat(asha.takes()).hasSize(1);
  }

  @Test
  void aTakeThatAnOperatorGaveUpMayBeSentAgain() throws Exception {
    String exercise = server.exercise(new Form().text("mode", "free").text("takes_allowed", "1"));
    LinkedSinger asha = LinkedSinger.of(server, exercise, "Asha");
    String take =
        Json.exact().readTree(asha.sing(exercise, Server.take(52), "a").body()).path("id").asText();
    server.outcome(take);
    Backstage.park(take, "missing_blob");
    assertThat(asha.sing(exercise, Server.take(53), "b").statusCode()).isEqualTo(409);

    server.api().post("/jobs/" + server.outcome(take).path("job_id").asText() + "/discard");

    assertThat(asha.sing(exercise, Server.take(53), "b").statusCode()).isEqualTo(202);
  }

  @Test
  void oneLinkCannotUploadWithoutEndAndDoesNotHoldUpAnother() throws Exception {
    String exercise =
        server.exercise(new Form().text("mode", "free").text("deadline", "2000-01-01T00:00:00Z"));
    LinkedSinger eager = LinkedSinger.of(server, exercise, "Eager");
    for (int i = 0; i < 60; i++) {
      assertThat(answerToHeadersAlone(eager, exercise)).contains("409");
    }
    assertThat(answerToHeadersAlone(eager, exercise)).contains("429");
    assertThat(answerToHeadersAlone(LinkedSinger.of(server, exercise, "Calm"), exercise))
        .contains("409");
  }

  @Test
  void aPlaybackCopyIsMadeOnDemandAndServedByRange() throws Exception {
    String exercise = server.exercise(new Form().text("mode", "free"));
    LinkedSinger asha = LinkedSinger.of(server, exercise, "Asha");
    asha.sing(exercise, new Rendition(200, 0.5, 0, 400, true, 52).wav(), "a");
    String audio = "/takes/" + asha.takes().at("/0/id").asText() + "/audio";

    HttpResponse<byte[]> whole = asha.fetch(audio);
    byte[] copy = whole.body();
    assertThat(whole.headers().firstValue("Content-Type")).hasValue("audio/mp4");
    assertThat(new String(copy, 4, 4, US_ASCII)).isEqualTo("ftyp");
    HttpResponse<byte[]> part = asha.fetch(audio, "Range", "bytes=100-199");
    assertThat(part.statusCode()).isEqualTo(206);
    assertThat(part.headers().firstValue("Content-Range")).hasValue("bytes 100-199/" + copy.length);
    assertThat(part.body()).isEqualTo(Arrays.copyOfRange(copy, 100, 200));
    assertThat(asha.fetch(audio, "Range", "bytes=-10").body())
        .isEqualTo(Arrays.copyOfRange(copy, copy.length - 10, copy.length));
    assertThat(asha.fetch(audio, "Range", "bytes=0-99999999999999999999").body()).isEqualTo(copy);
    assertThat(asha.fetch(audio, "Range", "bytes=" + copy.length + "-").statusCode())
        .isEqualTo(416);
    assertThat(asha.fetch(audio, "Range", "bytes=9-3").statusCode()).isEqualTo(200);
  }

  @Test
  void aFileThatIsNotAudioCannotBePlayedAndAudioSentAgainAfterDeletionCan() throws Exception {
    String exercise = server.exercise(new Form().text("mode", "free"));
    LinkedSinger asha = LinkedSinger.of(server, exercise, "Asha");
    asha.sing(exercise, "%PDF-1.4 not a song".getBytes(US_ASCII), "a");
    assertThat(newestAudioStatus(asha)).isEqualTo(422);

    byte[] song = new Rendition(200, 0.4, 0, 400, true, 53).wav();
    asha.sing(exercise, song, "b");
    assertThat(newestAudioStatus(asha)).isEqualTo(200);
    assertThat(asha.api().send(asha.api().request("/entry").DELETE()).statusCode()).isEqualTo(204);
    LinkedSinger again = LinkedSinger.of(server, exercise, "Asha");
    again.sing(exercise, song, "b");
    assertThat(newestAudioStatus(again)).isEqualTo(200);
  }

  private static int newestAudioStatus(LinkedSinger singer)
      throws IOException, InterruptedException {
    return singer.fetch("/takes/" + singer.takes().at("/0/id").asText() + "/audio").statusCode();
  }

  private void change(String exercise, Form form) throws IOException, InterruptedException {
    server.api().json(server.api().request("PATCH", "/exercises/" + exercise, form));
  }

  private static int viewStatus(LinkedSinger singer, String take)
      throws IOException, InterruptedException {
    return singer.api().send(singer.api().request("/entry/takes/" + take + "/view")).statusCode();
  }

  /** The status line for an upload whose body never comes. */
  private String answerToHeadersAlone(LinkedSinger singer, String exercise) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      socket.setSoTimeout((int) Server.PATIENCE.toMillis());
      String head =
          String.join(
              "\r\n",
              "POST /api/v1/entry/exercises/" + exercise + "/takes HTTP/1.1",
              "Host: " + server.address().getAuthority(),
              "Authorization: Bearer " + singer.token(),
              "Content-Type: multipart/form-data; boundary=b",
              "Content-Length: 1000000",
              "\r\n");
      socket.getOutputStream().write(head.getBytes(US_ASCII));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
          .readLine();
    }
  }
}
