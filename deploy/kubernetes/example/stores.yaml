apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata: {name: alankar-kafka}
spec:
  secretTargetRef:
    - {parameter: tls, name: alankar-keda, key: tls}
    - {parameter: ca, name: alankar-keda, key: ca}
    - {parameter: sasl, name: alankar-keda, key: sasl}
    - {parameter: username, name: alankar-keda, key: username}
    - {parameter: password, name: alankar-keda, key: password}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-kafka}
spec:
  egress:
    - to:
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: kafka}}
      ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-database}
spec:
  egress:
    - to:
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: postgres}}
      ports: [{port: 5432}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: alankar-blobs}
spec:
  egress:
    - to:
        - ipBlock: {cidr: 203.0.113.0/24}
      ports: [{port: 443}]
