-- The upload that a playback job copies.
alter table job add audio_key text;
create index on job (audio_key) where audio_key is not null;

create index on judgement (judge);

create table listening_test (
  id            uuid primary key,
  audition_id   uuid not null references audition on delete cascade,
  exercise_id   uuid not null references exercise on delete cascade,
  revision_id   uuid not null references revision on delete cascade,
  kind          text not null,
  start_seconds double precision not null,
  end_seconds   double precision not null,
  sound         text not null,
  created_at    timestamptz not null
);
create index on listening_test (audition_id);

create table listening_clip (
  id             uuid primary key,
  test_id        uuid not null references listening_test on delete cascade,
  take_id        uuid not null references take on delete cascade,
  start_seconds  double precision not null,
  end_seconds    double precision not null,
  machine_rating text not null,
  machine_score  double precision not null,
  created_at     timestamptz not null
);
create index on listening_clip (test_id);
create index on listening_clip (take_id);

create table listening_answer (
  id         uuid primary key,
  clip_id    uuid not null references listening_clip on delete cascade,
  judge      text not null,
  rank       integer not null,
  rating     text not null,
  comment    text not null,
  created_at timestamptz not null,
  unique (clip_id, judge)
);
