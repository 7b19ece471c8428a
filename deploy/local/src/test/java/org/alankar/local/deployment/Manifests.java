package org.alankar.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Kubernetes objects that a kustomization renders to. */
final class Manifests {
  private static final Map<String, Manifests> RENDERED = new HashMap<>();

  final List<JsonNode> objects;
  private final String yaml;

  private Manifests(String yaml) {
    this.yaml = yaml;
    objects = Repository.documents(yaml);
  }

  static synchronized Manifests render(String folder) throws IOException, InterruptedException {
    if (!RENDERED.containsKey(folder)) {
      String path = Repository.ROOT.resolve("deploy/kubernetes").resolve(folder).toString();
      RENDERED.put(folder, new Manifests(Tools.run("kubectl", "kustomize", path)));
    }
    return RENDERED.get(folder);
  }

  Manifests mistyped(String right, String wrong) {
    assertThat(yaml).contains(right);
    return new Manifests(yaml.replace(right, wrong));
  }

  List<JsonNode> ofKind(String kind) {
    return objects.stream().filter(object -> object.path("kind").asText().equals(kind)).toList();
  }

  Optional<JsonNode> named(String kind, JsonNode name) {
    return ofKind(kind).stream()
        .filter(object -> object.at("/metadata/name").equals(name))
        .findAny();
  }

  List<Pod> pods() {
    return ofKind("Deployment").stream().map(deployment -> new Pod(this, deployment)).toList();
  }
}
