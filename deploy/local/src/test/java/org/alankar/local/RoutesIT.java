package org.alankar.local;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.alankar.cli.server.Form;
import org.alankar.local.demo.Rendition;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Calls every route in the OpenAPI document, pages included, as each kind of caller and as nobody.
 * The file routes.txt says who may call what, and a route that it lacks fails the test.
 */
class RoutesIT {
  private static final String NOBODY = "nobody";
  private static final Pattern PARAMETER = Pattern.compile("([\\w-]+)/\\{\\w+}");

  /** The outsiders have the same roles as the organiser and the judge, in another audition. */
  private static final Map<String, String> CIRCLES =
      Map.ofEntries(
          entry(
              "anyone",
              "nobody singer entrant judge outside-judge operator organiser outside-organiser administrator"),
          entry("staff", "judge outside-judge operator organiser outside-organiser administrator"),
          entry("any-juror", "judge outside-judge organiser outside-organiser administrator"),
          entry("any-organiser", "organiser outside-organiser administrator"),
          entry("its-jury", "judge organiser administrator"),
          entry("its-organiser", "organiser administrator"),
          entry("operator", "operator administrator"),
          entry("administrator", "administrator"),
          entry("singer", "singer"),
          entry("entrant", "entrant"),
          entry("no-one", ""));

  private final Server server = Server.underTest();

  /** By caller. The links come first, because later callers replace them. */
  private final Map<String, String> tokens = new LinkedHashMap<>();

  /** What stands for a parameter, by the word before it in the path. */
  private final Map<String, String> ids = new HashMap<>();

  private record Route(String method, String path, JsonNode operation) {
    String name() {
      return method + " " + path;
    }
  }

  @Test
  void eachRouteAnswersThoseItIsForAndRefusesEveryoneElse() throws Exception {
    Map<String, List<String>> allowed = table();
    List<Route> routes = routes();
    assertThat(routes.stream().map(Route::name))
        .containsExactlyInAnyOrderElementsOf(allowed.keySet());
    setUp();

    SoftAssertions checks = new SoftAssertions();
    for (Route route : routes) {
      for (String caller : tokens.keySet()) {
        if (!allowed.get(route.name()).contains(caller)) {
          checks
              .assertThat(call(route, caller))
              .as(route.name() + " as " + caller)
              .isEqualTo(caller.equals(NOBODY) ? 401 : 403);
        }
      }
    }
    // Reading comes before changing, and deleting last, so that each finds its subject still there.
    routes.sort(
        Comparator.comparing(
            route ->
                List.of("GET", "PATCH", "PUT", "POST", "DELETE").indexOf(route.method())
                    + (route.path().endsWith("link") ? 9 : 0)));
    for (String caller : tokens.keySet()) {
      for (Route route : routes) {
        if (route.method().equals("GET") && allowed.get(route.name()).contains(caller)) {
          checks
              .assertThat(call(route, caller))
              .as(route.name() + " as " + caller)
              .isNotIn(401, 403)
              .isLessThan(500);
        }
      }
    }
    for (Route route : routes) {
      for (String caller : tokens.keySet()) {
        if (!route.method().equals("GET") && allowed.get(route.name()).contains(caller)) {
          checks
              .assertThat(call(route, caller))
              .as(route.name() + " as " + caller)
              .isNotIn(401, 403)
              .isLessThan(500);
        }
      }
    }
    checks.assertAll();
  }

