package org.alankar.local.deployment;

import static org.alankar.local.deployment.Repository.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A deployment's pod, with its one container. */
record Pod(Manifests manifests, JsonNode deployment) {
  JsonNode spec() {
    return deployment.at("/spec/template/spec");
  }

  JsonNode container() {
    return spec().at("/containers/0");
  }

  /** The one that its image holds. */
  BuiltService service() {
    return BuiltService.named(
        Repository.find("alankar-(\\w+):", container().path("image").asText()).get(0));
  }

  /** What is set for this container alone; a secret's value is empty. */
  Map<String, String> ownSettings() {
    Map<String, String> settings = new HashMap<>();
    for (JsonNode variable : container().path("env")) {
      settings.put(variable.path("name").asText(), variable.path("value").asText());
    }
    return settings;
  }

  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    for (JsonNode source : container().path("envFrom")) {
      manifests
          .named("ConfigMap", source.at("/configMapRef/name"))
          .ifPresent(
              map ->
                  map.path("data")
                      .properties()
                      .forEach(entry -> settings.put(entry.getKey(), entry.getValue().asText())));
    }
    settings.putAll(ownSettings());
    return settings;
  }

  /** What is set, or else the service's default. */
  String setting(String name) {
    return settings().getOrDefault(name, service().defaultOf(name));
  }

  List<JsonNode> ports() {
    return items(container().path("ports"));
  }

  boolean hasPort(JsonNode name) {
    return ports().stream().anyMatch(port -> port.path("name").equals(name));
  }

  /** Takes a plain map of labels, or a label selector. */
  boolean isSelectedBy(JsonNode selector) {
    JsonNode labels = deployment.at("/spec/template/metadata/labels");
    JsonNode wanted = selector.has("matchLabels") ? selector.path("matchLabels") : selector;
    return wanted.properties().stream()
            .allMatch(label -> labels.path(label.getKey()).equals(label.getValue()))
        && items(selector.path("matchExpressions")).stream()
            .allMatch(
                test ->
                    test.path("operator").asText().equals("In")
                        && items(test.path("values"))
                            .contains(labels.path(test.path("key").asText())));
  }
}
