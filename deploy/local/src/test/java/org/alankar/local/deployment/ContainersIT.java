package org.alankar.local.deployment;

import static org.alankar.local.deployment.Repository.find;
import static org.alankar.local.deployment.Repository.items;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The container files and the Compose file, against the built services. */
class ContainersIT {
  private static final String COMPOSE = Repository.text("deploy/compose/compose.yaml");

  /** Jackson's own YAML parser leaves anchors unresolved. */
  private static final JsonNode SERVICES =
      Repository.YAML.valueToTree(new Yaml().<Object>load(COMPOSE)).path("services");

  @ParameterizedTest
  @ValueSource(strings = {"jvm", "native"})
  void anImageOpensTheServicesOwnPortsAsAPlainUser(String runtime) {
    String file = Repository.text("deploy/images/" + runtime + ".Dockerfile");
    String image = file.substring(file.lastIndexOf("\nFROM "));
    BuiltService ingest = BuiltService.named("ingest");

    assertThat(find("(ALANKAR_\\w+)=0.0.0.0", image)).hasSize(2);
    assertThat(find("(ALANKAR_\\w+)", image)).allMatch(ingest::reads);
    assertThat(find("EXPOSE (.*)", image))
        .containsExactly(
            ingest.defaultOf("ALANKAR_PORT") + " " + ingest.defaultOf("ALANKAR_MANAGEMENT_PORT"));
    assertThat(find("USER (\\d+)", image)).singleElement().isNotEqualTo("0");
  }

  @Test
  void onlyThePitchServiceBringsFfmpegToItsImage() throws Exception {
    for (String name : BuiltService.NAMES) {
      Path jars = Repository.ROOT.resolve(name + "-service/target/quarkus-app/lib/main");
      try (Stream<Path> files = Files.list(jars)) {
        assertThat(files.anyMatch(jar -> jar.getFileName().toString().contains("ffmpeg")))
            .as(name)
            .isEqualTo(name.equals("pitch"));
      }
    }
  }

  @Test
  void theBuildIsGivenEveryModule() {
    String ignored = Repository.text(".dockerignore");
    List<String> given = find("(?m)^!(.+)", ignored);

    assertThat(find("<module>(.+)</module>", Repository.text("pom.xml")))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(ignored.lines().toList())
        .allMatch(
            module ->
                given.stream().anyMatch(top -> module.matches(top.replace("*", ".*") + "(/.*)?")));
  }

  @Test
  void composeGivesEachServiceWhatItReadsAndARouteToItsStores() {
    for (String name : BuiltService.NAMES) {
      BuiltService service = BuiltService.named(name);
      JsonNode container = SERVICES.path(name);
      JsonNode settings = container.path("environment");

      assertThat(container.at("/build/args/SERVICE").asText()).isEqualTo(name);
      assertThat(container.path("read_only").asBoolean()).isTrue();
      assertThat(settings.fieldNames())
          .toIterable()
          .containsAll(service.required())
          .allMatch(service::reads);
      assertThat(container.at("/healthcheck/test").toString())
          .contains("/" + service.defaultOf("ALANKAR_MANAGEMENT_PORT") + " ");
      assertThat(find("[/\"](\\w+):\\d+", settings.toString()))
          .contains("kafka", "s3")
          .allSatisfy(
              store ->
                  assertThat(items(container.path("networks")))
                      .contains(SERVICES.path(store).at("/networks/0")));
    }
  }

  @Test
  void composeOpensOnePortOnLoopbackAndHasNoDefaultPassword() {
    assertThat(SERVICES.findValues("ports").stream().flatMap(ports -> items(ports).stream()))
        .extracting(JsonNode::asText)
        .singleElement()
        .asString()
        .startsWith("127.0.0.1:")
        .endsWith(":" + BuiltService.named("ingest").defaultOf("ALANKAR_PORT"));
    assertThat(find("(?:PASSWORD|KEY|TOKEN)\":\"([^\"]*)", SERVICES.toString()))
        .isNotEmpty()
        .allMatch(value -> value.matches("\\$\\{\\w+:\\?.*}"));
  }
}
