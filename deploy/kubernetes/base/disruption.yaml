# Each lets at least one pod go, so none blocks a drain. Budgets do not apply to scaling down.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: alankar-ingest}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: ingest}
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: alankar-pitch}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: pitch}
  maxUnavailable: 50%
  unhealthyPodEvictionPolicy: AlwaysAllow
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: alankar-alignment}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: alignment}
  maxUnavailable: 50%
  unhealthyPodEvictionPolicy: AlwaysAllow
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: alankar-scoring}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: scoring}
  maxUnavailable: 50%
  unhealthyPodEvictionPolicy: AlwaysAllow
