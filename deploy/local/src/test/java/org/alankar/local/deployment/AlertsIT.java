package org.alankar.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The alert rules and the dashboard's queries, as Prometheus reads them. */
class AlertsIT {
  private static final JsonNode RULES = Repository.documents(Watching.ALERTS).get(0).path("spec");

  @Test
  void theRulesAreTheRunbooksAlerts() {
    assertThat(Repository.find("(?m)^\\| `(Alankar\\w+)`", Repository.text("docs/operations.md")))
        .isEqualTo(RULES.findValuesAsText("alert"));
  }

  @Test
  void eachAlertFiresOnItsFaultAndNoneOnAHealthySystem(@TempDir Path folder) throws Exception {
    String cases = Repository.text("deploy/kubernetes/monitoring/alerts.test.yaml");
    Repository.YAML.writeValue(folder.resolve("rules.yaml").toFile(), RULES);
    Path file = Files.writeString(folder.resolve("cases.yaml"), cases);

    assertThat(cases).contains(RULES.findValuesAsText("alert"));
    assertThat(Tools.run("promtool", "test", "rules", file.toString())).contains("SUCCESS");
  }

  @Test
  void theDashboardsQueriesParse(@TempDir Path folder) throws Exception {
    List<Map<String, String>> rules =
        Watching.dashboardQueries().stream()
            .map(query -> query.replace("$__rate_interval", "1m"))
            .map(query -> Map.of("record", "panel", "expr", query))
            .toList();
    Path file = folder.resolve("rules.yaml");
    Repository.YAML.writeValue(
        file.toFile(), Map.of("groups", List.of(Map.of("name", "dashboard", "rules", rules))));

    assertThat(Tools.run("promtool", "check", "rules", "--lint=none", file.toString()))
        .contains(rules.size() + " rules found");
  }
}
