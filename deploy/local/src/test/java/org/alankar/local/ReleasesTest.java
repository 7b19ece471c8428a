package org.alankar.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.alankar.analysis.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be said of the releases' samples without starting a system. */
class ReleasesTest {
  @ParameterizedTest
  @MethodSource("org.alankar.local.Sample#all")
  void aReleasedMigrationIsNeverChanged(Sample sample) throws Exception {
    JsonNode released = sample.read("migrations.json");

    assertThat(released).isNotEmpty();
    for (Map.Entry<String, JsonNode> migration : released.properties()) {
      assertThat(Sample.MIGRATIONS.resolve(migration.getKey()))
          .as("Release %s has applied this migration. Add a new one instead", sample)
          .hasDigest("SHA-256", migration.getValue().asText());
    }
  }

  @Test
  void aVersionThatCanBeReleasedHasASample() throws Exception {
    assumeFalse(Sample.currentVersion().endsWith("-SNAPSHOT"));

    assertThat(Sample.all())
        .as("the samples; docs/stored-data.md says how to write one")
        .map(Sample::toString)
        .contains(Sample.currentVersion());
  }

  @Test
  void anAnswerMayGainAFieldButNotLoseOrChangeOne() throws Exception {
    JsonNode stored = Json.exact().readTree("{\"a\": 1, \"b\": [{\"c\": null}], \"d\": [1]}");
    JsonNode now = Json.exact().readTree("{\"a\": 2, \"b\": [{\"new\": 1}], \"d\": [1, 2]}");
    JsonNode grown =
        Json.exact().readTree("{\"a\": 1, \"b\": [{\"c\": null, \"new\": 1}], \"d\": [1]}");

    assertThat(Answers.changes("", stored, now)).hasSize(3);
    assertThat(Answers.changes("", stored, grown)).isEmpty();
  }
}
