# The whole system on one machine. docs/deployment.md says how to make the .env file of secrets.

x-build: &build
  context: ../..
  dockerfile: deploy/images/${RUNTIME:-jvm}.Dockerfile

x-stores: &stores
  ALANKAR_KAFKA_SERVERS: kafka:9092
  ALANKAR_BLOBS_ENDPOINT: http://s3:7070
  ALANKAR_BLOBS_BUCKET: alankar
  ALANKAR_BLOBS_ACCESS_KEY: &access-key ${ALANKAR_BLOBS_ACCESS_KEY:?Put it in .env}
  ALANKAR_BLOBS_SECRET_KEY: &secret-key ${ALANKAR_BLOBS_SECRET_KEY:?Put it in .env}

x-database: &database
  ALANKAR_DATABASE_URL: jdbc:postgresql://postgres:5432/alankar
  ALANKAR_DATABASE_USER: alankar
  ALANKAR_DATABASE_PASSWORD: &password ${ALANKAR_DATABASE_PASSWORD:?Put it in .env}

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # A volume, since a tmpfs would hold uploads in memory and is mounted noexec.
  volumes: [/tmp]
  stop_grace_period: 30s
  healthcheck:
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && read -r _ status _ <&3 && test "$$status" = 200
    interval: 10s
    timeout: 5s
    start_period: 2m

x-worker: &worker
  <<: *service
  environment: *stores
  networks: [pipeline]
  # The ingest service makes the topics.
  depends_on:
    ingest: {condition: service_healthy}

services:
  ingest:
    <<: *service
    build: {<<: *build, args: {SERVICE: ingest}}
    environment:
      <<: [*stores, *database]
      ALANKAR_ADMIN_TOKEN: ${ALANKAR_ADMIN_TOKEN:?Put it in .env}
      ALANKAR_PUBLIC_URL: ${ALANKAR_PUBLIC_URL:-}
    ports: ["127.0.0.1:${ALANKAR_PORT:-8080}:8080"]
    networks: [public, pipeline, database]
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}
      s3: {condition: service_healthy}

  pitch:
    <<: *worker
    build: {<<: *build, args: {SERVICE: pitch}}

  alignment:
    <<: *worker
    build: {<<: *build, args: {SERVICE: alignment}}

  scoring:
    <<: *worker
    build: {<<: *build, args: {SERVICE: scoring}}
    environment:
      <<: [*stores, *database]
    networks: [pipeline, database]

  kafka:
    image: docker.io/apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]
    networks: [pipeline]
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 2m

  postgres:
    image: docker.io/library/postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: alankar
      POSTGRES_USER: alankar
      POSTGRES_PASSWORD: *password
    volumes: ["postgres:/var/lib/postgresql/data"]
    networks: [database]
    healthcheck:
      # Over TCP, which the server that first fills the folder does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=alankar]
      interval: 5s
      start_period: 2m

  s3:
    image: &s3-image docker.io/versity/versitygw:v1.8.0
    restart: unless-stopped
    command: [--port, ":7070", posix, /data]
    environment:
      ROOT_ACCESS_KEY: *access-key
      ROOT_SECRET_KEY: *secret-key
    volumes: ["blobs:/data"]
    networks: [pipeline]
    depends_on:
      bucket: {condition: service_completed_successfully}
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "7070"]
      interval: 5s
      start_period: 1m

  # To this server a bucket is a folder.
  bucket:
    image: *s3-image
    entrypoint: [mkdir, -p, /data/alankar]
    volumes: ["blobs:/data"]
    network_mode: none

networks:
  public: {}
  pipeline: {internal: true}
  database: {internal: true}

volumes:
  kafka: {}
  postgres: {}
  blobs: {}