  private void setUp() throws Exception {
    Staff organiser = Staff.hire(server, "organiser", "");
    Staff judge = Staff.hire(server, "judge", "");
    Staff outsideOrganiser = Staff.hire(server, "organiser", "");
    Staff outsideJudge = Staff.hire(server, "judge", "");
    Staff spare = Staff.hire(server, "judge", "");
    String audition = organiser.audition();
    organiser.send("PUT", "/auditions/" + audition + "/members/" + judge.name(), Map.of());
    outsideOrganiser.send(
        "PUT",
        "/auditions/" + outsideOrganiser.audition() + "/members/" + outsideJudge.name(),
        Map.of());
    String exercise =
        server.exercise(
            new Form().text("audition", audition).file("reference", Rendition.TEACHER.wav()));
    String take = server.submit(exercise, "A", Server.take(1));
    server.outcome(take);
    server.outcome(server.submit(exercise, "B", Server.take(2)));
    String singer =
        organiser
            .api()
            .get("/auditions/" + audition + "/ranking")
            .at("/items/0/singer_id")
            .asText();

    tokens.put(NOBODY, null);
    tokens.put("singer", lastPartOf(organiser.api().get("/singers/" + singer).path("link")));
    tokens.put(
        "entrant",
        lastPartOf(
            organiser
                .send("PATCH", "/auditions/" + audition, Map.of("entry_open", true))
                .path("entry_link")));
    tokens.put("judge", judge.token());
    tokens.put("outside-judge", outsideJudge.token());
    tokens.put("operator", Staff.hire(server, "operator", "").token());
    tokens.put("organiser", organiser.token());
    tokens.put("outside-organiser", outsideOrganiser.token());
    tokens.put("administrator", Staff.hire(server, "administrator", "").token());

    ids.put("auditions", audition);
    ids.put("exercises", exercise);
    ids.put("takes", take);
    ids.put("singers", singer);
    ids.put("accounts", spare.id());
    ids.put("members", spare.name());
    ids.put("jobs", server.api().get("/jobs?audition=" + audition).at("/items/0/id").asText());
    ids.put(
        "calibrations",
        server.api().post("/calibrations?audition=" + audition).path("id").asText());
    Map<String, Object> listening = Map.of("exercise", exercise, "ornament", 1);
    ids.put(
        "listening-tests",
        server.api().postJson("/listening-tests", listening).path("id").asText());
    ids.put("sing", tokens.get("singer"));
    ids.put("enter", tokens.get("entrant"));
  }

  private int call(Route route, String caller) throws IOException, InterruptedException {
    String path =
        PARAMETER
            .matcher(route.path())
            .replaceAll(
                found ->
                    found.group(1)
                        + "/"
                        + ids.getOrDefault(found.group(1), UUID.randomUUID().toString()));
    // The audition also keeps the routes that act on all jobs away from other tests' jobs.
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
            URI.create(server.address() + path + "?audition=" + ids.get("auditions")));
    if (!caller.equals(NOBODY)) {
      request.header("Authorization", "Bearer " + tokens.get(caller));
    }
    Iterator<String> types = route.operation().at("/requestBody/content").fieldNames();
    String type = types.hasNext() ? types.next() : "";
    String body = "";
    if (type.startsWith("multipart/")) {
      request.header("Content-Type", type + "; boundary=b");
      body = "--b\r\nContent-Disposition: form-data; name=\"unused\"\r\n\r\nx\r\n--b--\r\n";
    } else if (!type.isEmpty()) {
      request.header("Content-Type", type);
      body = type.endsWith("json") ? "{}" : "name=";
    }
    return server
        .api()
        .send(request.method(route.method(), BodyPublishers.ofString(body)))
        .statusCode();
  }

  private List<Route> routes() throws IOException, InterruptedException {
    JsonNode document =
        server
            .api()
            .json(HttpRequest.newBuilder(URI.create(server.address() + "/q/openapi?format=json")));
    List<Route> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        if (method.getValue().has("responses")) {
          routes.add(
              new Route(
                  method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()));
        }
      }
    }
    return routes;
  }

  private static Map<String, List<String>> table() throws IOException {
    try (InputStream in = RoutesIT.class.getResourceAsStream("routes.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" +", 3))
          .collect(
              Collectors.toMap(
                  words -> words[1] + " " + words[2],
                  words -> List.of(CIRCLES.get(words[0]).split(" "))));
    }
  }

  private static String lastPartOf(JsonNode link) {
    return link.asText().substring(link.asText().lastIndexOf('/') + 1);
  }
}
