# A site with Kafka (TLS and SASL) and PostgreSQL in namespaces of their own, and a bucket outside.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: alankar
bases:
  - ../base
  - ../monitoring
resources:
  - ingress.yaml
patchesStrategicMerge:
  - stores.yaml
configMapGenerator:
  - name: alankar
    behavior: merge
    literals:
      - ALANKAR_PUBLIC_URL=https://auditions.example.org
      - ALANKAR_KAFKA_SERVERS=kafka.kafka.svc:9093
      - ALANKAR_TOPICS_REPLICAS=3
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=PLAIN
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - ALANKAR_DATABASE_URL=jdbc:postgresql://postgres.postgres.svc:5432/alankar
      - ALANKAR_DATABASE_CONNECTIONS=5
      - ALANKAR_BLOBS_ENDPOINT=https://s3.example.org
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_TRUSTED_PROXIES=10.0.0.0/8
images:
  - {name: alankar-ingest, newName: images.example.org/alankar-ingest}
  - {name: alankar-pitch, newName: images.example.org/alankar-pitch}
  - {name: alankar-alignment, newName: images.example.org/alankar-alignment}
  - {name: alankar-scoring, newName: images.example.org/alankar-scoring}
