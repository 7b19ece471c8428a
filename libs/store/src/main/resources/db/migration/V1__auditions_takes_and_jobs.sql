create table account (
  id         uuid primary key,
  name       text not null unique,
  role       text not null,
  created_at timestamptz not null
);

create table api_token (
  id         uuid primary key,
  account_id uuid not null references account on delete cascade,
  label      text not null,
  hash       text not null unique,
  created_at timestamptz not null
);

create table audition (
  id         uuid primary key,
  title      text not null,
  created_at timestamptz not null
);

create table exercise (
  id          uuid primary key,
  audition_id uuid not null references audition,
  title       text not null,
  mode        text not null,
  created_at  timestamptz not null
);
create index on exercise (audition_id);

create table revision (
  id              uuid primary key,
  exercise_id     uuid not null references exercise,
  number          integer not null,
  settings        text not null,
  audio_key       text,
  notes_key       text,
  ornaments_key   text,
  status          text not null,
  reference_key   text,
  problem_code    text,
  problem_message text,
  created_at      timestamptz not null,
  unique (exercise_id, number)
);

create table singer (
  id          uuid primary key,
  audition_id uuid not null references audition,
  name        text not null,
  created_at  timestamptz not null,
  unique (audition_id, name)
);

create table take (
  id              uuid primary key,
  exercise_id     uuid not null references exercise,
  singer_id       uuid not null references singer,
  audio_key       text not null,
  idempotency_key text,
  created_at      timestamptz not null,
  unique (exercise_id, idempotency_key)
);
create index on take (exercise_id, created_at, id);
create index on take (singer_id);
create index on take (audio_key);

create table judgement (
  id         uuid primary key,
  take_id    uuid not null references take on delete cascade,
  judge      text not null,
  grade      double precision not null check (grade between 1 and 4),
  comment    text not null,
  created_at timestamptz not null,
  unique (take_id, judge)
);

create table calibration (
  id          uuid primary key,
  audition_id uuid not null references audition,
  kind        text not null,
  status      text not null,
  active      boolean not null,
  model_key   text,
  figures     text,
  refusal     text,
  created_at  timestamptz not null
);
create unique index one_active_model on calibration (audition_id, kind) where active;

create table job (
  id               uuid primary key,
  position         bigint generated always as identity unique,
  kind             text not null,
  audition_id      uuid references audition,
  take_id          uuid references take on delete cascade,
  revision_id      uuid references revision,
  calibration_id   uuid references calibration,
  status           text not null,
  stage            text not null,
  run              integer not null,
  attempts         integer not null,
  cause            text,
  detail           text,
  failed_topic     text,
  failed_message   bytea,
  trace_parent     text,
  created_at       timestamptz not null,
  heard_at         timestamptz not null
);
create index on job (take_id);
create index job_not_done on job (status, position) where status <> 'DONE';
create unique index one_open_job on job (take_id) where status not in ('DONE', 'DISCARDED');

create table outbox (
  id          bigint generated always as identity primary key,
  job_id      uuid not null references job on delete cascade,
  topic       text not null,
  message_key text not null,
  headers     text not null,
  body        bytea not null,
  due_at      timestamptz not null
);
create index on outbox (due_at);
create index on outbox (job_id);

create table report (
  id                uuid primary key,
  take_id           uuid not null references take on delete cascade,
  job_id            uuid not null unique,
  latest            boolean not null,
  graded            boolean not null,
  grade             double precision,
  score             double precision,
  ornament_score    double precision,
  problem_code      text,
  warning_codes     text not null,
  exercise_revision integer not null,
  body              text not null,
  contour           bytea,
  created_at        timestamptz not null
);
create index on report (take_id);
create unique index one_current_report on report (take_id) where latest;

-- Copies of one recording share some keys; see Fingerprint.
create table fingerprint (
  take_id uuid primary key references take on delete cascade,
  content bytea not null,
  keys    bigint[] not null
);
create index on fingerprint using gin (keys) with (fastupdate = off);
