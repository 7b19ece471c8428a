alter table account
  add password_hash text,
  add oidc_subject  text unique,
  add disabled      boolean not null default false;
create unique index on account (lower(name));

create table account_session (
  id         uuid primary key,
  account_id uuid not null references account on delete cascade,
  token_id   uuid references api_token on delete cascade,
  hash       text not null unique,
  expires_at timestamptz not null,
  created_at timestamptz not null
);

create table membership (
  id          uuid primary key,
  audition_id uuid not null references audition on delete cascade,
  account_id  uuid not null references account on delete cascade,
  created_at  timestamptz not null,
  unique (account_id, audition_id)
);

create table rate_window (
  subject  text primary key,
  attempts integer not null,
  ends_at  timestamptz not null
);

create table audit_entry (
  id          bigint generated always as identity primary key,
  actor       text not null,
  action      text not null,
  audition_id uuid references audition,
  detail      text not null,
  created_at  timestamptz not null
);
create index on audit_entry (audition_id, id);

-- New takes that wait are found without a walk past every regrade that does.
create index job_waiting on job (kind, position) where status = 'WAITING';

-- Audio that is to be deleted, or was a short while ago; see Erasure.
create table erased_blob (
  key        text primary key,
  deleted    boolean not null default false,
  created_at timestamptz not null default now()
);

alter table audition
  add entry_token        text not null unique default replace(gen_random_uuid()::text, '-', ''),
  add entry_open         boolean not null default false,
  add show_machine_grade boolean not null default false,
  add cut_off            double precision,
  add quota              integer,
  add margin             double precision not null default 3,
  add check (cut_off is null or quota is null);

alter table exercise
  add version_of    uuid references exercise,
  add voice         text,
  add backing_key   text,
  add deadline      timestamptz,
  add takes_allowed integer,
  add feedback      text not null default 'WITHHELD';

alter table singer
  drop constraint singer_audition_id_name_key,
  add code         text,
  add email        text,
  add link_token   text not null unique default replace(gen_random_uuid()::text, '-', ''),
  add self_entered boolean not null default false,
  add decision     text;
update singer set code = name;
alter table singer alter code set not null, add unique (audition_id, code);
create index on singer (audition_id, name);

-- A take's score is its judges' mean grade, from 1-4 put on 0-100, or else the machine's score.
create view take_result as
select t.id as take_id, t.singer_id, coalesce(e.version_of, e.id) as exercise_id, t.created_at,
  r.graded, r.problem_code, coalesce(r.warning_codes, '') as warning_codes,
  r.score as machine_score, r.grade as machine_grade, j.grade as judges_grade,
  coalesce((j.grade - 1) * 100 / 3, r.score) as score
from take t
join exercise e on e.id = t.exercise_id
left join report r on r.take_id = t.id and r.latest
cross join lateral (select avg(grade) as grade from judgement where take_id = t.id) j;

-- Of a singer's takes of an exercise, the best counts; the last, where none has a score.
create view counted_take as
select distinct on (singer_id, exercise_id) * from take_result
order by singer_id, exercise_id, score desc nulls last, created_at desc, take_id;

-- Each singer's row sums up their takes, so that a ranking reads no takes or reports. Triggers
-- keep it true, whichever service writes.
alter table singer
  add score         double precision,
  add machine_score double precision,
  add takes         integer not null default 0,
  add graded        integer not null default 0,
  add unscorable    integer not null default 0,
  add awaited       integer not null default 0, -- takes with neither a report nor a judgement
  add entered       integer not null default 0, -- exercises with a take
  add scored        integer not null default 0, -- exercises with a score
  add judged        integer not null default 0, -- exercises whose score is the judges'
  add warned        boolean not null default false;
create index singer_by_score on singer (audition_id, score desc nulls last, id);

create function sum_up_singer(wanted uuid) returns void language plpgsql as $$
begin
  -- The lock comes first, so that the sums see what a rival transaction has just committed.
  perform from singer where id = wanted for no key update;
  update singer set
    (score, entered, scored, judged, warned) = (
      select round(avg(c.score)::numeric, 2), count(*), count(c.score), count(c.judges_grade),
        coalesce(bool_or(c.warning_codes <> '' and c.judges_grade is null), false)
      from counted_take c where c.singer_id = wanted),
    (machine_score, takes, graded, unscorable, awaited) = (
      select round(avg(e.best)::numeric, 2), coalesce(sum(e.takes), 0),
        coalesce(sum(e.graded), 0), coalesce(sum(e.unscorable), 0), coalesce(sum(e.awaited), 0)
      from (
        select max(r.machine_score) as best, count(*) as takes,
          count(*) filter (where r.graded) as graded,
          count(*) filter (where not r.graded) as unscorable,
          count(*) filter (where r.graded is null and r.score is null) as awaited
        from take_result r where r.singer_id = wanted group by r.exercise_id) e)
  where id = wanted;
end $$;

create function on_take_change() returns trigger language plpgsql as $$
begin
  perform sum_up_singer(coalesce(new.singer_id, old.singer_id));
  return null;
end $$;

create function on_grade_change() returns trigger language plpgsql as $$
begin
  perform sum_up_singer(singer_id) from take where id = coalesce(new.take_id, old.take_id);
  return null;
end $$;

create trigger sum_up after insert or delete on take
  for each row execute function on_take_change();
create trigger sum_up after insert or update on report
  for each row when (new.latest) execute function on_grade_change();
create trigger sum_up after insert or update or delete on judgement
  for each row execute function on_grade_change();

select count(sum_up_singer(id)) from singer;
