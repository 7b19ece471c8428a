# What is not allowed here is refused. The stores are allowed by port, at any address; an overlay
# narrows them to where they are.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: alankar}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {alankar-monitoring: "true"}}
      ports: [{port: management}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-public}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: alankar, app.kubernetes.io/component: ingest}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {alankar-proxy: "true"}}
      ports: [{port: http}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-kafka}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: alankar}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 9092}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-blobs}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: alankar}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 443}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-database}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: alankar}
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [ingest, scoring]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5432}]
