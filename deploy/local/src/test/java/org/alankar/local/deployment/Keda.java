package org.alankar.local.deployment;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;

/**
 * The fields of KEDA 2 that the manifests use, for which fabric8 has no model. Check a new one
 * against KEDA's apis/keda/v1alpha1 and its scalers' reference before adding it.
 */
interface Keda {
  record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

  record Scaling(
      Reference scaleTargetRef,
      Integer minReplicaCount,
      Integer maxReplicaCount,
      Integer pollingInterval,
      Integer cooldownPeriod,
      List<Trigger> triggers) {}

  record Reference(String name) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(name = "kafka", value = KafkaTrigger.class),
    @JsonSubTypes.Type(name = "cron", value = CronTrigger.class)
  })
  interface Trigger {}

  record KafkaTrigger(Reference authenticationRef, Lag metadata) implements Trigger {}

  record Lag(
      String bootstrapServersFromEnv,
      String consumerGroup,
      String topic,
      String lagThreshold,
      String offsetResetPolicy,
      String version) {}

  record CronTrigger(Window metadata) implements Trigger {}

  record Window(String timezone, String start, String end, String desiredReplicas) {}

  record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Secrets spec) {}

  record Secrets(List<Secret> secretTargetRef) {}

  record Secret(String parameter, String name, String key) {}
}
