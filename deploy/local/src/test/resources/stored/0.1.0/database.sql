--
-- PostgreSQL database dump
--

\restrict MH9X9g9RegPIP8j1BdGeLLxcVOo8ZMgXNgCGL7QDhy7yizwCaS5FHqqHohEjs3n

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: on_grade_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.on_grade_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  perform sum_up_singer(singer_id) from take where id = coalesce(new.take_id, old.take_id);
  return null;
end $$;


--
-- Name: on_take_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.on_take_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  perform sum_up_singer(coalesce(new.singer_id, old.singer_id));
  return null;
end $$;


--
-- Name: sum_up_singer(uuid); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.sum_up_singer(wanted uuid) RETURNS void
    LANGUAGE plpgsql
    AS $$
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


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: account; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account (
    id uuid NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    password_hash text,
    oidc_subject text,
    disabled boolean DEFAULT false NOT NULL
);


--
-- Name: account_session; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account_session (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    token_id uuid,
    hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: api_token; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_token (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    label text NOT NULL,
    hash text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: audit_entry; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    audition_id uuid,
    detail text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: audit_entry_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.audit_entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: audition; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audition (
    id uuid NOT NULL,
    title text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    entry_token text DEFAULT replace((gen_random_uuid())::text, '-'::text, ''::text) NOT NULL,
    entry_open boolean DEFAULT false NOT NULL,
    show_machine_grade boolean DEFAULT false NOT NULL,
    cut_off double precision,
    quota integer,
    margin double precision DEFAULT 3 NOT NULL,
    CONSTRAINT audition_check CHECK (((cut_off IS NULL) OR (quota IS NULL)))
);


--
-- Name: calibration; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.calibration (
    id uuid NOT NULL,
    audition_id uuid NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    active boolean NOT NULL,
    model_key text,
    figures text,
    refusal text,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: exercise; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.exercise (
    id uuid NOT NULL,
    audition_id uuid NOT NULL,
    title text NOT NULL,
    mode text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    version_of uuid,
    voice text,
    backing_key text,
    deadline timestamp with time zone,
    takes_allowed integer,
    feedback text DEFAULT 'WITHHELD'::text NOT NULL
);


--
-- Name: judgement; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.judgement (
    id uuid NOT NULL,
    take_id uuid NOT NULL,
    judge text NOT NULL,
    grade double precision NOT NULL,
    comment text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT judgement_grade_check CHECK (((grade >= (1)::double precision) AND (grade <= (4)::double precision)))
);


--
-- Name: report; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.report (
    id uuid NOT NULL,
    take_id uuid NOT NULL,
    job_id uuid NOT NULL,
    latest boolean NOT NULL,
    graded boolean NOT NULL,
    grade double precision,
    score double precision,
    ornament_score double precision,
    problem_code text,
    warning_codes text NOT NULL,
    exercise_revision integer NOT NULL,
    body text NOT NULL,
    contour bytea,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: take; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.take (
    id uuid NOT NULL,
    exercise_id uuid NOT NULL,
    singer_id uuid NOT NULL,
    audio_key text NOT NULL,
    idempotency_key text,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: take_result; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.take_result AS
 SELECT t.id AS take_id,
    t.singer_id,
    COALESCE(e.version_of, e.id) AS exercise_id,
    t.created_at,
    r.graded,
    r.problem_code,
    COALESCE(r.warning_codes, ''::text) AS warning_codes,
    r.score AS machine_score,
    r.grade AS machine_grade,
    j.grade AS judges_grade,
    COALESCE((((j.grade - (1)::double precision) * (100)::double precision) / (3)::double precision), r.score) AS score
   FROM (((public.take t
     JOIN public.exercise e ON ((e.id = t.exercise_id)))
     LEFT JOIN public.report r ON (((r.take_id = t.id) AND r.latest)))
     CROSS JOIN LATERAL ( SELECT avg(judgement.grade) AS grade
           FROM public.judgement
          WHERE (judgement.take_id = t.id)) j);


--
-- Name: counted_take; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.counted_take AS
 SELECT DISTINCT ON (take_result.singer_id, take_result.exercise_id) take_result.take_id,
    take_result.singer_id,
    take_result.exercise_id,
    take_result.created_at,
    take_result.graded,
    take_result.problem_code,
    take_result.warning_codes,
    take_result.machine_score,
    take_result.machine_grade,
    take_result.judges_grade,
    take_result.score
   FROM public.take_result
  ORDER BY take_result.singer_id, take_result.exercise_id, take_result.score DESC NULLS LAST, take_result.created_at DESC, take_result.take_id;


--
-- Name: erased_blob; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.erased_blob (
    key text NOT NULL,
    deleted boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: fingerprint; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.fingerprint (
    take_id uuid NOT NULL,
    content bytea NOT NULL,
    keys bigint[] NOT NULL
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: job; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.job (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    kind text NOT NULL,
    audition_id uuid,
    take_id uuid,
    revision_id uuid,
    calibration_id uuid,
    status text NOT NULL,
    stage text NOT NULL,
    run integer NOT NULL,
    attempts integer NOT NULL,
    cause text,
    detail text,
    failed_topic text,
    failed_message bytea,
    trace_parent text,
    created_at timestamp with time zone NOT NULL,
    heard_at timestamp with time zone NOT NULL,
    audio_key text
);


--
-- Name: job_position_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.job ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.job_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: listening_answer; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listening_answer (
    id uuid NOT NULL,
    clip_id uuid NOT NULL,
    judge text NOT NULL,
    rank integer NOT NULL,
    rating text NOT NULL,
    comment text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: listening_clip; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listening_clip (
    id uuid NOT NULL,
    test_id uuid NOT NULL,
    take_id uuid NOT NULL,
    start_seconds double precision NOT NULL,
    end_seconds double precision NOT NULL,
    machine_rating text NOT NULL,
    machine_score double precision NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: listening_test; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listening_test (
    id uuid NOT NULL,
    audition_id uuid NOT NULL,
    exercise_id uuid NOT NULL,
    revision_id uuid NOT NULL,
    kind text NOT NULL,
    start_seconds double precision NOT NULL,
    end_seconds double precision NOT NULL,
    sound text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: membership; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.membership (
    id uuid NOT NULL,
    audition_id uuid NOT NULL,
    account_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    id bigint NOT NULL,
    job_id uuid NOT NULL,
    topic text NOT NULL,
    message_key text NOT NULL,
    headers text NOT NULL,
    body bytea NOT NULL,
    due_at timestamp with time zone NOT NULL
);


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: rate_window; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rate_window (
    subject text NOT NULL,
    attempts integer NOT NULL,
    ends_at timestamp with time zone NOT NULL
);


--
-- Name: revision; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revision (
    id uuid NOT NULL,
    exercise_id uuid NOT NULL,
    number integer NOT NULL,
    settings text NOT NULL,
    audio_key text,
    notes_key text,
    ornaments_key text,
    status text NOT NULL,
    reference_key text,
    problem_code text,
    problem_message text,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: singer; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.singer (
    id uuid NOT NULL,
    audition_id uuid NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    code text NOT NULL,
    email text,
    link_token text DEFAULT replace((gen_random_uuid())::text, '-'::text, ''::text) NOT NULL,
    self_entered boolean DEFAULT false NOT NULL,
    decision text,
    score double precision,
    machine_score double precision,
    takes integer DEFAULT 0 NOT NULL,
    graded integer DEFAULT 0 NOT NULL,
    unscorable integer DEFAULT 0 NOT NULL,
    awaited integer DEFAULT 0 NOT NULL,
    entered integer DEFAULT 0 NOT NULL,
    scored integer DEFAULT 0 NOT NULL,
    judged integer DEFAULT 0 NOT NULL,
    warned boolean DEFAULT false NOT NULL
);


--
-- Data for Name: account; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.account VALUES ('39f3430a-04ef-4a00-b4f8-d7503a79033d', 'admin', 'ADMINISTRATOR', '2026-12-20 10:00:54.913419+00', NULL, NULL, false);
INSERT INTO public.account VALUES ('27a221d0-231b-4801-8525-da4c786d548b', 'organiser-f35b7d92', 'ORGANISER', '2026-12-20 10:00:57.806347+00', '$2a$11$eW1H26eCv27ma1IyTGHLu.IbFhYNZ/Q2/9AdEUHrKvRCUzh38uJ02', NULL, false);
INSERT INTO public.account VALUES ('e0fab398-cbcb-4862-9080-4795594c9e3b', 'judge-47ee7906', 'JUDGE', '2026-12-20 10:00:58.348064+00', '$2a$11$f6juhTx.mQAoadHlSdeOI.iM0AFPTtgBQJqiBLvMBjtFqO/ZqpIsy', NULL, false);
INSERT INTO public.account VALUES ('be50bb1f-652f-4f23-8286-6229b2505e41', 'operator-84a0be2d', 'OPERATOR', '2026-12-20 10:00:58.740965+00', NULL, NULL, false);


--
-- Data for Name: account_session; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.account_session VALUES ('853f65c5-3692-4de3-8883-f78bf52c3460', '27a221d0-231b-4801-8525-da4c786d548b', NULL, '7198a7e1e6471051318fb694c29be454b49c7d1763298733f8b7daff70fe9ac5', '2126-11-26 10:01:28.506719+00', '2026-12-20 10:01:28.506632+00');


--
-- Data for Name: api_token; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_token VALUES ('a1054268-ae9b-4732-8753-9f8849b7c4eb', '39f3430a-04ef-4a00-b4f8-d7503a79033d', 'From the settings', 'f50d1c4556dc018a65182854c66359d4a010ab91b091524b16cfdf92d0a38eff', '2026-12-20 10:00:54.97841+00');
INSERT INTO public.api_token VALUES ('e1f91132-ef4b-49c4-a50e-a763cc963557', '27a221d0-231b-4801-8525-da4c786d548b', 'A test', 'bdf2c9162faed5075ff7e5a621754f7ef38633ffc9a4e612c88e590396393b94', '2026-12-20 10:00:58.300583+00');
INSERT INTO public.api_token VALUES ('e5e251d0-092d-44c7-b401-179f185ea2df', 'e0fab398-cbcb-4862-9080-4795594c9e3b', 'A test', '4c7a5f7f71455bb8b22178c1c1d309987c510bad661f8caed024a10e97ad872c', '2026-12-20 10:00:58.710193+00');
INSERT INTO public.api_token VALUES ('47546dcd-0abb-4954-a7c0-d520ae2e4e26', 'be50bb1f-652f-4f23-8286-6229b2505e41', 'A test', '7ef1080d679d07da2c27f65a5bc1c4e38a8254b301f24937cdf3369a92105e9d', '2026-12-20 10:00:58.763481+00');


--
-- Data for Name: audit_entry; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, 'admin', 'ACCESS', NULL, 'Added the organiser organiser-f35b7d92.', '2026-12-20 10:00:58.176594+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, 'admin', 'ACCESS', NULL, 'Issued the token “A test” of organiser-f35b7d92.', '2026-12-20 10:00:58.305135+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, 'admin', 'ACCESS', NULL, 'Added the judge judge-47ee7906.', '2026-12-20 10:00:58.68815+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, 'admin', 'ACCESS', NULL, 'Issued the token “A test” of judge-47ee7906.', '2026-12-20 10:00:58.712759+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, 'admin', 'ACCESS', NULL, 'Added the operator operator-84a0be2d.', '2026-12-20 10:00:58.745039+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, 'admin', 'ACCESS', NULL, 'Issued the token “A test” of operator-84a0be2d.', '2026-12-20 10:00:58.765128+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, 'organiser-f35b7d92', 'ACCESS', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Assigned the judge judge-47ee7906.', '2026-12-20 10:00:58.865568+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, 'organiser-f35b7d92', 'RELEASE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Released the feedback of “Imitation”.', '2026-12-20 10:00:59.552312+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, 'organiser-f35b7d92', 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Made revision 2 of “Imitation”.', '2026-12-20 10:01:04.487581+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 3c8d6a71-4e4d-429a-a805-5d862f9fd809.', '2026-12-20 10:01:14.400816+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take bbd08de5-af08-41f0-b92b-7b876040ac1d.', '2026-12-20 10:01:14.597849+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take b1b57ba7-5c79-4478-9808-7c1e589695c7.', '2026-12-20 10:01:14.913456+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 4ba9797e-7fc0-4ad1-ae0d-a11d2c4b4fc0.', '2026-12-20 10:01:14.981347+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take ae7c6b5f-f140-48bd-8858-13b1033912a4.', '2026-12-20 10:01:15.097697+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 774e0a0f-7373-4f23-9b64-7afa93c67339.', '2026-12-20 10:01:15.226193+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 28a9527f-c171-436e-bcc0-3e60de81c175.', '2026-12-20 10:01:15.274423+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (17, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take f6c26aec-540a-4cb4-a1f1-b64093ea78b1.', '2026-12-20 10:01:15.333924+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (18, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take dc18ae0c-6d7f-4074-9bc4-78f8648c97d6.', '2026-12-20 10:01:15.393596+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (19, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 671489d3-2a1c-4d92-b2dd-9da529386d98.', '2026-12-20 10:01:15.45616+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (20, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take ad44d231-3be2-4dd7-b5b0-b4c8ffe55a6c.', '2026-12-20 10:01:15.513692+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (21, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take cd7481b6-32fa-465c-b12e-738b1b1f37c7.', '2026-12-20 10:01:15.565583+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (22, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take 10eb443f-fb5d-4a05-9faa-d0c75d673ab1.', '2026-12-20 10:01:15.605469+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (23, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take c23d8c6c-e398-4c0f-a9f0-8582d8b18a81.', '2026-12-20 10:01:15.665501+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (24, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take be800c2f-ed46-46e8-8585-1cf52185d883.', '2026-12-20 10:01:15.704723+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (25, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take b4af1262-4f59-4a6b-a160-3b1f5d9d865c.', '2026-12-20 10:01:15.742265+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (26, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 2 from A rule for take 6186ab30-d866-42f9-bfb2-7ff2f639fc85.', '2026-12-20 10:01:15.793065+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (27, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 2 from A rule for take e0e9d4c0-bd2b-49c1-9f44-f458971139d3.', '2026-12-20 10:01:15.829546+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (28, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 2 from A rule for take b5596d00-7beb-4bfb-bc59-ed56fcfaf75d.', '2026-12-20 10:01:15.867966+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (29, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 2 from A rule for take 3610383e-219b-4b11-bb8f-063bc3b5c67c.', '2026-12-20 10:01:15.917748+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (30, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from A rule for take a3884ee8-a72e-42d3-a8e7-23e7c51cbeb5.', '2026-12-20 10:01:15.959418+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (31, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 2 from A rule for take af085294-d948-488b-a176-e89bd60e1dda.', '2026-12-20 10:01:15.993031+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (32, 'organiser-f35b7d92', 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Began grading with calibration 1e369aa5-b8dd-4561-9f16-53b48a96b71d.', '2026-12-20 10:01:17.580061+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (33, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 4ba9797e-7fc0-4ad1-ae0d-a11d2c4b4fc0 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.598123+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (34, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take ae7c6b5f-f140-48bd-8858-13b1033912a4 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.644308+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (35, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 774e0a0f-7373-4f23-9b64-7afa93c67339 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.676912+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (36, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 28a9527f-c171-436e-bcc0-3e60de81c175 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.709451+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (37, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take f6c26aec-540a-4cb4-a1f1-b64093ea78b1 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.743221+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (38, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take dc18ae0c-6d7f-4074-9bc4-78f8648c97d6 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.801502+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (39, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 671489d3-2a1c-4d92-b2dd-9da529386d98 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.831123+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (40, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take ad44d231-3be2-4dd7-b5b0-b4c8ffe55a6c of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.863461+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (41, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take cd7481b6-32fa-465c-b12e-738b1b1f37c7 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.900988+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (42, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 10eb443f-fb5d-4a05-9faa-d0c75d673ab1 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.945485+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (43, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take c23d8c6c-e398-4c0f-a9f0-8582d8b18a81 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:17.976655+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (44, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take be800c2f-ed46-46e8-8585-1cf52185d883 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.017558+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (45, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take b4af1262-4f59-4a6b-a160-3b1f5d9d865c of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.074338+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (46, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 6186ab30-d866-42f9-bfb2-7ff2f639fc85 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.125453+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (47, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take e0e9d4c0-bd2b-49c1-9f44-f458971139d3 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.165245+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (48, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take b5596d00-7beb-4bfb-bc59-ed56fcfaf75d of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.203006+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (49, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take 3610383e-219b-4b11-bb8f-063bc3b5c67c of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.240227+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (50, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take a3884ee8-a72e-42d3-a8e7-23e7c51cbeb5 of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.282935+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (61, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 4 from A rule for take 7b039b03-4ef9-4630-8558-9b2284af77f1.', '2026-12-20 10:01:23.961925+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (51, 'organiser-f35b7d92', 'DELETION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Deleted take af085294-d948-488b-a176-e89bd60e1dda of singer 4b59c037-402e-414b-a906-591f95073d6b.', '2026-12-20 10:01:18.33118+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (52, 'admin', 'ACCESS', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Opened the entry link.', '2026-12-20 10:01:19.457219+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (53, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 4 from A rule for take 054dbc92-fb41-40ae-8847-1408598d8f34.', '2026-12-20 10:01:21.359881+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (54, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 1 from A rule for take cdb4ac13-99d9-445f-9268-a4d3ad4b492c.', '2026-12-20 10:01:21.698802+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (55, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 4 from A rule for take e0db95b0-7431-4f6f-83e5-0b00d8489cb7.', '2026-12-20 10:01:22.016353+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (56, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 1 from A rule for take ebc32949-aa2b-466a-95e5-b3bd44488333.', '2026-12-20 10:01:22.341632+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (57, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 4 from A rule for take 95be7dca-48b7-4559-945f-72d5c503a86c.', '2026-12-20 10:01:22.633868+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (58, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 1 from A rule for take 0ca7b47f-344f-47d6-9c03-1d6a41185bc9.', '2026-12-20 10:01:22.912814+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (59, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 4 from A rule for take 7e8f9e5d-b7e3-4fa2-9aab-670775e1257f.', '2026-12-20 10:01:23.186332+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (60, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 1 from A rule for take dc094c23-4742-4ce9-befe-b27182396c9a.', '2026-12-20 10:01:23.465648+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (62, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 1 from A rule for take f8d6a008-b0a7-4845-b642-2559cf5c930e.', '2026-12-20 10:01:24.451547+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (63, 'organiser-f35b7d92', 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Began grading with calibration 610b69a1-458b-4d2c-9b8d-45c9878c0a5c.', '2026-12-20 10:01:24.705909+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (64, 'judge-47ee7906', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Grade 3 from judge-47ee7906 for take 3f5e1b82-c098-4a90-a27b-10255d2cc751.', '2026-12-20 10:01:25.002393+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (65, 'organiser-f35b7d92', 'SHORTLIST', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Set a quota of 3, with a margin of 5.0.', '2026-12-20 10:01:25.029697+00');
INSERT INTO public.audit_entry OVERRIDING SYSTEM VALUE VALUES (66, 'organiser-f35b7d92', 'OVERRIDE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Put singer 451ead26-3983-4ca7-958d-18010707f45f through. First.', '2026-12-20 10:01:25.141368+00');


--
-- Data for Name: audition; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audition VALUES ('000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Winter intake', '2026-12-20 10:00:58.803497+00', '49767ae225bc646785d5e943f3c5e098', true, false, NULL, 3, 5);


--
-- Data for Name: calibration; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.calibration VALUES ('1e369aa5-b8dd-4561-9f16-53b48a96b71d', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'GRADING', 'FITTED', true, 'models/bd9a38b5952bc7edbdcb571f81f903a055cf2a789c9d45966ce6495764d28fb0', '{"takes":22,"judges":1,"cross_validated_error":0.1498,"built_in_error":1.0922,"judges_disagreement":null}', NULL, '2026-12-20 10:01:16.018954+00');
INSERT INTO public.calibration VALUES ('eaeb1901-6465-4264-8cae-6d7e05ea555b', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'SKILL', 'REFUSED', false, NULL, NULL, 'Training needs at least 5 good and 5 poor takes, and has 0 good and 0 poor.', '2026-12-20 10:01:20.832958+00');
INSERT INTO public.calibration VALUES ('610b69a1-458b-4d2c-9b8d-45c9878c0a5c', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'SKILL', 'FITTED', true, 'models/9f2a0b56949aecdf581f3f9f58e8be48af45d3f0da1602f6046f6039915c5ba8', '{"takes":10,"singers":10,"ten_fold":{"folds":10,"accuracy":1,"balanced_accuracy":1,"auc":1,"good":{"takes":5,"precision":1,"recall":1},"poor":{"takes":5,"precision":1,"recall":1}},"leave_one_singer_out":{"folds":10,"accuracy":1,"balanced_accuracy":1,"auc":1,"good":{"takes":5,"precision":1,"recall":1},"poor":{"takes":5,"precision":1,"recall":1}}}', NULL, '2026-12-20 10:01:24.465854+00');
INSERT INTO public.calibration VALUES ('4b885d10-dea1-41d0-9b4f-b534f5afb55e', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'SKILL', 'FITTING', false, NULL, NULL, NULL, '2026-12-20 10:01:27.443912+00');


--
-- Data for Name: erased_blob; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.erased_blob VALUES ('uploads/cf9a6f321d52d518efd0e9d87a5d663d83f307c7585a001d7a1fadfe697f485f', true, '2026-12-20 10:01:17.59706+00');
INSERT INTO public.erased_blob VALUES ('uploads/c52b8cda772b678d0877bf45334b9a62ed8143a89ed81088137116feb97dd690', true, '2026-12-20 10:01:17.643731+00');
INSERT INTO public.erased_blob VALUES ('uploads/4bd23f138d12cef1b1ffdf787049fe78dc7a206dd7f7404e69a6458f5ce623a7', true, '2026-12-20 10:01:17.676317+00');
INSERT INTO public.erased_blob VALUES ('uploads/7c1f30fe7b5994cc17fee8d23f226c3e12e48bb66830878cbac95391b6bbf748', true, '2026-12-20 10:01:17.708687+00');
INSERT INTO public.erased_blob VALUES ('uploads/a1c05d04b6b7fa50a50546aa7effaef5ff044c10430c0afc60f7a6e1833a0d7a', true, '2026-12-20 10:01:17.742636+00');
INSERT INTO public.erased_blob VALUES ('uploads/1992995257aff0e33d301a854dc59f86289c169afb79a5450f85bdc06bdb5312', true, '2026-12-20 10:01:17.795089+00');
INSERT INTO public.erased_blob VALUES ('uploads/49bf6f225141b7f1249a9234bba106e1a69a5bc028facd25875b6fd749ee31af', true, '2026-12-20 10:01:17.829992+00');
INSERT INTO public.erased_blob VALUES ('uploads/73d19c0567ddda10e96ed2217695c52147860bf9906b6838295e292e922d4724', true, '2026-12-20 10:01:17.862165+00');
INSERT INTO public.erased_blob VALUES ('uploads/bdc01de757a423d1b591d50618cc636fa3f478e00a270ea5f54f3f8fdb4c87c2', true, '2026-12-20 10:01:17.896777+00');
INSERT INTO public.erased_blob VALUES ('uploads/c350d244d384a7692343d8275fee3559f8873ce7613ae75becb6fc37ee1df8ef', true, '2026-12-20 10:01:17.942585+00');
INSERT INTO public.erased_blob VALUES ('uploads/225eee8116294ea813e86ca6da900063c5d05b4d7dac66adb9a9be071f194384', true, '2026-12-20 10:01:17.974517+00');
INSERT INTO public.erased_blob VALUES ('uploads/9ac187412a33f1026e4cd468e2949904cc4c422af08a4af046b0e565782e292c', true, '2026-12-20 10:01:18.013107+00');
INSERT INTO public.erased_blob VALUES ('uploads/7a0feab314a95154910e275d5032a44f2bb1ac2543c56d44b0a67532121f4f24', true, '2026-12-20 10:01:18.069873+00');
INSERT INTO public.erased_blob VALUES ('uploads/438fe62a26ee4f1784f501164cd865dfbd8a9e9ff20a9f538541446e33471f1d', true, '2026-12-20 10:01:18.12481+00');
INSERT INTO public.erased_blob VALUES ('uploads/c5db138c5d7cb6e6d9f2eca6d5bea2db71b72cb079401e574d3151b0c6d96202', true, '2026-12-20 10:01:18.164358+00');
INSERT INTO public.erased_blob VALUES ('uploads/d1e677a9b4a6857b760fb8d72db20f54b78dec37ddca9a5d83bc29110b937ca6', true, '2026-12-20 10:01:18.202119+00');
INSERT INTO public.erased_blob VALUES ('uploads/df254bb875791fcd59d016aeb931d7ac68a1b5ada7faf59146ee4248ce14b08c', true, '2026-12-20 10:01:18.23959+00');
INSERT INTO public.erased_blob VALUES ('uploads/7c7924e2c936df829c85c6a7bb36c3b310efa45055f2b5b56db6dd0574c9a26c', true, '2026-12-20 10:01:18.282055+00');
INSERT INTO public.erased_blob VALUES ('uploads/dc74349e4bad0604eb626efb5910dd210917273c8c2973efe9e9911ed009a7d7', true, '2026-12-20 10:01:18.33054+00');


--
-- Data for Name: exercise; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.exercise VALUES ('98fe7434-a64b-4a70-ba8f-6a1d687137bd', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Imitation', 'IMITATION', '2026-12-20 10:00:59.539673+00', NULL, NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'AT_ONCE');
INSERT INTO public.exercise VALUES ('d15e64be-1b71-4c91-a68f-18ed0a6a37b5', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Sargam', 'SARGAM', '2026-12-20 10:01:06.139403+00', NULL, NULL, NULL, NULL, NULL, 'WITHHELD');
INSERT INTO public.exercise VALUES ('62108ebd-4df0-4a47-a925-98517bf50893', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Song', 'FREE', '2026-12-20 10:01:06.173388+00', NULL, NULL, NULL, NULL, 3, 'WITHHELD');
INSERT INTO public.exercise VALUES ('572b1a70-31d4-426b-9963-15b73fc7570b', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Imitation', 'IMITATION', '2026-12-20 10:01:26.999094+00', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 'Low', NULL, '2999-01-01 00:00:00+00', NULL, 'AT_ONCE');
INSERT INTO public.exercise VALUES ('bee10472-55da-4ee5-ae09-0995c1a0a6d0', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Analysed', 'IMITATION', '2026-12-20 10:01:27.163721+00', NULL, NULL, NULL, NULL, NULL, 'WITHHELD');
INSERT INTO public.exercise VALUES ('855e0944-ad39-4775-80ef-111071c23f1e', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Refused', 'IMITATION', '2026-12-20 10:01:27.313473+00', NULL, NULL, NULL, NULL, NULL, 'WITHHELD');


--
-- Data for Name: fingerprint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.fingerprint VALUES ('bbd08de5-af08-41f0-b92b-7b876040ac1d', '\x013081c646966e24252381c93c7ba2c406f586e399c9a441dab187f3a3fe4115ad7f8b2130e8071beb988b786216b87fb03c8dcf5507b283cbe08e7f025ba6a6bf498eb7c0906c9804ed8f2b1910cd3926e592a04d5f9da9343b95227868d1388aeb99424ed8664da8ba99901aa9b035c85299b3b2c9dadd9f2d9b2c594226019e119ccda1a2a3c5bedf9ea490e34313fd27a1b2906910674122a20bc93e3e7b8dcca24d6d483c3b52a4a37f100532f32ccba58e44d05665445ba6539ed5c9facdaca6aecee20b63fd2baa6107bcd49671b3ac41ca0be8832611ac46aaa13dc925a0ac6055f788c795e8b04f0c64fc1ef5fcb12a7a9772a7b935b12cd39c1e38404ab4da4e047a117ad7b723eaf5b654bab0b763126eb92f148ab86bd45552d3f72eb98124a6ad468296bb1de22455273f35bd9cc6437bdc9d30be48340470da0469c0cc1bd5ebca38fdc4a1b672a5640aecc4ce6086bc415c24c9479e70422ef08ccaa8ae7c3bb7162cd04c1b6dee8884bdd08c6111336cd52dd0a00c13339427f50075eaeaeaeaeaeaeaeaeaeaeae6d3c0c0c0c0c0c0c0c0c0c0c4c8c1c4d4d6dbeff6fa0f1617262c25272c2c2c2c2c2c2c2c2c2c2c2c2c496e81818181818181818181818181828a837478745f5c59423b3a262025170e151717171717171717170efef1eae4eaf1ece5e7f0efe6e5edf1e9e4ebf1ece4', '{-9095504785521236701,-9094671470788606219,-8726962561590633807,-8650390146839630465,-8421396055096300648,-8396853655508111300,-8228264502634492960,-8178815805620306103,-8162844073056008979,-8130377142334052635,-7881214274836024261,-7700460021268051221,-7403268146107406150,-7381370473152133038,-7371351585045242067,-7265333958215098863,-7147879313662689569,-7015323013779030745,-6795210106827488990,-6770096345647968820,-6751620109342911836,-6665591308969366325,-6517195949165165477,-6461646399292650068,-6435979347216827093,-6169641506918993485,-6034319873205393903,-6032947041313151584,-6025721779781659160,-5742357372007942660,-5680593189092214475,-5679932362545676214,-5414929820824798505,-5250094399536973136,-5232318075311811446,-5157795485295839442,-5079738606406958442,-4963562568617083083,-4783730711031145168,-4735477814502226839,-4554234517580531459,-4277937567507936532,-4265365665272996828,-3943008743755681652,-3843630433359686100,-3437342256623221571,-3419251290575940307,-3413715240937576459}');
INSERT INTO public.fingerprint VALUES ('b1b57ba7-5c79-4478-9808-7c1e589695c7', '\x01308046bfddaf52488c804ae2d98d8e167e81858d1db9bb76e58366913119ba670b837fc3172b8aa65c83de456ac9e323ef83eee74ba4d2def984d4d862450071fe84f892fe0dd2f16b851309b02d0ee8a0858207466cd9468688df2ef2d95d91df8933a3389a0eb4388a57d4f6f332135c8c764a95abb561e18d97c6a07834a40d8e67627c3c1ef8df8e9b9e8c25fea9f18fd967264a8776ba9086ae62ab5b2ac291491826b6d16099918d9874bb4dacc991c3df60bfd77dff929508bbee9cd6ec92ecce49e3d644499300505993fbd367945b8a91512a546397d90c97a663bdd498241a9c1c83705798837e80a03b4a8b9cb1b473383987529d6b95da0cede6bf9db46038de0364809fb92c877902ed42a1dbd0054a919ae5a302953d56fdd701a329a4be0fb65f90a35abf2ab3ab4aaaa5e8450a0195ee3ba6cfe40cdd61c6aaa75c1eda36df4344a7a2072586b1aecda7a5de20fbb37af9a81011211f56d03ea986679acd1e9441aa20b72d973ee650aa95dd08a1d4c623aced7c83bdd14a29007eeaeaeaeaeaeaeaeaeaeaeaeaead7c4bfbfbfbfbfbfbfbfbfbfbfbfbfbfc1c6c3c2d0d6d9eaf5f9091617222b27272c2d2d2d2d2d2d2d2d2d2d2d2d2d2d5277808080808080808080808080808785767476635a5b46393b2a1d231a0d1115151515151515151515150dfef2ebe5ebf2eee6e9f1f0e8e7eff2eae6ecf2ede6', '{-9203457829634946932,-9202293464567507330,-9113723112104691995,-8978329167045433589,-8971237428416567716,-8944635484955270161,-8939953898210009351,-8875231049064353282,-8865174246627544725,-8857725389832787808,-8826484320637467002,-8584090744181124641,-8560319003203029960,-8478073616394480804,-8325384854456409631,-8243902200364620787,-8185465511998457633,-8170762774163576335,-8081314642182834502,-8032541146563794238,-7977818710355124071,-7958537339367740215,-7943259711122997761,-7884385969387022612,-7859680432917953463,-7854189404469079193,-7756453576478927773,-7504953458565071404,-7483827422987325353,-7456977467086255477,-7155739925957474478,-7103419223494498625,-7082930516587748224,-6937464790625096382,-6783599692559050011,-6700629204888856831,-6689634635267809392,-6675813307499459926,-6491862953575977413,-6426667399329495382,-6387196248945900732,-6367519065393484083,-6366438264975164679,-6336545841752911810,-6231179119856544703,-6187744481568168368,-6154770286587361757,-5985991424438351319}');
INSERT INTO public.fingerprint VALUES ('3c8d6a71-4e4d-429a-a805-5d862f9fd809', '\x013080b29db3be0f10c1825d37b7889cc1618498a84c74fb8d91853cdc81dbb1b96b85e254970a49b04986578e70d889ae73866458828ef87b468a8aa58693df43e08d1bc86bfee647b6912cb6e0301c900b91b19ed9ddbabc6394d3b11bd008535896ad1b2d8c5a81f097cc500c621b651f98161d70d1fe38f698ebde8b1db4f4c099118a7c68b2010499b2e5af9c1b6ec09abb627a7081f5ff9d92e6af6faed9299f09049d02b53bda9fbd683725ba74dea08f7578086ec9baa0c07a46f5c2aa78a18d155a6d609d38a1b83e28c0f9af5ca2d3ea85faab13b3a34eb6ea00e7bcaea6154d2249026784a6d46705325f5872a8bd2e8fd34c5714a90095ebef28a5ddaf79fdf9b1e2679fb468b02c3f636f4fb4da4e047a117ad7b738be79d968edbab9302642317f0b77bd8caf54cc78c969bdd7f849d3faadccbedcddc109e40e77bf44b30b66cbb88ec01d8f408458d0c7c11a22cec23d9555c18952e2917e1124c3b5e11b6b00ebb5c418bbc583a4c357c4415273621621c2c468d5fdb25bb35d0079ebebebebebebebebebebebebebebe6d3c0c0c0c0c0c0c0c0c0c0c1cac7bfcdd8d5e5f6f40416141c2c2622292c2c2c2c2c2c2c2c2c486e818181818181818181818181818886767577635b5b473a3c2b1e241a0e1216161616161616161616161616161202f1ece5e8f0efe6e6eef1e9e4ebf1ece4e9f1eee6', '{-9173096095686913855,-9053018414534311583,-8892172417909420655,-8845953117767747221,-8799377714239131575,-8766381534332998029,-8762781657188500666,-8463770552264342560,-8278803123826964554,-7985806965238624245,-7948397208767120285,-7722634202997828776,-7589379914607197712,-7508538464617667297,-7487764960060229386,-7427598471337282368,-7416994844365422332,-7371577097650999616,-7297130493210659329,-7092352821987714775,-6987048274486805542,-6936273265015229218,-6877148947573454406,-6863351386923160968,-6805759983760663240,-6793611693131190436,-6713764758322211917,-6679200081190077266,-6479187679253469308,-6425397496333248398,-6287818309479147756,-6268845840737458723,-5802327396017084513,-5446910045216084145,-5414929820824798505,-5244232335525089862,-5102536312070665353,-4788259525059098263,-4767068684575658548,-4693632890462531977,-4664406452498351986,-4603365736841686841,-4532271803577559723,-4500975219523055324,-4344318757653386315,-4316493785843055785,-4305069113269149246,-4293946959101971619}');
INSERT INTO public.fingerprint VALUES ('3f5e1b82-c098-4a90-a27b-10255d2cc751', '\x0130845892eab7223d4a872cd47793b5861e8838d0cc1142f33088706ba386f11d5c88bd0f7ddff732508f05aff8e58a32d69020df6dcd8aec1e91487299810bd141923a7b331f58c6949667bc2e3a97a6999a803339cc9424919b3c5f9b690d5c009d439fe8f62000439f60235f2c8da459a06071b415af9a81a1730307078cfc0ca58e44d05665445ba6b3de9ee2e7b3e6a6c6d5b84a8bff04a80a1904376a29e4aa068f7fb2484584aa5e73b86f1e9cf0ab4d6651b8004f6faba46e3103ca3af6ad0bdeafe875d351ad9617d10d8e5150adfbbf5a9540f4b6af1015cd5ebd91ddaf54d59416fb1ae4b06fd706cf42fc90b0717d5844cb2ffcb289f84a84b036edb30e5f7c82e9b669b48f73d50e9076e6b4b15be879f6f625b7894cf6d07395e4b87ddc9c4ed25022b94c3106242b61a4b99f1d8d550787b0bd24ab470a41e4d4c0de76626e8391a6c13241bf26fb6886c161c9caa958b6a7c2476ec0873dfb2bc68531169253fe47c69d204c05c327bcc73aca4adf353f04c7529aad69375cfb0074e9e9e9e9e9e9e9e9e9eaddcbc2c3c3c3c3c3c3c3c3c3c5c9c6c5d2d8dbebf6f9091516202a25252a2b2b2b2b2b2b2b2b2b2b2b2b2b2b5278828282828282828282848b84767975615d5a433c3b272125180f1618181818181818181818180af9eee6e3ebf0e9e3e8efece4e6eeeee6e4ecf0e8e3', '{-8910210325960049334,-8706350369569667554,-8630919110974049488,-8615267737071968932,-8593695480650190256,-8140907267864513834,-8061197670300324834,-7978000736266235583,-7909874336023394668,-7608906138681629031,-7313789471511272303,-7260823378141029376,-7114667163404730301,-6962526132238441383,-6890382411604977023,-6813098482555094004,-6517195949165165477,-6434554668589272090,-6429216430523416828,-6338226019670283804,-6195106458786839164,-6170367203475546896,-6103109418851741841,-6078612440247289098,-5977439233303522479,-5938532871998385840,-5909919690221620042,-5832137545642831395,-5812786387011036444,-5733127376372302704,-5732663032601169924,-5581657264211609875,-5544389102869563799,-5435998866303322394,-5426455021967968731,-5221557670016477724,-5152719834746564574,-5094643176016485980,-5071302162541738064,-4817537379776469804,-4549068408464633434,-4525482386305357690,-4512103479386786137,-4447464333823313109,-4141850309283283385,-4135113371969968196,-4090734888591474940,-4084031842486362885}');
INSERT INTO public.fingerprint VALUES ('da833ded-fd2b-4ca8-a286-667f23a1e0fd', '\x011b810f59b738020cf58a75b43e80cb88838c9a6416ecdf3a9ca4f1550d568459cdaeca905f8131a75db06212bf921bdd3cbaf9e96c81dea62fc3b507f8a45fb60accba61caf5bae7c3d02d30eaea48b993d2b68edda0e0cd17dbb7358c6fe38c26e1f466bf8dbd0342e2e141c82e768c32f15eaaf6ad4ed0d5f55cc101fbda3bef06d4872366680749109316a1fc821c7e14eed056ac8abda71807364bd83cc766211e296562584dd13139e1c76061d2394296ef4c3630d1e857501cac2368a21861ec81bb36260bd574e000a776cbfcb77cb95b5701b18fb4003996969696969696969696960000000000c2c2c2c2c2c2c2c2c2c2c200000000e8e8e8e8e8e8e8e8e8e8e8000000000001010101010101010101', '{-9146993674712642315,-8469665343658555261,-8315223712360088932,-6561369666327651891,-5851706025950730403,-5737002361317237444,-4973687661209410001,-4344557501037955574,-3694533019970115645,-3446044354357446253,-3263263797445341929,-2614562181376406490,-2164992547955604670,-2098323623349154766,-1054217286311817003,-766525622295315473,492166845401925449,1194323211165244542,1508371995896233383,1731412281125554022,2386390367971331537,3547114427962741305,4798285563615564264,6291560205090595352,7056157357250055125,8421732022435445943,8987314960643231668}');
INSERT INTO public.fingerprint VALUES ('054dbc92-fb41-40ae-8847-1408598d8f34', '\x01308019bf6fc326812e80b286bf1940e29d8410c274a15b056684e7c59c681d24f888b055e004179ced8b1b312c4f624b768b7f870bbd0480b78e30d2d93609284a8ed9fe4aaa511ab89054b85d30be1ef8925655c8e039b46193dadf9df57c13af93e00e7eede34562953d1e95d6b9cf1395b551e9f1832b64965f7c2708892d389a50bee52d7293f99a9df71b706a816a9c4db4f7e003b5169e294012c0ea3604a21f11c861af80d7a33d32560e95778da4a74c077da2eb11a66a47cd8621dc3fa7ec9854bf3b667ea8e22956ed201272a911688b69b67c29a9ff670d571ab023ac5eadc3ac0806bdadb8d509c57f16d4b3bc41c6b94bc309b4c95dce4b529bf3b51b1ae24d1397b3b6173b56a42681c4b65dd4d65c08678db779c148920f8720b7c40e68cc9cef63ba50cad044c8a20dbb3d8c131266e351bdbb0a6f735ca4b2bebcb1206e3a7ccebf236e058ff37363c19100879896910cc1e89f826e4e091ac3a16e779a001058c685709ae4599d2dc6ff9d9cf207c1aac7e36fa4a2ab76c0008c95959595959595000000ebebebebebebebebebebebeb000000c0c0c0c0c0c0c0c0000000020202020202020202020000002a2a2a2a2a2a2a2a2a2a00000000545454545454540000002c2c2c2c2c2c2c2c2c2c000000969696969696000000818181818181818181810000002b2b2b2b2b2b2b000000eaeaeaeaeaeaea000000009696969696969696969696', '{-9216124675700653778,-9173121335679720803,-8930424254896601754,-8869903665530592008,-8597277268020585235,-8423084611686216842,-8394842695909736265,-8200823091085367222,-8153206053739095368,-8046603923814998280,-7902034174931258271,-7792670335689813073,-7791211417031195294,-7692958959577477357,-7659125526052525212,-7611228338144072392,-7327146702212525063,-7305411323302870678,-7183886853877811946,-7050033292381637116,-6764668562957172521,-6684130926754695283,-6582208735322379503,-6455268167837950913,-6346530285118855554,-6277409477278821774,-6264110658712339415,-6197121255244910557,-6026188195458709827,-5928754671488395564,-5495445123530767607,-5419697535955330061,-5396690169215346765,-5325722791035108924,-5305850768840431731,-5225933375154452704,-5205019426061226141,-5021290588662095347,-4954650001496677551,-4775211506103180110,-4702689158035243826,-4673771018111454365,-4498813970385825524,-4474150847247415014,-4350074305099329448,-4141780471738950355,-4107391037737549398,-4043265287554107712}');
INSERT INTO public.fingerprint VALUES ('cdb4ac13-99d9-445f-9268-a4d3ad4b492c', '\x013080259dad6e75276d874c4ea115eaefa38a1e8dcf4ba8a9758d54eff3dd2899f290f8accb355eb510923f57d92cbf679593b0156832c3ae9594b3bdbd3fb0ccbd9516ce2c4b559c219a884c877622b60c9f69ccf07e76d9d5a18b240fd4572ed4a5be913796ec7050a7961a5c11db82c3a7baa999da42d7d6a91a86f1afcaf938aa312fbfc5d4f859aa70f5754cd2e5c9ab19a1699f11521faced0283138fdb81afc855e0bc9da2f9b19bb1ee4ac4851bb21a187576a65b78b3c8cf7ea9d370bab4a6782a29683cf1b80b08e24c44a6d9b8c2817cd756a5b1bfec4e3147b9b526c266a9a7fd75b408c4381cc921a71463c6a0209512d7bd38c78a3237b325a296c861da615ad20e6ec8b8fec5375dc520cc5933964335992ecd48114201203d27cdea4ba14668ff18ce286af4a4afc4edce7a86c4f899c3ffce82018fb6b7202fcff50963bd7f19b3d04bc71f80208b27d061ce192fd77f31d1cabe69f9a3cdaad24946e3bfaf901bd2bb54af28dd0a6ad2ed0d446f812d5ad3ab8cbd8f88aca20087a5a5a5a5a5a500000000e7e7e7e7e7e7e7e7000000b9b9b9b9b9b9b9b9b9b9b9b9000000060606060606060000000021212121212121212121210000006262626262626262000000383838383838383800000000a1a1a1a1a1000000008585858585858585850000002929292929292929000000f0f0f0f0f0f0f0f00000009090909090909090', '{-9212784094508406931,-8697490326594850909,-8494195925707085451,-8262715585651500558,-8000454749249948400,-7908505830369040491,-7804714616960602475,-7731627514749989699,-7703743422932870111,-7311509850349718004,-6959806415838455339,-6806306761434779948,-6503601143935111088,-6370875640130075965,-6360585045450500138,-6261543959310698184,-6183108312698652583,-6165158005721340471,-6117681143793757665,-5986125567713354879,-5780275698004548871,-5648725670591429349,-5613147092783047816,-5491911602656284486,-5429520178269897487,-5185040777951795495,-5133398252060236367,-4617229544397884122,-4438673843750063096,-4307661393401277341,-4134268633287770824,-4068384098565643626,-4007682081712632210,-3983153747418299104,-3721886896579307218,-3654652122426753753,-3608988995340927208,-3591503103860423443,-3568391574195158017,-3566286238166605777,-3461850414578722381,-3437434952459711705,-3431234833507451087,-3329639612117955158,-3294023708457332709,-3261920393818207638,-3247925168684585638,-3194304764904428382}');
INSERT INTO public.fingerprint VALUES ('e0db95b0-7431-4f6f-83e5-0b00d8489cb7', '\x0130809fecf341a25a10826a29fb63e42ce5830030306809981a83dc403576547a8984dea409d88847b28a7d047b61f915298ac8236a0f8a8ca38ba9eaec5021a5bc8c9fb68a949586848d41f1c545f55bd28d5b57bf811c4382917fb6a15e4cbc1293b0876c78ae1e8f96460b1017ad58d19726a8f5250fdc6b988dfdf425adc0c298e78ad4ef5e3dc29c6d75d22d69ee859e48740d0d88cf819e981d97ec828982a0fb92e1adb8fe3da1616dc70f822beea33a2cf1a3f6faf2a6a6cc200f9f22c0a95b70433e2bfb53adfaa071530be331afb7a4fe49169036b26411adf761ac95b39427e5b2c46769b43b2656766b9454b586dd69e7397afbb6a75c3878e576eab9ca09f431a782baba287f0a2bbeb474bba0fb5eb2fc1783bbe528109e9bc4bebe05f7cfcec038c4c074fcfdcb6c617ec258b16416cdecafc4e06785bd2e9f2ac6a697a4bb52248fc724e3a9cef09e06c81c6e22d4d9de46c970bd612f8b54cbcb10ee965a43a219ced0b02898db24edd00259c29ee98d50d0aa23ba95e8f9a90099959595959595959595959595000000eaeaeaeaeaeaeaeaeaeaeaea000000c0c0c0c0c0c0c0c0c0c0000000ffffffffffffffffffffff0000002c2c2c2c2c2c2c2c2c00000000575757575757575757570000002c2c2c2c2c2c2c2c2c2c2c00000096969696969696969696960000008080808080800000002d2d2d2d2d2d2d000000ebebebebebebebebebebebeb0000009696969696969696', '{-9178356986035414512,-9049374341558162203,-9007146270278969318,-8945204161501955447,-8872473853678827598,-8467606796415462103,-8446462162699121501,-8382910930695903812,-8313725680788076924,-8268061611290960942,-8260912611464559742,-7962444811979670510,-7804589254282174833,-7618389555905996591,-7555165554025178005,-7454022583182311230,-7428816413170713150,-7174949085765833083,-7041250417983303807,-7018827480911672958,-6846717310506828227,-6818047659136111634,-6684981280528467214,-6438234179206438208,-6243273024310871213,-5910235152385318095,-5784973784279248842,-5592325398409925483,-5506732576867063959,-5459727970460789676,-5366358459044758789,-5285154240079759638,-5059220286987599174,-5032632901926210444,-4926661608194959485,-4907472167104691010,-4754121359720695612,-4578756754159148674,-4442605988963554129,-4260291423390228694,-4132448874292697969,-4096899442539454970,-4027222870897074618,-3931434249587305269,-3814286554855923175,-3544139218330901267,-3458102871442485936,-3410874483493766743}');
INSERT INTO public.fingerprint VALUES ('ebc32949-aa2b-466a-95e5-b3bd44488333', '\x0130805dcd6feca2cef582dea7ae96a70e6a84fe7ebf2caf254c853b451a17f8fa898736a546851081c487b8e0f83727ff738c21881913fa0c578ca569bda1c668d8908b443bf2154c71916129fddd9840fe92ba0a13fe6896f19a65511be3a4aa1d9aee7aa82ae62f829c570b4dbf0f400b9d1607c6a0a570cca2cfcf4d034351a5a401b835caa106c2a46b86e4ad2d68a7a567be518e97e69aa5a60d69ff603384a5cf2d767a0689cca6d07d45d5c18befa7f9ee3a6a33329faab28f43aef08568aae1db27ca0e791aabb6cd14bd3ccfb9abc1686cf9ab8ba3acdddf8b63681e36af5186f27624ea0fb1c1c92ab28a87c2b304b93397e2cb28b49566c9a485002ab70bdefd9c4c95d8bb22988d0af13394bbf6f33bff0499c7be2e559e54c8d46fc10df153620157f0c18c23e40ec1a6b4ca5d51464bccb38ccac53ef6b688bbf9cebc14ce44f774cbcfd535c40dcd5a61d10d96647d41c518d383320eb8c7a40bd5d5bca0bc523491d66d76d64d1f19e6d6a0b47632313b14d82ac64c845ca4a2009394949494949494949400000000dcdcdcdcdc00000000b5b5b5b5b5b5b5b5b5000000000909090909090909090909000000002b2b2b2b2b2b2b2b2b0000000049494949494949000000002a2a2a2a2a2a2a2a2a2a2a000000009f9f9f9f9f9f9f9f0000007f7f7f7f7f7f7f7f7f00000021212121212121212100000000e8e8e8e8e8e8e8e8e800000091919191919191919191', '{-9196968983425528075,-9016585035655475606,-8863507657065028276,-8846401064665548151,-8703587507548159548,-8666930126192640141,-8349242592877474729,-8312121274058512168,-8031250486229906319,-7971043695147859714,-7873969917514967311,-7321356438995686883,-7282748684718690430,-7181258652273131509,-7127500810587115316,-6714920589711945307,-6628814635340331326,-6599032512265230169,-6528039877356296550,-6510501462410251388,-6498925750395696692,-6426498929365251089,-6342776665517378913,-6146693020546726552,-6133380253561751270,-6073441558504616007,-6070456005464192093,-5990386139571675594,-5813717268036261361,-5638004073269917758,-5547105209770915032,-5434324359117995990,-5256862959194565160,-4962236107867475052,-4902463705339094585,-4742759219058912145,-4535703909263386640,-4500182465242880332,-3864843542852750452,-3835590278290818055,-3549939530121906997,-3470808821657675167,-3382882386743016168,-3205663470946638837,-3038314975051238255,-2995607514342549018,-2981184533578040556,-2870263780554791774}');
INSERT INTO public.fingerprint VALUES ('95be7dca-48b7-4559-945f-72d5c503a86c', '\x01308019a4f9fc2da214842c85ff10cb1c8c86ee15bacb0ed13d87d8719844a4f3d489855e7bae5a5c7f89efe7fa65bccee68c23de05d0f5adba8ca361342d6a88ca8d3267b00a72af1b8df2faac7e45f15d8e48765cfa4332b88e9fd6863dfe842b8f35d14efbbb4e759082e09ccadab0a79390b09a4b986a2a940fd1ec47f067a3943648e285c41b01948ac596134e7fff9881a2039f73ab059ba56e98dcfc7789a44c1f3e444a85b3a5f79bd3f995dbeea656d26d4c2ab47fa67e996f458a5230a91fa5c633d5ca0eaa626aaaeaa6b585ad5e5483bfd2ff1badeae71573cf6d49ae2191705009b29baf2c122a11f63a9ab46b12aa8189d066b5f4c3a148b11d32b75ae0ab108eb09abd5c2ec9a866bdc8c04788bd6c225c72c3ce934ebd8ae879c4a638d480db3810c51af952c29eafd5c53cf84ccec31c43c5a80a2dabc17399c6004c8e7bcbd3e8c808402e152db7ccc83815a7eed34454cc0fce880a12d6c5cc7b64bd932b31a4d3604e30ba1152fed72917d3400b1d5dd8d22f57b8482d9a0089969696969696969696000000ebebebebebebeb00000000c1c1c1c1c1c1c1c1000000020202020202020202020000002c2c2c2c2c2c2c2c2c2c000000005555555555550000002b2b2b2b2b2b2b00000096969696969696969696960000000082828282828282828282000000002b2b2b2b2b2b2b2b000000ebebebebebebebeb000000969696969696', '{-9216153768852348396,-8922609431182893940,-8724011536155225795,-8658045384819149868,-8537313633311761281,-8507326108444864794,-8348585167652803142,-8312693610467653430,-8272435559738986725,-8218230751237901987,-8194169380292840776,-8169575326972738517,-8127359815359181195,-8033611821252693849,-7813551176748078550,-7777767218696132701,-7766940369609811199,-7743159360950468609,-7457501371505071355,-7231252023851845751,-6607872200965192269,-6487545403476157458,-6460745248545262465,-6449548913160859088,-6260102686329943538,-6169251257230379643,-5954228732501491941,-5914661081274421943,-5899274125313461605,-5824260246197618022,-5446238800847450010,-5335424561050477262,-5234624591542964070,-4801911659035181624,-4591550947936543630,-4337367424714479495,-4276668310795634672,-4243805564995457067,-4234236540865012669,-4204099060878969959,-4179256279353797656,-4032902899642288180,-4019438856417622956,-3742545681641711931,-3712262702456163932,-3215484162755439874,-2942794685429899939,-2823141962607481446}');
INSERT INTO public.fingerprint VALUES ('0ca7b47f-344f-47d6-9c03-1d6a41185bc9', '\x01308128a6f554c36c9b847f9613ecf64d02854e97cf3e7655ad858e1124aaa5a5e7865f111817b12ab886accb7d6e6935de87027316bb8958d788c0f63ccc48b2fa88e7070b651291a28a545af9b73edf0e8a5de0fe4cd3a8b58c2695ef59e9f6898d45e863ddf09e0d8f2d3d5f1b258a358f79dd314db21a9696854d1a32fcc93298556231ee09f1c898c0013275f0cabf9906f92f9ce7728699a7d1aabafb91c59c5a888c1033b29c9eae138d4a416a8fa0f4ff26e841b23ba8e0c9ef0a0f363caea6d58695ccb526afb773c8dde6a54bb0901db61af1cd95b1f11ae047ea6287b2b2e3c81b40eac0b52a17ee2f87f41ab6be7fe6ac40073ab6edde341e9d9ea8b8ca4746dba7e358b8ed88338f6134e4bb5febf83db52a40bc2f48f67acb11edbcefb940a5825d8abd57d24f337dcb93bd6976535dc69b02bf84f3a97c7f13c0c019c4c6c757ffd8c5541ff11176d68ec5730b08eeff6810c5bfc084d27657b3c6b7bf2902ef63cac913afc745820016c944f5d07813e23ac9c4d110689ad0f500899e9e9e9e9e9e9e9e9e9e00000000e1e1e1e1e1e1e1000000c9c9c9c9c9c9c9c9c9c9c90000000d0d0d0d0d0d0d0d0d0d0000001f1f1f1f1f1f000000005e5e5e5e5e000000001313131313131313131313000000898989898989890000007f7f7f7f7f7f7f7f7f7f7f0000002828282828282828000000e3e3e3e3e3e3000000989898989898989898', '{-9139871871129129829,-8899229326336701182,-8840962102119737939,-8823095770792745497,-8764267554665321800,-8742389037049236002,-8718279387163043625,-8592597348037119238,-8581882819409440350,-8479052169864093938,-8476371540826150731,-8347820004046408055,-8266946025345737203,-8129774273647244747,-8108206450277213546,-7600584021197928142,-7469956440337550904,-7439945268177352001,-7419969353155120506,-7374695333584203323,-7180276520740212068,-7012646072212166001,-6848568590753222085,-6277795852051335620,-5861763090960567002,-5785027889780578997,-5724042458414592619,-5624684909027499385,-5570139340513678656,-5392471292055653350,-5278641084522559686,-5265308073892929880,-5131210455776763048,-5121287446220163868,-4944974414409815488,-4886606847214415379,-4832440187839423094,-4803139239959213165,-4798173827558892798,-4646321006275783744,-4604432785982619688,-4227719029953472882,-4219016292918663152,-4197424650986825805,-4127620350597962806,-3957626377129033706,-3943757097953140166,-3907768708246089483}');
INSERT INTO public.fingerprint VALUES ('7e8f9e5d-b7e3-4fa2-9aab-670775e1257f', '\x01308189e218a79e37828332bea9ceede18b840463ea81dd635184d4a95a0be801e5865145ea7bc020eb8726c7e3440e60bf87e733596d6d64738aee01a795e540888c7ddc12119772d392586413eb022d7292ce66f74376dc9f93791445a7c66bcf97ed5c04eb97762797f6d1e28ed7770c9a4c0a726d084c8b9bc6182fd455f6d8a40bee5366f4bf66a7ab9953ea8839a1b04197a6efc95577b4d572ed37002eabb8316e8ec7973662b94536e9e3e05705b9fceff8d2d7c92ebb037b889f2d1758bd70e4eede4c0dfcbe00b931d234e1e4be254a6e13b4dce7c0795325ae801315c0c833a1ea602493c27567b9b24d885dc36dbca88e385854c38ed6adbe28aa08c4144f848586d51cc72633fc6865baf3c810bde4b8a0fac4c867156c8fedd471cc7cf10ddbc80d1fcfd3b6ea32b34f85d1ec70dcd13a7efdd92ff2a223b6ceefd933a8ceb18b7c01d939bd61e8a6974bd9e047cc8ab3c3ffda3e7586050c4deeda4f5e95b22a2754dabb36bcac3264bedbbfcc331a15d1b3ddb7404967e485a3008b969696969696969696969696000000ecececececec000000c1c1c1c1c1c1c1c1c1c100000002020202020202000000002c2c2c2c2c2c000000565656565656565656560000002c2c2c2c2c2c2c2c2c2c2c0000009595959595950000000081818181818181810000002b2b2b2b2b2b2b00000000ebebebebebebebebebebeb000000959595959595959595', '{-9112503775488231550,-8992915869375012469,-8933905901943954607,-8875282761428499995,-8768150126112792341,-8708053050560978753,-8653891699788127117,-8435803232732364664,-8323254566148148525,-7901455509511590542,-7868238286794859361,-7820196988552057905,-7499236628299811289,-7496573758722312436,-7328471007066829685,-7222058358737078568,-6625940384768540826,-6364825062661932639,-5746144906304727689,-5416296613687578965,-5174232937359002014,-5096607025121437947,-5044893630593513170,-4970993736970594472,-4796081888566702596,-4755597582872026652,-4745304795727471385,-4577536124938874091,-4555334252570336109,-4434524210818348963,-4364625031725557676,-4355307747912668664,-4317738712146979556,-4096529651870614797,-4030512876448843068,-4006209787507387279,-3711826951035941601,-3471229770783305851,-3320154731573510403,-2796750065375981841,-2795705337971508223,-2793993865593972917,-2747116828870065153,-2720607906414440978,-2715848053248874668,-2685492568825633602,-2612144738998562381,-2470435186569607773}');
INSERT INTO public.fingerprint VALUES ('dc094c23-4742-4ce9-befe-b27182396c9a', '\x013086e3149e337fe16f87011af07aa02e178775087889885d448931c1b05daae7308970747c114d5a478b8f2fa96e8679628cdeb7bb950da3488e6a03fd996ca5a992355c2a160d6f95937fa3b1bcf9c1c8960b0ff3045cae2a967787fd7ed72f5a96d82174e38b6be0997cb30223aaf9ad9d7237afa1ba511e9fdd50d4cd659077a1cccb1559f8274ca8af8de6e308bab9a9498bcf93147cf1abf10365adce10bdad90923cba499e98ae6931639fa6e025ae7e7da0dd68248bb224ec832a70f53cb57faff04e7fca58b77708af3ca1ee73ba38345836690d90bcdf59bee52e3e9fbfca82b618d6fce1c832df2bddde7000ca12d38aa3b23803cb0c1048b0118de8cba5655cbb8abaeacbd9e665b58d75e7cd0d2ebda70a69a1cd92dfb417045486ce46871fa7c56907cf0d112f8b28580dcf7cdeda213c8fbfcff5ff2c1ef31931d1c052d5d7cf0b0ed3b6dd6c34b291c8d805e016ee904e3ad98d08b40c40bc3bd9c788473c51a30bdaf50514e7eab5bddf60ffb8d8a11409e034f7b956e5a87c008b9c9c9c9c9c9c9c9c9c000000efefefefefefefefefefef000000b1b1b1b1b1b1b1b100000001010101010101010101000000003030303030303030300000005c5c5c5c5c5c5c5c0000003030303030303030300000008c8c8c8c8c8c8c8c8c8c8c0000008282828282828282828282000000212121212121000000f5f5f5f5f5f5f5000000929292929292', '{-8727108983212482193,-8718657783460778473,-8686026992517620412,-8560848453424715984,-8543200416906782137,-8390435176017659550,-8295991447282408632,-8184724985056811607,-7911315834578047083,-7818350444316868152,-7634991206851891670,-7604459922967285926,-7577269587133371424,-7386832467024741971,-7101552434937704162,-6927291776916680585,-6787827245789993140,-6291654131622298951,-6248309284357767951,-6057056288594063171,-5940087118980604264,-5879113534605434843,-5873118734181718901,-5610099187699878596,-5368378784158332328,-5226699293810626957,-5028211430484537968,-4837048798348951905,-4626741948557361951,-4020906137789501440,-3885810936062003197,-3815656879912022552,-3772497663895094550,-3757719089551936025,-3671226729150912095,-3633595984761301882,-3583027883498182393,-3527144037265418227,-3495674182304493633,-3461580173601466063,-3332572645851985138,-3191119829135093304,-2880649997537227206,-2770548626370282437,-2754082807577730293,-2669221616798747203,-2350597836113898487,-2290933935025837956}');
INSERT INTO public.fingerprint VALUES ('7b039b03-4ef9-4630-8558-9b2284af77f1', '\x013085d64b2f081324ba87ce0ce3409759908deb16cf1c290c938e9fc9c6d4f9ece4939861661adee2419505ca726dc0e7d4969abeb4959613e49cb8a8836ecaf4139dbb474323cbe11a9e48740d0d88cf819e681ef1f62fbb01a04c4fdc56ee2f4ca24b49f695fcd122a59d71cca0c4f606a9291eb91b8e4538a9d198580b6cef38a9fe6314dbfa97deaad9b4f141f71e2db5916dd3dc79a631b5f750d0218ea72fb60d50104819c2dcb7866beac896ce5bb7a5458087582ec3b95ba29f8b9cc003bc14c85ff9b5b5ddbf388cbfbc0237f6c1e69745a1248eb0c3f88763a2741e17c6a83c1c0839f92dc8f50de2f6525863cb56aa69c96d28f1cbea2f2e1ca4fe5bcf50f9dc51a730cfd0841e9f41900abad3227dbad5fa56a9d84d9596815ffcc8da3a90f7934c464ada5ffcb76aee72a3dc43442edb27b059dc977c03f8db3ffddcba66d63bd2f43be0c60a1ba217ae3ee23b4557300dcf2de2ee4fe6bff0d688e36c1b33ab04d02de4cbd3b914bca89cea7f568a475d2da7eec907bc724f0d7c0086969696969696969696969600000000ebebebebebebebebeb000000c1c1c1c1c1c1c1c1c100000000010101010101010101010000002c2c2c2c2c2c2c2c0000005555555555550000002c2c2c2c2c2c000000959595959595959595000000808080808080000000002c2c2c2c2c2c000000e8e8e8e8e8e8e80000009696969696969696969696', '{-8802765756278037318,-8660970863206114928,-8220451616048214893,-8169589343212933916,-7811386462508752319,-7708532594358294572,-7594548138793888796,-7153782725625056237,-7080987635421028070,-7041250417983303807,-7032336793572754687,-6896049121641222324,-6752221892884770526,-6512924362423339514,-6257436426874501832,-6210014907250970824,-6197407095974094882,-6135674069028757971,-5363384924517063119,-5334706378750646481,-5328514753250082084,-5222368061757665701,-5213684575282647357,-5090296147686408189,-4894066580508002851,-4667826258648614922,-4474722854433943888,-4325558580092330473,-4131986567017662163,-3966248628383491997,-3794658264685401871,-3753135464364310949,-3508029385063583537,-3421576147546142022,-3232883341091252567,-2860465714662212408,-2721703631789472182,-2711170585950522717,-2575139593889796007,-2551434307380232195,-2541605969384508357,-2250099850025128386,-2145044556741226707,-2094648924199397752,-2059241020888657875,-1960240420919400292,-1549424594889396825,-1240451716410831492}');
INSERT INTO public.fingerprint VALUES ('f8d6a008-b0a7-4845-b642-2559cf5c930e', '\x0130830c8fbeea6b7fb5835d6ff9298dcce486118d997cd5070f881581a380d8fa538b411169037c8d368b86b41098954e118d40b01cb78ac5d28d6e89bde4f7cb3f92c7a6800cf927c99531c8899debda8e989c79bd786ec3aa9e5a75cd46b1605f9f3c6d5972a77d31a017d01b5293c387a0fa0d2e08b2bcbaa1d8557f5b5337f3a1e5419522d688a0a20ee041e39a9613a4b0f13b2220b61fa7c1f53d0f86a7acae0d38e98f769e8fb2bd89534539ed21b42c470c649ed44db6f5ca10ff9e3085bc5522ebed3951f6bcbbf20461e688e4be3119571dd2b01dbfeacd7d355271b5c2776a2e0b0c59f1c4a6b268edcf2812c4d0e95ad44e034ac5bf0c8bcf34e43ac88a39de72b6b427c8b19eb5e3fa6a24c90797419ca1caa6cc4c03e3ccccafe0ce0a5a341e22287bd3ed9ede6d09e3e1d4c8f0a0de5d7d56d6d4fb94be6cbc0fd84443ab6ac3b6c0d98cb4f2f86018d4dc1e01a45619e532dca270fdd6951580dffde7f4cfceb107e09a252cd2315419e43019ddbbfefb97e7ec7bde82f9481e008dacacacacacacacacacac000000f4f4f4f4f4f4f400000000c5c5c5c5c5c5c5000000f2f2f2f2f2f2f2f2f2000000002a2a2a2a2a2a2a2a00000000707070707070707070700000002424242424242400000090909090909090909090900000008888888888888888888800000021212121212121212121000000dfdfdfdfdfdfdfdf00000000a4a4a4a4a4a4a4', '{-9003663504880992331,-8980898965972202268,-8786085707659278577,-8640857770799072685,-8412423486223643338,-8392822872185942511,-8268415278467332654,-8255509618240271553,-7870138754902972471,-7696149794813912434,-7449945828901338198,-7036181943298203553,-6972577892133274319,-6910826287408626809,-6847145792097829702,-6784578833152264205,-6780941555145996128,-6769226616295221741,-6579493819310361057,-6358531556268136532,-5905000960627401073,-5567142573623349983,-5463914129353943987,-5263078415155711867,-4875952624866078218,-4847014473297917724,-4741981070691225571,-4617652530265820747,-4433958562136565263,-4276534632405587950,-4264652270801648822,-4197622533069675462,-3996318091767794649,-3985229691195069916,-3961031039192544602,-3725598514813816864,-3599965772238935941,-3175707484077038623,-3113974568610595498,-2966469638261785585,-2863089059591113024,-2770640715097564972,-2585627330733284046,-2548350203609148032,-2306432395499359993,-2262454988365016039,-2004073394047353961,-1734875560834152418}');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'auditions takes and jobs', 'SQL', 'db/migration/V1__auditions_takes_and_jobs.sql', -967863385, 'alankar', '2026-12-20 10:00:47.820934', 466, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'access and ranking', 'SQL', 'db/migration/V2__access_and_ranking.sql', 119140715, 'alankar', '2026-12-20 10:00:48.465795', 244, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'playback and listening tests', 'SQL', 'db/migration/V3__playback_and_listening_tests.sql', -1418321332, 'alankar', '2026-12-20 10:00:48.819024', 153, true);


--
-- Data for Name: job; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('0e16cbb4-6c12-47a9-a1b9-cbc38cf196d7', 1, 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, 'da971ba9-4ffc-4915-b016-ebbfbba0e98b', NULL, 'DONE', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:00:59.601013+00', '2026-12-20 10:01:03.918123+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('4b16d02b-a421-402b-b7e0-907c80079e06', 2, 'PLAYBACK', NULL, NULL, NULL, NULL, 'DONE', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:03.974494+00', '2026-12-20 10:01:04.375774+00', 'uploads/25b5ad985b7a9f2a2fe22b94675b0a09ea4b0327d5320bf64531750a43badcf2');
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('bd293f7d-4533-479c-8246-e629d52ffa32', 3, 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, '6b0d05fe-2672-40c4-9209-9cc9e8a896a9', NULL, 'DONE', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:04.482579+00', '2026-12-20 10:01:05.991049+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('179215f7-777a-4929-9e95-4d127dc96eb4', 6, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'b1b57ba7-5c79-4478-9808-7c1e589695c7', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:06.434555+00', '2026-12-20 10:01:14.825822+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('ebd51bc0-d028-4a2b-9c03-792bf3c4db45', 31, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'da833ded-fd2b-4ca8-a286-667f23a1e0fd', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:19.90313+00', '2026-12-20 10:01:20.451769+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('653bb624-b97e-401f-aad1-5ed553589341', 32, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '0715f39d-e5f4-4e5a-ab52-8c4f9a85de2c', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:20.600819+00', '2026-12-20 10:01:20.71464+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('457f86c9-9cf3-444a-85ec-e02447cc28e1', 5, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'bbd08de5-af08-41f0-b92b-7b876040ac1d', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:06.360949+00', '2026-12-20 10:01:13.310607+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('6c9189a5-3347-4fd7-beb8-70d837d4345a', 4, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:06.251977+00', '2026-12-20 10:01:14.172197+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('c6cd1954-26d6-4891-b8fb-d1ea008bfab6', 33, 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, NULL, 'eaeb1901-6465-4264-8cae-6d7e05ea555b', 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:20.833187+00', '2026-12-20 10:01:20.906255+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('a937417a-f765-4a68-858f-e4888e7f3c4a', 26, 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, NULL, '1e369aa5-b8dd-4561-9f16-53b48a96b71d', 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:16.01935+00', '2026-12-20 10:01:17.310363+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('36678d22-f04b-4aab-aab2-8c6f1f2f2f69', 29, 'REGRADE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'b1b57ba7-5c79-4478-9808-7c1e589695c7', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:18.442775+00', '2026-12-20 10:01:19.272059+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('94743edb-89eb-4048-9868-568fdb75fbb1', 28, 'REGRADE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'bbd08de5-af08-41f0-b92b-7b876040ac1d', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:18.442775+00', '2026-12-20 10:01:19.334127+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('d2bbdbda-e3d5-4002-bd81-7e47728740de', 27, 'REGRADE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:18.442775+00', '2026-12-20 10:01:19.381707+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('34f82670-bc4f-4f39-8c92-3956889d6749', 30, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '3f5e1b82-c098-4a90-a27b-10255d2cc751', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:19.680883+00', '2026-12-20 10:01:20.187517+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('959044b3-58ab-445a-aa87-b88fee1fe4bc', 34, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '054dbc92-fb41-40ae-8847-1408598d8f34', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:21.090581+00', '2026-12-20 10:01:21.271074+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('bc57c8d8-f1f1-4c77-9917-2cce68d5791c', 35, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'cdb4ac13-99d9-445f-9268-a4d3ad4b492c', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:21.426394+00', '2026-12-20 10:01:21.550877+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('de0e95f7-688e-48c1-9043-ea58b0f51241', 36, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'e0db95b0-7431-4f6f-83e5-0b00d8489cb7', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:21.74788+00', '2026-12-20 10:01:21.8668+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('aab36722-cb67-44c7-bdb9-33c3cda8cd25', 37, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'ebc32949-aa2b-466a-95e5-b3bd44488333', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:22.056869+00', '2026-12-20 10:01:22.17604+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('248bbc9b-4070-4101-b1bc-17d0416a35cc', 38, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '95be7dca-48b7-4559-945f-72d5c503a86c', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:22.386891+00', '2026-12-20 10:01:22.534942+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('6623e885-a826-49e5-93ad-3ca710a19fb5', 39, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '0ca7b47f-344f-47d6-9c03-1d6a41185bc9', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:22.670967+00', '2026-12-20 10:01:22.784075+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('bd7512c2-cce7-44db-9b14-9252ec58cfda', 40, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '7e8f9e5d-b7e3-4fa2-9aab-670775e1257f', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:22.950252+00', '2026-12-20 10:01:23.059242+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('e883447a-0730-48ad-8244-dc07a6935c53', 41, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'dc094c23-4742-4ce9-befe-b27182396c9a', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:23.222159+00', '2026-12-20 10:01:23.329111+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('805e5a24-648e-48da-aacc-4e33c189db70', 42, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '7b039b03-4ef9-4630-8558-9b2284af77f1', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:23.510251+00', '2026-12-20 10:01:23.632443+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('79014c2f-e6ff-48bc-be0f-9d7f8c564ab1', 43, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'f8d6a008-b0a7-4845-b642-2559cf5c930e', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:24.143638+00', '2026-12-20 10:01:24.258322+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('cce9e386-2435-43d0-88c2-1c2823e014ef', 44, 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, NULL, '610b69a1-458b-4d2c-9b8d-45c9878c0a5c', 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:24.466109+00', '2026-12-20 10:01:24.671246+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('6a499cf9-c8b9-44e1-a510-702a07b96106', 45, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '58ee75ef-db5c-4502-95aa-e6e9c853ddf0', NULL, NULL, 'DONE', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:24.732389+00', '2026-12-20 10:01:24.819686+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('8d21ad80-0bb6-44b8-89bd-e3e1cf796640', 48, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'b6e0b890-11a8-47e6-badc-895ba8a1cdb5', NULL, NULL, 'QUEUED', 'PITCH', 2, 1, 'missing_blob', 'MissingBlobException: The blob store has no uploads/819fd43c3e6903e03e28f40fe2a2d68b763abc1465e0e9ecadad2bb62636b98e.', NULL, NULL, NULL, '2026-12-20 10:01:25.49613+00', '2026-12-20 10:01:25.717097+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('9b25ce02-5b5b-457b-a6e6-fe651a467a42', 46, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '2553c336-7a6c-48ce-b843-de52363cc0e8', NULL, NULL, 'FAILED', 'SCORING', 1, 1, 'crashes_worker', 'A worker died 3 times while it held this message.', 'ALIGNMENTS', '\x7b2276657273696f6e223a312c22626f6479223a7b2274797065223a2272656164795f746f5f73636f7265222c22706c616e223a7b2274616b655f6964223a2232353533633333362d376136632d343863652d623834332d646535323336336363306538222c2265786572636973655f7265766973696f6e223a322c2273657474696e6773223a227b5c226d6f64655c223a5c22696d69746174696f6e5c222c5c2270697463685c223a7b5c22747261636b65725c223a5c226861726d6f6e69635c222c5c22706f6c7970686f6e69635c223a66616c73652c5c226c6f776573745f687a5c223a35352e302c5c22686967686573745f687a5c223a313530302e302c5c226672616d655f735c223a302e302c5c226f63746176655f626961735c223a302e302c5c226a756d705f636f73745c223a312e302c5c22766f6963696e675f7468726573686f6c645c223a302e357d2c5c22616c69676e6d656e745c223a7b5c226b65795c223a5c2273616d655c222c5c22666561747572655c223a5c2270697463685c222c5c22687063705f62696e735c223a3132302c5c226d65747269635c223a5c226575636c696465616e5c222c5c2270697463685f7765696768745c223a302e352c5c22656e657267795f6d61736b5f7765696768745c223a302e30352c5c226375745f6e6f7465735c223a747275657d2c5c226f726e616d656e74735c223a7b5c227365617263685c223a7b5c226561726c795f735c223a302e312c5c226c6174655f735c223a302e332c5c2274756e696e675f63656e74735c223a32352e302c5c2273756e675f73686172655c223a302e357d2c5c227669627261746f5c223a7b5c2272656c61746976655f656e657267795f726174696f5c223a302e352c5c226e6172726f776573745f63656e74735c223a33302e302c5c227769646573745f63656e74735c223a3135302e302c5c22657874656e745f726174696f5c223a302e372c5c22726174655f726174696f5c223a302e37352c5c227368616b795f7065616b735c223a322e302c5c226d656469756d5f73686172655c223a302e347d2c5c22676c6964655c223a7b5c22676f6f645f72325c223a302e392c5c226d656469756d5f72325c223a302e352c5c226e6f74655f63656e74735c223a35302e302c5c22676f6f645f6d6f74696f6e5f726174696f5c223a302e372c5c226d656469756d5f6d6f74696f6e5f726174696f5c223a302e342c5c2270617573655f726174696f5c223a302e342c5c226d656469756d5f73686172655c223a302e37357d2c5c2267616d616b5c223a7b5c227472656e645f72325c223a302e342c5c226e6172726f776573745f726174696f5c223a302e352c5c227769646573745f726174696f5c223a322e302c5c22736c6f776573745f726174696f5c223a302e37352c5c22666173746573745f726174696f5c223a312e352c5c22676c6964655f7765696768745c223a302e302c5c226c696e6561725f676f6f645c223a302e382c5c226c696e6561725f6d656469756d5c223a302e33352c5c22747265655c223a5b7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e343432327d5d2c5c22726174696e675c223a5c226261645c227d2c7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e37383532357d5d2c5c22726174696e675c223a5c226d656469756d5c227d2c7b5c227768656e5c223a5b5d2c5c22726174696e675c223a5c22676f6f645c227d5d2c5c226d656469756d5f73686172655c223a302e347d2c5c2273686170655c223a7b5c22676f6f645f72325c223a302e372c5c226d656469756d5f72325c223a302e332c5c226d656469756d5f73686172655c223a302e347d7d2c5c2273617267616d5c223a7b5c2273615c223a6e756c6c2c5c2274756e696e675c223a5c22657175616c5c222c5c2265787065637465645c223a6e756c6c2c5c226465746563746f725c223a5c22636f6d62696e65645c222c5c22636f7272656374696f6e735c223a5b5d7d2c5c227275627269635c223a7b5c2270697463685c223a302e362c5c2274696d696e675c223a302e322c5c226f726e616d656e74735c223a302e322c5c226e6f74655f6e616d65735c223a5c2273776172615c222c5c2273615f687a5c223a6e756c6c7d7d222c227265666572656e63655f6b6579223a227265666572656e6365732f36643237663732666337316437636461633234353036323237313662633466383066646133303264646561333830323234336233376339396130396632313333222c226d6f64656c5f6b6579223a226d6f64656c732f62643961333862353935326263376564626463623537316638316639303361303535636632613738396339643435393636636536343935373634643238666230227d2c2274616b65223a7b22636f6e746f7572223a2241514141414141414141414141414141414141414141414141414141414141414141414141414141414677414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414144394141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141442f2f2f2f2f2f2f384141414141414141412f2f2f2f2f2f3841414141414141414141502f2f2f2f2f2f414141414141414141502f2f2f2f2f2f2f7741414141414141502f2f2f2f2f2f2f77414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414267414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141502f2f2f2f2f2f2f2f38414141414141502f2f2f2f2f2f2f2f3841414141414141442f2f2f2f2f2f2f2f2f414141414141442f2f2f2f2f2f2f2f2f41414141414141412f2f2f2f2f2f2f2f414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414144384141414141502f2f2f2f2f2f2f2f2f2f2f774141414141414141414141502f2f2f2f2f2f2f2f2f2f4141414141414141414141412f2f2f2f2f2f2f2f2f2f384141414141414141414141442f2f2f2f2f2f2f2f2f2f2f3841414141414141414141502f2f2f2f2f2f2f2f2f2f2f774141414141414141436941414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414267414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141304141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414144426c30486c6a465a496337386b684d766b793477787a34566c627134476173487538734a734462523462592f65505a33653974795a4f74574d595736702f562b7a33743274552f4f5656306c73746852757347554141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141535141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414d434f4e744e304f79744d6c2f5a506c616d4f537571474f5249645671305259354752587736705478514a4c4876624f6e365966543369667a5152483136314733436b7048636c784734324b314f67425769715a414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141445953443873466676697a4c3634757366623977386c4f305a49516a4562414f6a5377626933783958764353493251306c434e69454937646645754c6a433075594448544e42534555364a673331327365377572334e342f6f584c6a354753447775452f76667a4c3634757372623977386e50455a49516937794141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141502f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f384141414141414141414141414141414141414141414141414141502f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f7741414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141442f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f773d3d222c2273706563747261223a7b226368726f6d61223a6e756c6c2c226f6e7365745f63756573223a6e756c6c7d2c227772697474656e5f6e6f746573223a5b5d2c227761726e696e6773223a5b5d7d2c22737065637472615f6b6579223a6e756c6c2c22616c69676e6d656e74223a7b227472616e73706f736974696f6e5f63656e7473223a31332e352c22636f6e666964656e6365223a302e383939323932343333333230323534372c226e6f746573223a5b7b22696e646578223a302c227265666572656e63655f73746172745f73223a302e332c227265666572656e63655f656e645f73223a302e382c2273746172745f73223a302e332c22656e645f73223a302e393239393939393939393939393939397d2c7b22696e646578223a312c227265666572656e63655f73746172745f73223a302e382c227265666572656e63655f656e645f73223a312e332c2273746172745f73223a302e393239393939393939393939393939392c22656e645f73223a312e333639393939393939393939393939397d2c7b22696e646578223a322c227265666572656e63655f73746172745f73223a312e39352c227265666572656e63655f656e645f73223a322e342c2273746172745f73223a322e30312c22656e645f73223a322e333839393939393939393939393939377d2c7b22696e646578223a332c227265666572656e63655f73746172745f73223a322e34352c227265666572656e63655f656e645f73223a322e392c2273746172745f73223a322e3436382c22656e645f73223a322e39397d2c7b22696e646578223a342c227265666572656e63655f73746172745f73223a332e35352c227265666572656e63655f656e645f73223a342e30352c2273746172745f73223a332e372c22656e645f73223a342e3230357d5d2c2274696d655f6d6170223a7b22706965636573223a5b7b227265666572656e63655f73746172745f73223a302e332c227265666572656e63655f656e645f73223a302e382c2273746172745f73223a302e332c22656e645f73223a302e393239393939393939393939393939397d2c7b227265666572656e63655f73746172745f73223a302e382c227265666572656e63655f656e645f73223a312e332c2273746172745f73223a302e393239393939393939393939393939392c22656e645f73223a312e333639393939393939393939393939397d2c7b227265666572656e63655f73746172745f73223a312e332c227265666572656e63655f656e645f73223a312e33312c2273746172745f73223a312e333639393939393939393939393939392c22656e645f73223a312e33387d2c7b227265666572656e63655f73746172745f73223a312e33312c227265666572656e63655f656e645f73223a312e36322c2273746172745f73223a312e33382c22656e645f73223a312e36387d2c7b227265666572656e63655f73746172745f73223a312e36322c227265666572656e63655f656e645f73223a312e39342c2273746172745f73223a312e36382c22656e645f73223a322e307d2c7b227265666572656e63655f73746172745f73223a312e39342c227265666572656e63655f656e645f73223a312e39352c2273746172745f73223a322e302c22656e645f73223a322e30317d2c7b227265666572656e63655f73746172745f73223a312e39352c227265666572656e63655f656e645f73223a322e342c2273746172745f73223a322e30312c22656e645f73223a322e333839393939393939393939393939377d2c7b227265666572656e63655f73746172745f73223a322e342c227265666572656e63655f656e645f73223a322e34352c2273746172745f73223a322e333839393939393939393939393939372c22656e645f73223a322e3436387d2c7b227265666572656e63655f73746172745f73223a322e34352c227265666572656e63655f656e645f73223a322e392c2273746172745f73223a322e3436382c22656e645f73223a322e39397d2c7b227265666572656e63655f73746172745f73223a322e392c227265666572656e63655f656e645f73223a322e39312c2273746172745f73223a322e39392c22656e645f73223a332e30317d2c7b227265666572656e63655f73746172745f73223a322e39312c227265666572656e63655f656e645f73223a332e32322c2273746172745f73223a332e30312c22656e645f73223a332e333439393939393939393939393939367d2c7b227265666572656e63655f73746172745f73223a332e32322c227265666572656e63655f656e645f73223a332e35342c2273746172745f73223a332e333439393939393939393939393939362c22656e645f73223a332e36387d2c7b227265666572656e63655f73746172745f73223a332e35342c227265666572656e63655f656e645f73223a332e35352c2273746172745f73223a332e36382c22656e645f73223a332e377d2c7b227265666572656e63655f73746172745f73223a332e35352c227265666572656e63655f656e645f73223a342e30352c2273746172745f73223a332e372c22656e645f73223a342e3230357d2c7b227265666572656e63655f73746172745f73223a342e30352c227265666572656e63655f656e645f73223a342e30362c2273746172745f73223a342e3230352c22656e645f73223a342e32317d2c7b227265666572656e63655f73746172745f73223a342e30362c227265666572656e63655f656e645f73223a342e35312c2273746172745f73223a342e32312c22656e645f73223a342e3636357d2c7b227265666572656e63655f73746172745f73223a342e35312c227265666572656e63655f656e645f73223a342e39372c2273746172745f73223a342e36372c22656e645f73223a352e3130357d5d7d2c227761726e696e6773223a5b5d7d7d7d', NULL, '2026-12-20 10:01:25.305467+00', '2026-12-20 10:01:25.749434+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('84112cec-c68e-4ae9-b393-9a425d15719c', 47, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '322e00de-a3ad-4d6f-b36a-50ab36c3767d', NULL, NULL, 'DISCARDED', 'PITCH', 1, 1, 'crashes_worker', 'A worker died 3 times while it held this message.', 'TAKES', '\x7b2276657273696f6e223a312c22626f6479223a7b2274797065223a2274616b655f7375626d6974746564222c22706c616e223a7b2274616b655f6964223a2233323265303064652d613361642d346436662d623336612d353061623336633337363764222c2265786572636973655f7265766973696f6e223a322c2273657474696e6773223a227b5c226d6f64655c223a5c22696d69746174696f6e5c222c5c2270697463685c223a7b5c22747261636b65725c223a5c226861726d6f6e69635c222c5c22706f6c7970686f6e69635c223a66616c73652c5c226c6f776573745f687a5c223a35352e302c5c22686967686573745f687a5c223a313530302e302c5c226672616d655f735c223a302e302c5c226f63746176655f626961735c223a302e302c5c226a756d705f636f73745c223a312e302c5c22766f6963696e675f7468726573686f6c645c223a302e357d2c5c22616c69676e6d656e745c223a7b5c226b65795c223a5c2273616d655c222c5c22666561747572655c223a5c2270697463685c222c5c22687063705f62696e735c223a3132302c5c226d65747269635c223a5c226575636c696465616e5c222c5c2270697463685f7765696768745c223a302e352c5c22656e657267795f6d61736b5f7765696768745c223a302e30352c5c226375745f6e6f7465735c223a747275657d2c5c226f726e616d656e74735c223a7b5c227365617263685c223a7b5c226561726c795f735c223a302e312c5c226c6174655f735c223a302e332c5c2274756e696e675f63656e74735c223a32352e302c5c2273756e675f73686172655c223a302e357d2c5c227669627261746f5c223a7b5c2272656c61746976655f656e657267795f726174696f5c223a302e352c5c226e6172726f776573745f63656e74735c223a33302e302c5c227769646573745f63656e74735c223a3135302e302c5c22657874656e745f726174696f5c223a302e372c5c22726174655f726174696f5c223a302e37352c5c227368616b795f7065616b735c223a322e302c5c226d656469756d5f73686172655c223a302e347d2c5c22676c6964655c223a7b5c22676f6f645f72325c223a302e392c5c226d656469756d5f72325c223a302e352c5c226e6f74655f63656e74735c223a35302e302c5c22676f6f645f6d6f74696f6e5f726174696f5c223a302e372c5c226d656469756d5f6d6f74696f6e5f726174696f5c223a302e342c5c2270617573655f726174696f5c223a302e342c5c226d656469756d5f73686172655c223a302e37357d2c5c2267616d616b5c223a7b5c227472656e645f72325c223a302e342c5c226e6172726f776573745f726174696f5c223a302e352c5c227769646573745f726174696f5c223a322e302c5c22736c6f776573745f726174696f5c223a302e37352c5c22666173746573745f726174696f5c223a312e352c5c22676c6964655f7765696768745c223a302e302c5c226c696e6561725f676f6f645c223a302e382c5c226c696e6561725f6d656469756d5c223a302e33352c5c22747265655c223a5b7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e343432327d5d2c5c22726174696e675c223a5c226261645c227d2c7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e37383532357d5d2c5c22726174696e675c223a5c226d656469756d5c227d2c7b5c227768656e5c223a5b5d2c5c22726174696e675c223a5c22676f6f645c227d5d2c5c226d656469756d5f73686172655c223a302e347d2c5c2273686170655c223a7b5c22676f6f645f72325c223a302e372c5c226d656469756d5f72325c223a302e332c5c226d656469756d5f73686172655c223a302e347d7d2c5c2273617267616d5c223a7b5c2273615c223a6e756c6c2c5c2274756e696e675c223a5c22657175616c5c222c5c2265787065637465645c223a6e756c6c2c5c226465746563746f725c223a5c22636f6d62696e65645c222c5c22636f7272656374696f6e735c223a5b5d7d2c5c227275627269635c223a7b5c2270697463685c223a302e362c5c2274696d696e675c223a302e322c5c226f726e616d656e74735c223a302e322c5c226e6f74655f6e616d65735c223a5c2273776172615c222c5c2273615f687a5c223a6e756c6c7d7d222c227265666572656e63655f6b6579223a227265666572656e6365732f36643237663732666337316437636461633234353036323237313662633466383066646133303264646561333830323234336233376339396130396632313333222c226d6f64656c5f6b6579223a226d6f64656c732f62643961333862353935326263376564626463623537316638316639303361303535636632613738396339643435393636636536343935373634643238666230227d2c22617564696f5f6b6579223a2275706c6f6164732f34646564306130303135333636643162646433623236656636333061396630626535663264366464373563613637663833383062633430666263376466356633227d7d', NULL, '2026-12-20 10:01:25.402996+00', '2026-12-20 10:01:25.948446+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('d6ec4cd7-043e-4a5c-b2a8-c707d828a43e', 49, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '09ebcd7d-6313-4af8-9b61-169d186846f5', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.070365+00', '2026-12-20 10:01:26.070951+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('3505f0ac-920d-402d-a725-d0b60c2fc9e1', 50, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '2d8f027a-35e7-4e3e-90a9-3a3158ca5fac', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.162162+00', '2026-12-20 10:01:26.162941+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('b7d9c0c8-b076-4d67-bca7-096d6e456776', 51, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '05f0fd60-60b8-45e9-a8bb-b37cac4333c6', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.247826+00', '2026-12-20 10:01:26.24963+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('38143a5c-2a00-4010-b44b-c9b76e27e404', 52, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '2c58a9c0-584b-4727-9438-08aa85b7ebb2', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.343706+00', '2026-12-20 10:01:26.344456+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('1d049dc3-a355-490c-a82f-8b012ded8e64', 53, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '10084333-b8fd-41dd-b42e-aba47c88e5cb', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.437794+00', '2026-12-20 10:01:26.438456+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('dcabb717-d76c-4898-90c0-ae6c7fbe05e6', 54, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '7f17658f-d5cb-4958-b715-40eb31ef2daa', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.674507+00', '2026-12-20 10:01:26.674758+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('b8884ca8-ccc8-4401-9126-8de3636bfec9', 55, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '0bc05181-e895-474f-a63c-5915dd71b760', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.832541+00', '2026-12-20 10:01:26.833207+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('de8b4019-e7d8-4473-be56-434aa4be3d54', 56, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '59ec8495-8095-4f7c-a7a1-e6a43559ca7d', NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:26.926378+00', '2026-12-20 10:01:26.927085+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('f3ea3a6c-976b-492f-a4e9-12b5cb71235d', 57, 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, '126ba2d9-4407-4ed2-afae-a2afa4547447', NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.007958+00', '2026-12-20 10:01:27.008187+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('5721231f-ea07-4f09-bd5d-d8f58df478d5', 58, 'TAKE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '4dfdd671-b24c-43d1-8d4b-1a8100d88426', NULL, NULL, 'WAITING', 'PITCH', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.131679+00', '2026-12-20 10:01:27.131686+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('7c8e7f48-9c41-4c2d-99a2-0c8468ca602d', 59, 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, '2cf392b6-acdf-49b3-9876-23b876a640b3', NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.168527+00', '2026-12-20 10:01:27.168789+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('c07c2c38-745a-4616-adea-dc002ee0cc57', 60, 'REFERENCE', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, '5ce813be-8238-4da8-8d9c-cfe84f7745e9', NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.319169+00', '2026-12-20 10:01:27.319417+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('695fe28b-7591-463a-b33a-79473ed5fbfe', 61, 'CALIBRATION', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', NULL, NULL, '4b885d10-dea1-41d0-9b4f-b534f5afb55e', 'QUEUED', 'SCORING', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.444206+00', '2026-12-20 10:01:27.444635+00', NULL);
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('117b8380-2ed8-4925-98b9-28f9c1a7edae', 62, 'PLAYBACK', NULL, NULL, NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.555633+00', '2026-12-20 10:01:27.555812+00', 'uploads/cbd2ecad3991ba5fa97117146f19b43f38fb4674ba7ac72bdc56e084fa14c7b3');
INSERT INTO public.job OVERRIDING SYSTEM VALUE VALUES ('a39a5c41-3a8f-4354-8f53-676ef5681c25', 63, 'PLAYBACK', NULL, NULL, NULL, NULL, 'QUEUED', 'PITCH', 1, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20 10:01:27.559438+00', '2026-12-20 10:01:27.559533+00', 'uploads/c82398b6f8ba9c1250a832562c8c2a4f03510b9151a6a6a50eb0b3886b201f64');


--
-- Data for Name: judgement; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.judgement VALUES ('92fd3553-e1c1-4f21-bb8c-872b7b1ce9c0', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', 'A rule', 3, '', '2026-12-20 10:01:14.399325+00');
INSERT INTO public.judgement VALUES ('65ddefb0-67eb-4754-95a5-61503fb381dc', 'bbd08de5-af08-41f0-b92b-7b876040ac1d', 'A rule', 3, '', '2026-12-20 10:01:14.593396+00');
INSERT INTO public.judgement VALUES ('fc8d70ca-eef2-4253-abe6-d744a4d7c0a8', 'b1b57ba7-5c79-4478-9808-7c1e589695c7', 'A rule', 3, '', '2026-12-20 10:01:14.911301+00');
INSERT INTO public.judgement VALUES ('a2a10386-22f7-4d65-b0ba-4e039cb4d078', '054dbc92-fb41-40ae-8847-1408598d8f34', 'A rule', 4, '', '2026-12-20 10:01:21.359569+00');
INSERT INTO public.judgement VALUES ('1fa105fd-4842-45f9-b268-a41cd86a9ceb', 'cdb4ac13-99d9-445f-9268-a4d3ad4b492c', 'A rule', 1, '', '2026-12-20 10:01:21.698492+00');
INSERT INTO public.judgement VALUES ('6f481606-d610-4810-bf9d-3677c22f2828', 'e0db95b0-7431-4f6f-83e5-0b00d8489cb7', 'A rule', 4, '', '2026-12-20 10:01:22.01612+00');
INSERT INTO public.judgement VALUES ('18591af7-7750-4a56-98a3-5533b7c4e68e', 'ebc32949-aa2b-466a-95e5-b3bd44488333', 'A rule', 1, '', '2026-12-20 10:01:22.336903+00');
INSERT INTO public.judgement VALUES ('fe82d08d-902c-44c0-b7c7-0d6358dc04ca', '95be7dca-48b7-4559-945f-72d5c503a86c', 'A rule', 4, '', '2026-12-20 10:01:22.633486+00');
INSERT INTO public.judgement VALUES ('0677ad63-950b-4b92-8904-89e36ca0d55a', '0ca7b47f-344f-47d6-9c03-1d6a41185bc9', 'A rule', 1, '', '2026-12-20 10:01:22.912506+00');
INSERT INTO public.judgement VALUES ('0679497d-f079-49a9-acb2-0534b61d4260', '7e8f9e5d-b7e3-4fa2-9aab-670775e1257f', 'A rule', 4, '', '2026-12-20 10:01:23.186067+00');
INSERT INTO public.judgement VALUES ('03ba9c3c-1224-439a-987e-77504f737710', 'dc094c23-4742-4ce9-befe-b27182396c9a', 'A rule', 1, '', '2026-12-20 10:01:23.465351+00');
INSERT INTO public.judgement VALUES ('8ca96806-802d-4190-8c23-9a012641df5c', '7b039b03-4ef9-4630-8558-9b2284af77f1', 'A rule', 4, '', '2026-12-20 10:01:23.961349+00');
INSERT INTO public.judgement VALUES ('fc124bb7-b16f-475d-9966-0e492f6f8441', 'f8d6a008-b0a7-4845-b642-2559cf5c930e', 'A rule', 1, '', '2026-12-20 10:01:24.451301+00');
INSERT INTO public.judgement VALUES ('c3cdd533-4186-4e87-94da-b27fe429de5d', '3f5e1b82-c098-4a90-a27b-10255d2cc751', 'judge-47ee7906', 3, 'गमक: a little "narrow".
It''s close.', '2026-12-20 10:01:25.001916+00');


--
-- Data for Name: listening_answer; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.listening_answer VALUES ('07177670-b5d6-41d5-af08-6a09c575c10b', '819394fb-1c64-41f1-aff0-8c1956151e78', 'judge-47ee7906', 1, 'MEDIUM', 'By rule.', '2026-12-20 10:01:27.643285+00');
INSERT INTO public.listening_answer VALUES ('b018f0a5-fb48-4529-8d5c-aa88d7be6125', 'fa7a13ef-ad82-46d7-aab1-12a3e815dc30', 'judge-47ee7906', 2, 'MEDIUM', 'By rule.', '2026-12-20 10:01:27.644221+00');


--
-- Data for Name: listening_clip; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.listening_clip VALUES ('819394fb-1c64-41f1-aff0-8c1956151e78', '13800465-d683-47f5-9ca2-5dbeb398812e', '3f5e1b82-c098-4a90-a27b-10255d2cc751', 1.28, 1.89, 'medium', 63.4341, '2026-12-20 10:01:27.53144+00');
INSERT INTO public.listening_clip VALUES ('fa7a13ef-ad82-46d7-aab1-12a3e815dc30', '13800465-d683-47f5-9ca2-5dbeb398812e', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', 1.41, 2.03, 'good', 100, '2026-12-20 10:01:27.529974+00');


--
-- Data for Name: listening_test; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.listening_test VALUES ('13800465-d683-47f5-9ca2-5dbeb398812e', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '6b0d05fe-2672-40c4-9209-9cc9e8a896a9', 'gamak', 1.3, 1.92, 'SUNG', '2026-12-20 10:01:27.506579+00');


--
-- Data for Name: membership; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.membership VALUES ('5e8362e7-e692-4212-9ea6-37c70e0460e5', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '27a221d0-231b-4801-8525-da4c786d548b', '2026-12-20 10:00:58.806958+00');
INSERT INTO public.membership VALUES ('4fa01566-d5f5-4a4e-af01-3f41ee07c81e', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'e0fab398-cbcb-4862-9080-4795594c9e3b', '2026-12-20 10:00:58.856505+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (50, '8d21ad80-0bb6-44b8-89bd-e3e1cf796640', 'TAKES', 'b6e0b890-11a8-47e6-badc-895ba8a1cdb5', '{"alankar-job":"8d21ad80-0bb6-44b8-89bd-e3e1cf796640","alankar-run":"2"}', '\x7b2276657273696f6e223a312c22626f6479223a7b2274797065223a2274616b655f7375626d6974746564222c22706c616e223a7b2274616b655f6964223a2262366530623839302d313161382d343765362d626164632d383935626138613163646235222c2265786572636973655f7265766973696f6e223a322c2273657474696e6773223a227b5c226d6f64655c223a5c22696d69746174696f6e5c222c5c2270697463685c223a7b5c22747261636b65725c223a5c226861726d6f6e69635c222c5c22706f6c7970686f6e69635c223a66616c73652c5c226c6f776573745f687a5c223a35352e302c5c22686967686573745f687a5c223a313530302e302c5c226672616d655f735c223a302e302c5c226f63746176655f626961735c223a302e302c5c226a756d705f636f73745c223a312e302c5c22766f6963696e675f7468726573686f6c645c223a302e357d2c5c22616c69676e6d656e745c223a7b5c226b65795c223a5c2273616d655c222c5c22666561747572655c223a5c2270697463685c222c5c22687063705f62696e735c223a3132302c5c226d65747269635c223a5c226575636c696465616e5c222c5c2270697463685f7765696768745c223a302e352c5c22656e657267795f6d61736b5f7765696768745c223a302e30352c5c226375745f6e6f7465735c223a747275657d2c5c226f726e616d656e74735c223a7b5c227365617263685c223a7b5c226561726c795f735c223a302e312c5c226c6174655f735c223a302e332c5c2274756e696e675f63656e74735c223a32352e302c5c2273756e675f73686172655c223a302e357d2c5c227669627261746f5c223a7b5c2272656c61746976655f656e657267795f726174696f5c223a302e352c5c226e6172726f776573745f63656e74735c223a33302e302c5c227769646573745f63656e74735c223a3135302e302c5c22657874656e745f726174696f5c223a302e372c5c22726174655f726174696f5c223a302e37352c5c227368616b795f7065616b735c223a322e302c5c226d656469756d5f73686172655c223a302e347d2c5c22676c6964655c223a7b5c22676f6f645f72325c223a302e392c5c226d656469756d5f72325c223a302e352c5c226e6f74655f63656e74735c223a35302e302c5c22676f6f645f6d6f74696f6e5f726174696f5c223a302e372c5c226d656469756d5f6d6f74696f6e5f726174696f5c223a302e342c5c2270617573655f726174696f5c223a302e342c5c226d656469756d5f73686172655c223a302e37357d2c5c2267616d616b5c223a7b5c227472656e645f72325c223a302e342c5c226e6172726f776573745f726174696f5c223a302e352c5c227769646573745f726174696f5c223a322e302c5c22736c6f776573745f726174696f5c223a302e37352c5c22666173746573745f726174696f5c223a312e352c5c22676c6964655f7765696768745c223a302e302c5c226c696e6561725f676f6f645c223a302e382c5c226c696e6561725f6d656469756d5c223a302e33352c5c22747265655c223a5b7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e343432327d5d2c5c22726174696e675c223a5c226261645c227d2c7b5c227768656e5c223a5b7b5c22666561747572655c223a5c22616d706c69747564655f726174696f5c222c5c2261745f6d6f73745c223a302e37383532357d5d2c5c22726174696e675c223a5c226d656469756d5c227d2c7b5c227768656e5c223a5b5d2c5c22726174696e675c223a5c22676f6f645c227d5d2c5c226d656469756d5f73686172655c223a302e347d2c5c2273686170655c223a7b5c22676f6f645f72325c223a302e372c5c226d656469756d5f72325c223a302e332c5c226d656469756d5f73686172655c223a302e347d7d2c5c2273617267616d5c223a7b5c2273615c223a6e756c6c2c5c2274756e696e675c223a5c22657175616c5c222c5c2265787065637465645c223a6e756c6c2c5c226465746563746f725c223a5c22636f6d62696e65645c222c5c22636f7272656374696f6e735c223a5b5d7d2c5c227275627269635c223a7b5c2270697463685c223a302e362c5c2274696d696e675c223a302e322c5c226f726e616d656e74735c223a302e322c5c226e6f74655f6e616d65735c223a5c2273776172615c222c5c2273615f687a5c223a6e756c6c7d7d222c227265666572656e63655f6b6579223a227265666572656e6365732f36643237663732666337316437636461633234353036323237313662633466383066646133303264646561333830323234336233376339396130396632313333222c226d6f64656c5f6b6579223a226d6f64656c732f62643961333862353935326263376564626463623537316638316639303361303535636632613738396339643435393636636536343935373634643238666230227d2c22617564696f5f6b6579223a2275706c6f6164732f38313966643433633365363930336530336532386634306665326132643638623736336162633134363565306539656361646164326262363236333662393865227d7d', '2026-12-20 10:52:42.644262+00');


--
-- Data for Name: rate_window; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rate_window VALUES ('cd60d44cf04ec65b666615fcea79b9f6acc1ef40109ea821185f7c5955ff3c7e', 1, '2026-12-20 10:02:19.4889+00');
INSERT INTO public.rate_window VALUES ('17983c0d6a003ab602d0ab8532977be9ca737125c4e6123d23cd3fc84f4090ac', 1, '2026-12-20 11:01:19.642011+00');
INSERT INTO public.rate_window VALUES ('e3e3c64a222a35d4e863dd6711b2313419930bcf9b253ae3b435b3cc8aeb89ae', 1, '2026-12-20 10:06:27.798498+00');
INSERT INTO public.rate_window VALUES ('e27589e7e19c8df8eee1900bb87b9d3c316433896b9fa9a57b71de72309bacb2', 0, '2026-12-20 10:06:28.185104+00');
INSERT INTO public.rate_window VALUES ('a15c9f518da60f6e69e3d5c2f986dc42fec4073cccab1817934a5ca28f03753d', 1, '2026-12-20 10:06:27.78797+00');


--
-- Data for Name: report; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.report VALUES ('0bddc6bb-070b-4055-88f4-b3a3c23c46fb', 'bbd08de5-af08-41f0-b92b-7b876040ac1d', '457f86c9-9cf3-444a-85ec-e02447cc28e1', false, true, 4, 99.90454749577444, 99.52273747887214, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":4,"score":99.9045,"ornament_score":99.5227,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.3,"end_s":0.82,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-2.4582,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":null,"length_ratio":1.0067},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.82,"end_s":1.28,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-1.5306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0.0035,"length_ratio":0.8906},{"name":"komal Re","verdict":"in_tune","start_s":2,"end_s":2.43,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":3.7463,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.008,"length_ratio":0.925},{"name":"Ma","verdict":"in_tune","start_s":2.49,"end_s":3.05,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":3.246,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.0265,"length_ratio":1.2046},{"name":"Sa","verdict":"in_tune","start_s":3.71,"end_s":4.165,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":3.2223,"score":100,"steadiness_cents":0.0773,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0,"cents_10":0.0009},"phcd_score":99.9891,"late_s":0.0837,"length_ratio":0.8809}],"ornaments":[{"kind":"gamak","start_s":1.27,"end_s":1.89,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"good","score":98.8595,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":0.9992,"amplitude_ratio":0.8267,"rate_ratio":1,"spectral_amplitude_ratio":0.8292,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":449.75,"amplitude_cents":78.0611,"extent_cents":78.9597,"rate_hz":7.9163,"zero_crossings":10,"spectral_amplitude_cents":74.1723,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.09,"end_s":3.71,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.0332,"rate_ratio":1,"spectral_amplitude_ratio":1.0345,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568,"amplitude_cents":98.6475,"extent_cents":99.1437,"rate_hz":7.897,"zero_crossings":10,"spectral_amplitude_cents":93.156,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.21,"end_s":5.01,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.6669,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7375,"extent_cents":50.2989,"spectral_peak_cents":51.2374,"energy_ratio":0.9414,"modified_energy_ratio":0.9435,"regularity":0.9273,"shakiness":1,"relative_energy_ratio":1.0001,"extent_ratio":1.0156,"rate_ratio":1.0013,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[],"warnings":[],"imitation":{"pitch_score":100,"timing_score":100,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":3.2223,"key_error_cents":3.2223,"drift_cents":10.4994,"tempo_ratio":0.968,"confidence":0.9,"sa_hz":277.1821,"pitch_errors":{"mean_cents":1.2119,"mean_absolute_cents":2.9856,"standard_deviation_cents":3.0786,"share_0_to_20_cents":1,"share_20_to_50_cents":0,"share_50_to_100_cents":0,"share_over_100_cents":0},"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0001,"cents_10":0.0006},"phcd_score":99.9948,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0001,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"good","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"good","good":2,"medium":0,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"jury"}', '\x010000000000000000000000000000000000000000000000000000000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffffff00000000000000ffffffffff00000000000000ffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a30000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000026000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e40000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009b7836eba8787393d3206da7bead752ee3a68a97c60f5ea3cacda46415cd9f93b2f03a89bcd0bb8338e8aa8b93c3055497b8b88e49f7b07d718bc8115b8d510000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003e00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c28c37d276392c4a99f45293a98e4ae88739121c57af0f639091610ca75114082d7ada3b7c97813ddf7e35121e5cb71c71a2a37825c36e372954a20366ab650000000000000000000000000000000000000000000000000000000000000000000000000000000000000000cf463d2e13fbe2cebbbab9cadaf5112639464940311c02e8d1bebab9c4d8ec0b2036444943372108edd4c6b8b9bfd2e9031a334249453a2410f3dcc6bdb7bccfe1fd142e3f46493c2c16f8e2ccbdb7bcc7ddf5112839474940312b00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:13.290074+00');
INSERT INTO public.report VALUES ('8d17aecb-0942-45f3-bca5-586dcf900ef5', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', '6c9189a5-3347-4fd7-beb8-70d837d4345a', false, true, 4, 99.4749105623336, 99.94856902655239, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":4,"score":99.4749,"ornament_score":99.9486,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.3,"end_s":0.94,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-0.2082,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":null,"length_ratio":1.2288},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.94,"end_s":1.4,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-0.0306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0.1192,"length_ratio":0.8832},{"name":"komal Re","verdict":"in_tune","start_s":2.05,"end_s":2.45,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":0.2463,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.088,"length_ratio":0.8533},{"name":"Ma","verdict":"in_tune","start_s":2.5,"end_s":3.01,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":-0.004,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.0708,"length_ratio":1.088},{"name":"Sa","verdict":"in_tune","start_s":3.73,"end_s":4.325,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":0.0034,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0.0002,"cents_10":0.0007},"phcd_score":99.9881,"late_s":0.0841,"length_ratio":1.1424}],"ornaments":[{"kind":"gamak","start_s":1.41,"end_s":2.03,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.0342,"rate_ratio":1,"spectral_amplitude_ratio":1.0367,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":430.5,"amplitude_cents":97.6544,"extent_cents":98.7713,"rate_hz":7.9124,"zero_crossings":10,"spectral_amplitude_cents":92.7416,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.06,"end_s":3.68,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.034,"rate_ratio":1,"spectral_amplitude_ratio":1.0349,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568,"amplitude_cents":98.7224,"extent_cents":99.1988,"rate_hz":7.8965,"zero_crossings":10,"spectral_amplitude_cents":93.195,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.39,"end_s":5.19,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.8689,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7328,"extent_cents":49.2269,"spectral_peak_cents":50.5481,"energy_ratio":0.938,"modified_energy_ratio":0.9415,"regularity":0.926,"shakiness":1,"relative_energy_ratio":0.998,"extent_ratio":0.9939,"rate_ratio":1.0005,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[],"warnings":[],"imitation":{"pitch_score":100,"timing_score":97.426,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":-0.004,"key_error_cents":-0.004,"drift_cents":0.0762,"tempo_ratio":0.96,"confidence":0.8991,"sa_hz":277.1821,"pitch_errors":{"mean_cents":0.1724,"mean_absolute_cents":0.6092,"standard_deviation_cents":3.0122,"share_0_to_20_cents":0.9923,"share_20_to_50_cents":0.0077,"share_50_to_100_cents":0,"share_over_100_cents":0},"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0001,"cents_10":0.0005},"phcd_score":99.9946,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0001,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"good","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"good","good":2,"medium":0,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"jury"}', '\x010000000000000000000000000000000000000000000000000000000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffffff00000000000000ffffffffff00000000000000ffffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c49444e38b544c73be2485cae3cd8d31cf876172ad076ac0f0f1c16f0db47a6c90de3e9be0f5e0983ad789636fa50060b1e1dbae54f095584a6bb8146db364000000000000000000000000000000000000000000000000000000000000000000000000000000000000003f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000be8f37d27739294c97f65291aa8f4aea8438141e56ad1162928f610ca94e17072c7ada3b7f95803edf803212205cb71971a2a67625c66d342e51a20366ac6400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000df483d2f13fddfccc0b5bccadaf50e283c4449422f1b03e7d2c0b7bac4d5ef082336444943372006f0d4c3babac1d0e9021a344149463a260ef2dcc7bababccce3fe142e3e47483d2c13fae2ccbbbab9caddf5112839474840322500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:14.169614+00');
INSERT INTO public.report VALUES ('507be894-8328-419e-8da2-d40eb27f7147', 'bbd08de5-af08-41f0-b92b-7b876040ac1d', '94743edb-89eb-4048-9868-568fdb75fbb1', true, true, 3.0368, 90.27254749577443, 99.52273747887214, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":3.0368,"score":90.2725,"ornament_score":99.5227,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.3,"end_s":0.82,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-2.4582,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":null,"length_ratio":1.0067},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.82,"end_s":1.28,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-1.5306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0.0035,"length_ratio":0.8906},{"name":"komal Re","verdict":"in_tune","start_s":2,"end_s":2.43,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":3.7463,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.008,"length_ratio":0.925},{"name":"Ma","verdict":"in_tune","start_s":2.49,"end_s":3.05,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":3.246,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.0265,"length_ratio":1.2046},{"name":"Sa","verdict":"in_tune","start_s":3.71,"end_s":4.165,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":3.2223,"score":100,"steadiness_cents":0.0773,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0,"cents_10":0.0009},"phcd_score":99.9891,"late_s":0.0837,"length_ratio":0.8809}],"ornaments":[{"kind":"gamak","start_s":1.27,"end_s":1.89,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"good","score":98.8595,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":0.9992,"amplitude_ratio":0.8267,"rate_ratio":1,"spectral_amplitude_ratio":0.8292,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":449.75,"amplitude_cents":78.0611,"extent_cents":78.9597,"rate_hz":7.9163,"zero_crossings":10,"spectral_amplitude_cents":74.1723,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.09,"end_s":3.71,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.0332,"rate_ratio":1,"spectral_amplitude_ratio":1.0345,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568,"amplitude_cents":98.6475,"extent_cents":99.1437,"rate_hz":7.897,"zero_crossings":10,"spectral_amplitude_cents":93.156,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.21,"end_s":5.01,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.6669,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7375,"extent_cents":50.2989,"spectral_peak_cents":51.2374,"energy_ratio":0.9414,"modified_energy_ratio":0.9435,"regularity":0.9273,"shakiness":1,"relative_energy_ratio":1.0001,"extent_ratio":1.0156,"rate_ratio":1.0013,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[],"warnings":[],"imitation":{"pitch_score":83.9467,"timing_score":100,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":3.2223,"key_error_cents":3.2223,"drift_cents":10.4994,"tempo_ratio":0.968,"confidence":0.9,"sa_hz":277.1821,"pitch_errors":{"mean_cents":1.2119,"mean_absolute_cents":2.9856,"standard_deviation_cents":3.0786,"share_0_to_20_cents":1,"share_20_to_50_cents":0,"share_50_to_100_cents":0,"share_over_100_cents":0},"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0001,"cents_10":0.0006},"phcd_score":99.9948,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0001,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"good","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"good","good":2,"medium":0,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"calibration 1e369aa5-b8dd-4561-9f16-53b48a96b71d"}', '\x010000000000000000000000000000000000000000000000000000000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffffff00000000000000ffffffffff00000000000000ffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a30000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000026000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e40000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009b7836eba8787393d3206da7bead752ee3a68a97c60f5ea3cacda46415cd9f93b2f03a89bcd0bb8338e8aa8b93c3055497b8b88e49f7b07d718bc8115b8d510000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003e00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c28c37d276392c4a99f45293a98e4ae88739121c57af0f639091610ca75114082d7ada3b7c97813ddf7e35121e5cb71c71a2a37825c36e372954a20366ab650000000000000000000000000000000000000000000000000000000000000000000000000000000000000000cf463d2e13fbe2cebbbab9cadaf5112639464940311c02e8d1bebab9c4d8ec0b2036444943372108edd4c6b8b9bfd2e9031a334249453a2410f3dcc6bdb7bccfe1fd142e3f46493c2c16f8e2ccbdb7bcc7ddf5112839474940312b00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:19.332496+00');
INSERT INTO public.report VALUES ('c04eb0dd-cb27-4c70-8229-6a7103122c38', 'b1b57ba7-5c79-4478-9808-7c1e589695c7', '179215f7-777a-4929-9e95-4d127dc96eb4', false, true, 4, 97.78962855555127, 88.95014691483904, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":4,"score":97.7896,"ornament_score":88.9501,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.31,"end_s":0.88,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-4.4582,"score":100,"steadiness_cents":0.2771,"phcd":{"cents_100":0.0002,"cents_50":0.0002,"cents_20":0.0004,"cents_10":0.001},"phcd_score":99.9769,"late_s":null,"length_ratio":1},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.88,"end_s":1.5,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-4.0306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0,"length_ratio":1.0877},{"name":"komal Re","verdict":"in_tune","start_s":2.23,"end_s":2.73,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":5.4963,"score":99.9933,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":1},"phcd_score":94.4444,"late_s":0.039,"length_ratio":0.9747},{"name":"Ma","verdict":"in_tune","start_s":2.8,"end_s":3.32,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":-2.754,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":0,"length_ratio":1.0136},{"name":"Sa","verdict":"in_tune","start_s":4.02,"end_s":4.525,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":-3.7466,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0.0002,"cents_10":0.0007},"phcd_score":99.9881,"late_s":-0.034,"length_ratio":0.886}],"ornaments":[{"kind":"gamak","start_s":1.47,"end_s":2.16,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"medium","score":63.8097,"comment":"The slide was right, but the oscillation was two thirds as wide as the teacher''s.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":0.9916,"amplitude_ratio":0.6347,"rate_ratio":1.1,"spectral_amplitude_ratio":0.6135,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":509.5,"amplitude_cents":59.9328,"extent_cents":58.3357,"rate_hz":7.96,"zero_crossings":11,"spectral_amplitude_cents":54.8777,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.38,"end_s":4,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.034,"rate_ratio":1,"spectral_amplitude_ratio":1.0339,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568.5,"amplitude_cents":98.719,"extent_cents":99.0621,"rate_hz":7.8953,"zero_crossings":10,"spectral_amplitude_cents":93.1036,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.58,"end_s":5.38,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.8704,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7343,"extent_cents":49.2439,"spectral_peak_cents":50.4947,"energy_ratio":0.9375,"modified_energy_ratio":0.941,"regularity":0.9256,"shakiness":1,"relative_energy_ratio":0.9975,"extent_ratio":0.9943,"rate_ratio":1.0008,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[{"topic":"ornament","at_s":1.47,"message":"At 0:01: The slide was right, but the oscillation was two thirds as wide as the teacher''s."}],"warnings":[],"imitation":{"pitch_score":99.9993,"timing_score":100,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":-3.7466,"key_error_cents":-3.7466,"drift_cents":2.6549,"tempo_ratio":0.8772,"confidence":0.9,"sa_hz":277.1821,"pitch_errors":{"mean_cents":-2.6654,"mean_absolute_cents":5.0919,"standard_deviation_cents":12.2589,"share_0_to_20_cents":0.989,"share_20_to_50_cents":0.0074,"share_50_to_100_cents":0,"share_over_100_cents":0.0037},"phcd":{"cents_100":0,"cents_50":0.0001,"cents_20":0.0002,"cents_10":0.188},"phcd_score":98.9496,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0105,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"medium","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"medium","good":1,"medium":1,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"jury"}', '\x010000000000000000000000000000000000000000000000000000000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffff0000000000000000ffffffffff0000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fd00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001e0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e2000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000077592bf4c09d9bb4df2159869688612cf4c6b3bbdf185484a5a38a561ee8c2bed1003a729ba9967034fbccb3b7dc0d49789391713f00c6a498aed70e446c3d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000be8f37d277382a4d97f55194a78f4be88637141d56af0f629290610ca75016072e77dd387f957f3de07f34121f5cb61c6fa3a37925c36d362e51a10666ac6200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007483d2c15fbe2ccbeb7bcc7dbf50e283c464642311c00e7d2c0b8bac4d5ef082336444843372008edd7c4b8b9c2d0e9021d314149453a260df5dac9bbb7bfcde0fe142d3f49453d2e13fbdfccbeb7bdc7ddf5112839464942310d00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:14.818206+00');
INSERT INTO public.report VALUES ('1c0baae0-5ac6-433d-8be8-a4bfe6491a46', 'b1b57ba7-5c79-4478-9808-7c1e589695c7', '36678d22-f04b-4aab-aab2-8c6f1f2f2f69', true, true, 3.0368, 88.15762855555127, 88.95014691483904, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":3.0368,"score":88.1576,"ornament_score":88.9501,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.31,"end_s":0.88,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-4.4582,"score":100,"steadiness_cents":0.2771,"phcd":{"cents_100":0.0002,"cents_50":0.0002,"cents_20":0.0004,"cents_10":0.001},"phcd_score":99.9769,"late_s":null,"length_ratio":1},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.88,"end_s":1.5,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-4.0306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0,"length_ratio":1.0877},{"name":"komal Re","verdict":"in_tune","start_s":2.23,"end_s":2.73,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":5.4963,"score":99.9933,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":1},"phcd_score":94.4444,"late_s":0.039,"length_ratio":0.9747},{"name":"Ma","verdict":"in_tune","start_s":2.8,"end_s":3.32,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":-2.754,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":0,"length_ratio":1.0136},{"name":"Sa","verdict":"in_tune","start_s":4.02,"end_s":4.525,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":-3.7466,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0.0002,"cents_10":0.0007},"phcd_score":99.9881,"late_s":-0.034,"length_ratio":0.886}],"ornaments":[{"kind":"gamak","start_s":1.47,"end_s":2.16,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"medium","score":63.8097,"comment":"The slide was right, but the oscillation was two thirds as wide as the teacher''s.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":0.9916,"amplitude_ratio":0.6347,"rate_ratio":1.1,"spectral_amplitude_ratio":0.6135,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":509.5,"amplitude_cents":59.9328,"extent_cents":58.3357,"rate_hz":7.96,"zero_crossings":11,"spectral_amplitude_cents":54.8777,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.38,"end_s":4,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.034,"rate_ratio":1,"spectral_amplitude_ratio":1.0339,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568.5,"amplitude_cents":98.719,"extent_cents":99.0621,"rate_hz":7.8953,"zero_crossings":10,"spectral_amplitude_cents":93.1036,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.58,"end_s":5.38,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.8704,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7343,"extent_cents":49.2439,"spectral_peak_cents":50.4947,"energy_ratio":0.9375,"modified_energy_ratio":0.941,"regularity":0.9256,"shakiness":1,"relative_energy_ratio":0.9975,"extent_ratio":0.9943,"rate_ratio":1.0008,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[{"topic":"ornament","at_s":1.47,"message":"At 0:01: The slide was right, but the oscillation was two thirds as wide as the teacher''s."}],"warnings":[],"imitation":{"pitch_score":83.946,"timing_score":100,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":-3.7466,"key_error_cents":-3.7466,"drift_cents":2.6549,"tempo_ratio":0.8772,"confidence":0.9,"sa_hz":277.1821,"pitch_errors":{"mean_cents":-2.6654,"mean_absolute_cents":5.0919,"standard_deviation_cents":12.2589,"share_0_to_20_cents":0.989,"share_20_to_50_cents":0.0074,"share_50_to_100_cents":0,"share_over_100_cents":0.0037},"phcd":{"cents_100":0,"cents_50":0.0001,"cents_20":0.0002,"cents_10":0.188},"phcd_score":98.9496,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0105,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"medium","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"medium","good":1,"medium":1,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"calibration 1e369aa5-b8dd-4561-9f16-53b48a96b71d"}', '\x010000000000000000000000000000000000000000000000000000000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffff0000000000000000ffffffffff0000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fd00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001e0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e2000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000077592bf4c09d9bb4df2159869688612cf4c6b3bbdf185484a5a38a561ee8c2bed1003a729ba9967034fbccb3b7dc0d49789391713f00c6a498aed70e446c3d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000be8f37d277382a4d97f55194a78f4be88637141d56af0f629290610ca75016072e77dd387f957f3de07f34121f5cb61c6fa3a37925c36d362e51a10666ac6200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007483d2c15fbe2ccbeb7bcc7dbf50e283c464642311c00e7d2c0b8bac4d5ef082336444843372008edd7c4b8b9c2d0e9021d314149453a260df5dac9bbb7bfcde0fe142d3f49453d2e13fbdfccbeb7bdc7ddf5112839464942310d00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:19.270448+00');
INSERT INTO public.report VALUES ('bbbc53d8-3b5a-4766-adcd-529ea01ece16', '3c8d6a71-4e4d-429a-a805-5d862f9fd809', 'd2bbdbda-e3d5-4002-bd81-7e47728740de', true, true, 3.0368, 89.8429105623336, 99.94856902655239, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":3.0368,"score":89.8429,"ornament_score":99.9486,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.3,"end_s":0.94,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-0.2082,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":null,"length_ratio":1.2288},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.94,"end_s":1.4,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":-0.0306,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0002,"cents_10":0.0009},"phcd_score":99.9929,"late_s":0.1192,"length_ratio":0.8832},{"name":"komal Re","verdict":"in_tune","start_s":2.05,"end_s":2.45,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":0.2463,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.088,"length_ratio":0.8533},{"name":"Ma","verdict":"in_tune","start_s":2.5,"end_s":3.01,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":-0.004,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":-0.0708,"length_ratio":1.088},{"name":"Sa","verdict":"in_tune","start_s":3.73,"end_s":4.325,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":0.0034,"score":100,"steadiness_cents":0,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0.0002,"cents_10":0.0007},"phcd_score":99.9881,"late_s":0.0841,"length_ratio":1.1424}],"ornaments":[{"kind":"gamak","start_s":1.41,"end_s":2.03,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.0342,"rate_ratio":1,"spectral_amplitude_ratio":1.0367,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":430.5,"amplitude_cents":97.6544,"extent_cents":98.7713,"rate_hz":7.9124,"zero_crossings":10,"spectral_amplitude_cents":92.7416,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":3.06,"end_s":3.68,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.034,"rate_ratio":1,"spectral_amplitude_ratio":1.0349,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-568,"amplitude_cents":98.7224,"extent_cents":99.1988,"rate_hz":7.8965,"zero_crossings":10,"spectral_amplitude_cents":93.195,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.39,"end_s":5.19,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.8689,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7328,"extent_cents":49.2269,"spectral_peak_cents":50.5481,"energy_ratio":0.938,"modified_energy_ratio":0.9415,"regularity":0.926,"shakiness":1,"relative_energy_ratio":0.998,"extent_ratio":0.9939,"rate_ratio":1.0005,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[],"warnings":[],"imitation":{"pitch_score":83.9467,"timing_score":97.426,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":-0.004,"key_error_cents":-0.004,"drift_cents":0.0762,"tempo_ratio":0.96,"confidence":0.8991,"sa_hz":277.1821,"pitch_errors":{"mean_cents":0.1724,"mean_absolute_cents":0.6092,"standard_deviation_cents":3.0122,"share_0_to_20_cents":0.9923,"share_20_to_50_cents":0.0077,"share_50_to_100_cents":0,"share_over_100_cents":0},"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.0001,"cents_10":0.0005},"phcd_score":99.9946,"features":{"extra_singing":0,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0001,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"good","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"good","good":2,"medium":0,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"calibration 1e369aa5-b8dd-4561-9f16-53b48a96b71d"}', '\x010000000000000000000000000000000000000000000000000000000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffffff00000000000000ffffffffff00000000000000ffffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fc00000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff00000000000000a3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c49444e38b544c73be2485cae3cd8d31cf876172ad076ac0f0f1c16f0db47a6c90de3e9be0f5e0983ad789636fa50060b1e1dbae54f095584a6bb8146db364000000000000000000000000000000000000000000000000000000000000000000000000000000000000003f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000be8f37d27739294c97f65291aa8f4aea8438141e56ad1162928f610ca94e17072c7ada3b7f95803edf803212205cb71971a2a67625c66d342e51a20366ac6400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000df483d2f13fddfccc0b5bccadaf50e283c4449422f1b03e7d2c0b7bac4d5ef082336444943372006f0d4c3babac1d0e9021a344149463a260ef2dcc7bababccce3fe142e3e47483d2c13fae2ccbbbab9caddf5112839474840322500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffff', '2026-12-20 10:01:19.372004+00');
INSERT INTO public.report VALUES ('07e7e547-9c87-43f2-87e7-fa2307672d7d', '3f5e1b82-c098-4a90-a27b-10255d2cc751', '34f82670-bc4f-4f39-8c92-3956889d6749', true, true, 3.0367999990055745, 88.03696714177815, 88.84212566238655, NULL, '', 2, '{"status":"graded","mode":"imitation","problem":null,"grade":3.0368,"score":88.037,"ornament_score":88.8421,"notes":[{"name":"lower komal Ni","verdict":"in_tune","start_s":0.3,"end_s":0.77,"reference_start_s":0.3,"reference_end_s":0.8,"error_cents":-6.4846,"score":99.9406,"steadiness_cents":0.4386,"phcd":{"cents_100":0.001,"cents_50":0.0005,"cents_20":0.0007,"cents_10":0.912},"phcd_score":94.8568,"late_s":null,"length_ratio":0.9257},{"name":"lower komal Dha","verdict":"in_tune","start_s":0.77,"end_s":1.24,"reference_start_s":0.8,"reference_end_s":1.3,"error_cents":11.1643,"score":99.0065,"steadiness_cents":0.0608,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0.9116,"cents_10":0.9584},"phcd_score":84.5465,"late_s":-0.0377,"length_ratio":0.9257},{"name":"komal Re","verdict":"in_tune","start_s":2,"end_s":2.47,"reference_start_s":1.95,"reference_end_s":2.4,"error_cents":-4.5021,"score":100,"steadiness_cents":0.0027,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0},"phcd_score":100,"late_s":0.0622,"length_ratio":1.0285},{"name":"Ma","verdict":"in_tune","start_s":2.52,"end_s":2.95,"reference_start_s":2.45,"reference_end_s":2.9,"error_cents":8.4934,"score":99.6753,"steadiness_cents":0.0167,"phcd":{"cents_100":0,"cents_50":0,"cents_20":0,"cents_10":0.9762},"phcd_score":94.5767,"late_s":0.0123,"length_ratio":0.941},{"name":"Sa","verdict":"in_tune","start_s":3.61,"end_s":4.105,"reference_start_s":3.55,"reference_end_s":4.05,"error_cents":8.2413,"score":99.72,"steadiness_cents":0.0292,"phcd":{"cents_100":0,"cents_50":0.0002,"cents_20":0.0002,"cents_10":0.9584},"phcd_score":94.6677,"late_s":-0.027,"length_ratio":0.9749}],"ornaments":[{"kind":"gamak","start_s":1.28,"end_s":1.89,"reference_start_s":1.3,"reference_end_s":1.92,"rating":"medium","score":63.4341,"comment":"The slide was right, but the oscillation was two thirds as wide as the teacher''s.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":0.9839,"amplitude_ratio":0.6186,"rate_ratio":1,"spectral_amplitude_ratio":0.6382,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":426,"amplitude_cents":58.4129,"extent_cents":57.9754,"rate_hz":8.032,"zero_crossings":10,"spectral_amplitude_cents":57.088,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":421,"amplitude_cents":94.4268,"extent_cents":95.5393,"rate_hz":7.921,"zero_crossings":10,"spectral_amplitude_cents":89.4557,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"gamak","start_s":2.97,"end_s":3.59,"reference_start_s":2.93,"reference_end_s":3.55,"rating":"good","score":100,"comment":"The slide and the oscillation were both right.","parts":[{"name":"trend","rating":"good"},{"name":"amplitude","rating":"good"},{"name":"rate","rating":"good"}],"measures":{"trend_r2":1,"amplitude_ratio":1.0002,"rate_ratio":1,"spectral_amplitude_ratio":0.9991,"spectral_rate_ratio":1,"glide":1,"oscillation":1,"linear_score":1,"linear_rating":"good","take":{"interval_cents":-577.25,"amplitude_cents":95.4923,"extent_cents":96.0378,"rate_hz":7.9011,"zero_crossings":10,"spectral_amplitude_cents":89.9681,"spectral_rate_hz":8.0078,"surges":5},"reference":{"interval_cents":-577.5,"amplitude_cents":95.4767,"extent_cents":96.1797,"rate_hz":7.9018,"zero_crossings":10,"spectral_amplitude_cents":90.0526,"spectral_rate_hz":8.0078,"surges":5}}},{"kind":"vibrato","start_s":4.15,"end_s":4.96,"reference_start_s":4.1,"reference_end_s":4.9,"rating":"good","score":99.886,"comment":"The vibrato was even, and of the right width and speed.","parts":[{"name":"extent","rating":"good"},{"name":"rate","rating":"good"},{"name":"evenness","rating":"good"}],"measures":{"rate_hz":5.7115,"extent_cents":49.6509,"spectral_peak_cents":50.6755,"energy_ratio":0.9396,"modified_energy_ratio":0.9426,"regularity":0.9282,"shakiness":1,"relative_energy_ratio":0.9992,"extent_ratio":1.0025,"rate_ratio":0.9968,"reference":{"rate_hz":5.7299,"extent_cents":49.5269,"spectral_peak_cents":50.4679,"energy_ratio":0.9413,"modified_energy_ratio":0.9434,"regularity":0.9273,"shakiness":1}}}],"advice":[{"topic":"ornament","at_s":1.28,"message":"At 0:01: The slide was right, but the oscillation was two thirds as wide as the teacher''s."}],"warnings":[],"imitation":{"pitch_score":83.7809,"timing_score":100,"weights":{"pitch":0.6,"timing":0.2,"ornaments":0.2},"notes_sung":5,"notes_in_reference":5,"transposition_cents":8.2413,"key_error_cents":8.2413,"drift_cents":26.062,"tempo_ratio":0.9848,"confidence":0.9,"sa_hz":277.1821,"pitch_errors":{"mean_cents":2.5844,"mean_absolute_cents":8.5224,"standard_deviation_cents":12.3879,"share_0_to_20_cents":0.9872,"share_20_to_50_cents":0.0043,"share_50_to_100_cents":0.0043,"share_over_100_cents":0.0043},"phcd":{"cents_100":0.0002,"cents_50":0.0001,"cents_20":0.1901,"cents_10":0.7724},"phcd_score":93.5813,"features":{"extra_singing":0.0029,"off_key":0,"off_notes":0,"off_steps":0,"phcd":0.0642,"uneven_notes":0,"worst_halt":0,"worst_hurry":0,"worst_off_note":0,"worst_off_step":0,"worst_uneven_note":0,"worst_wobble":0,"worst_wrong_note":0,"wrong_notes":0,"wrong_steps":0}},"ornamentation":{"singer_class":"medium","share":0.4368,"kinds":[{"kind":"vibrato","singer_class":"good","good":1,"medium":0,"bad":0,"not_sung":0},{"kind":"gamak","singer_class":"medium","good":1,"medium":1,"bad":0,"not_sung":0}]},"sargam":null,"skill":null,"analysis_version":"1","model":"calibration 1e369aa5-b8dd-4561-9f16-53b48a96b71d"}', '\x010000000000000000000000000000000000000000000000000000000000005c00000000000000000000000000000000000000000000000000000000ff00ff00000000ff00000000000000fffffeffff0000000000ff000000000000000000ff0000ff000000ff000000000000ff000000ff000000ff00000000ffff0000000000ffffffffffff00000000000000ffffffffff0000000000000000ffffffffff00000000000000ffffffffff00000000000000ffffffffffff0000000000ffffff00000000ffff0000000000ff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000ff00000006000000ff0000000000000000000000000000000000000000000000000000000000000000000000000000ffff0000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffffff0000000000ffffffffffffff000000000000ffffffffffff000000000000ffff00ff0000000000000000000000ff00ff000000000000000000000000000000000000ff000000000000000000fffffffdff000000ffffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffff000000000000000000ffffffffffffffffff0000000000000000ffffffffffffffffff0000000000000000a30000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000000000000000000000000001ff00ff00010001ff0000000100030ffe3a9635fc1102020100ff000000000000000100fe0100ff010000ff000100000100fe000101ff000000ff00010000fffc032452582ef3bf9d9ab3e01f598395875f27f2c7b1b8de155184a3a2855419e5c2bad1fd377099a7956a32f8c9b1b8d90d4677928f6f3bffc7a398acd81146563c14fffeff00000001ffff0100000001ff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000fd06180627161702fd0000000000000000000000000000000000000000000000000000000000000000000000000000fefc0538808439d77e3e2c519cf64d8ea48744eb8d3f13205cb10e5e8b8a580cad591808307fdd3578927838e0853b142361ba196c9d9e6f22c8733c2f57a70a64865e1e00fcff00ff0001000000000000000001ff00ff010000000000000000000000000000000000ff000100000000000003ffe2ee4bf40e3018fce2cebeb8bdc8dcf50f273a45473f311a01e9d1c1b9bbc4d8ef092135434842352008eed6c5bab9c1d3e9021b3341464439250ef4dcc8bcb9bfcde3fd162b3e47463b2b14fae2ccbeb9bdc9dcf610283a45473f1b0751000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefefefffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefdfcf7cafdfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefdfdfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefee2fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000000000000000000000000000000000000000064646666656566666665656565656464656566666564646464656564641f100805050404040404040404040404040404040404040404040404040404040404040404040404040404040404040506050405060605040506060504050606040506060504050606050405060604050606050405060605040606060405060605040505040506060504050605040504040504040605040504040404040404040404040404040403030304040304040303030303030303030303040303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030301000001000001010000010000010100000101000101000001010001010000010100000100000101000001000001010000000001010101010101010100000100010102020202020201010102020203030303030303030203030303030404040303030303030303030404040404030403040404040304030403040403040404040303030403040304040304030404030304040304040404030403040303030404030404040404040404040404040405040404040404040404040404040404040504040504040404040404040404040504040504050404040404040404040404040404050404040404040404040404040404050404040405040404050b193144596264656565656565656565646564646a7cd3', '2026-12-20 10:01:20.18312+00');
INSERT INTO public.report VALUES ('34abbab0-4766-433d-b64a-3e7b8c534b79', 'da833ded-fd2b-4ca8-a286-667f23a1e0fd', 'ebd51bc0-d028-4a2b-9c03-792bf3c4db45', true, true, NULL, 96.875, NULL, NULL, '', 1, '{"status":"graded","mode":"sargam","problem":null,"grade":null,"score":96.875,"ornament_score":null,"notes":[{"start_s":0.3,"end_s":0.81,"swara":"Sa","error_cents":0,"symbol":"S","variant":"shuddha","octave":0,"hz":195.9977,"wander_cents":0.0531,"steadiness":100,"score":100,"verdict":"right","expected":"Sa"},{"start_s":0.92,"end_s":1.43,"swara":"Re","error_cents":10,"symbol":"R","variant":"shuddha","octave":0,"hz":221.2744,"wander_cents":0.0286,"steadiness":100,"score":100,"verdict":"right","expected":"Re"},{"start_s":1.53,"end_s":2.04,"swara":"Ga","error_cents":-15,"symbol":"G","variant":"shuddha","octave":0,"hz":244.8113,"wander_cents":0.021,"steadiness":100,"score":87.5,"verdict":"right","expected":"Ga"},{"start_s":2.16,"end_s":2.66,"swara":"Ma","error_cents":0,"symbol":"m","variant":"shuddha","octave":0,"hz":261.6256,"wander_cents":0.0074,"steadiness":100,"score":100,"verdict":"right","expected":"Ma"}],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":{"sa_hz":195.9977,"sa_name":"G3","sa_source":"first_steady_note","tuning":"equal","sung":"S R G m","mean_error_cents":6.25,"sequence":{"expected":"S R G m","right":4,"wrong":0,"missed":0,"extra":0,"mistakes":[]}},"skill":null,"analysis_version":"1","model":null}', '\x010000000000000000000000000000000000000000000000000000000000005500000000ff000000ff000000000000ff000000ff0000ffff000000ffff000000ffff0000000000000000ffff00ffff000000aa000000000000000000005900000000000000ff0000000000000000ff000000000000ff000000000000000000ff00000000ff000000000000ff00000000a6000000000000000000005b0000000000000000000000000000ff000000ff000000ff0000000000ff0000ff000000ffff00000000ff00000000000000a400000000000000000000005d00000000ff000000ffff00000000000000000000000000000000000000000000000000000000000000ff00000000000000a2000000000000000000000000000000000000000000000000000000000000000000000000000000000000ef01000100fe000101ff000000000001ff000000ff0101ffff000201fefe000302fefd0002000000000101feff02fffe00010011000000000000000000003700000100000100ff0000000000000001ff000000000000ff010000000000000000ff01000001ff000000000001ff00000000c800000000000000000000f40000000000000000000000000000ff010001ff000000ff0100000001ff0000ff000101ffff01000001ff000000000000000c0000000000000000000000bf01000000ff010100ffff01000000000000000000000000000000000000000000000000000000000000ff0100000000000040000000000000000000000000000000000000000000000000000000000000000000000000000000000000fefffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefef78e0000000000000000000000fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefefef1710000000000000000000000fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefdfdef000000000000000000000000fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffefdfbf9db0000000000000000000000000060616262626262626261616162616061616162636160606061626161611f0e070403020202020202020202020202020202020202020303030303020202020202020202020202020202020202020303040a182c41545f6161616060200e05020203020101020202010102020101020202010102020201010202020102020201010202020101020302010202020102091a2e42555f61616161611c0b0502010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010207192b42556061616161611c0b0402010001000000000000000000010000000000000000000000000000000100000000000000000001000001000000000207172b41565f6061615f5f6063', '2026-12-20 10:01:20.434196+00');
INSERT INTO public.report VALUES ('a636f4ad-4059-49ac-9f8f-4ba0329eaa19', '0715f39d-e5f4-4e5a-ab52-8c4f9a85de2c', '653bb624-b97e-401f-aad1-5ed553589341', true, false, NULL, NULL, NULL, 'not_audio', '', 1, '{"status":"unscorable","mode":"sargam","problem":{"code":"not_audio","message":"This file is not a recording that we can play. Send the recording itself, as MP3, M4A, WAV or a video."},"grade":null,"score":null,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":null,"analysis_version":"1","model":null}', NULL, '2026-12-20 10:01:20.713534+00');
INSERT INTO public.report VALUES ('e9ce201d-7215-4b4b-a5bc-56181ec071ab', '054dbc92-fb41-40ae-8847-1408598d8f34', '959044b3-58ab-445a-aa87-b88fee1fe4bc', true, true, NULL, 92.31420932627682, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":92.3142,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":13.838,"grid_agreement":0.9359,"grid_moment":272.8893,"grid_slope":-0.056,"held_share":1,"interval_error_cents":4.5427,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":98,"grid_histogram":[2.3913,2.3727,2.3457,2.3106,2.2678,2.2177,2.1608,2.0978,2.0291,1.9555,1.8778,1.7965,1.7124,1.6264,1.5389,1.4509,1.3629,1.2755,1.1893,1.1048,1.0226,0.943,0.8664,0.7931,0.7233,0.6573,0.595,0.5367,0.4823,0.4319,0.3854,0.3426,0.3035,0.268,0.2359,0.207,0.1812,0.1583,0.138,0.1203,0.1049,0.0918,0.0806,0.0714,0.064,0.0583,0.0543,0.0518,0.0508,0.0513,0.0534,0.057,0.0622,0.069,0.0776,0.088,0.1003,0.1148,0.1314,0.1505,0.1722,0.1965,0.2238,0.2542,0.2878,0.3248,0.3653,0.4095,0.4574,0.5092,0.5649,0.6244,0.6877,0.7547,0.8253,0.8993,0.9764,1.0563,1.1387,1.2231,1.309,1.396,1.4834,1.5706,1.657,1.7419,1.8245,1.9042,1.9803,2.052,2.1186,2.1795,2.2342,2.2819,2.3223,2.3548,2.3792,2.3952,2.4026,2.4013],"drift_cents":1.31,"tuning":"equal","singing_s":5.13},"analysis_version":"1","model":"skill-mast-1"}', '\x010000000000000000000000000000000000000000550000000000000000000000000000000000000000000000000000000000000000aa000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a300000000590000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005d00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a20000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000630000000000000000000000000000000000000000000000000000000000000000000000009c0000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f0000000068000000000000000000000000000000000000000000000000000000000000970000000067000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000980000000060000000000000000000000000000000000000000000000000000000000000000000009f000000005c00000000000000000000000000000000000000000000000000000000000000000000000000a30000000055000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000e200000000000000000000000000000000000000000000000000000000000000001e0000000032000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ce00000000130000000000000000000000000000000000000000000000000000000000000000000000000000ed00000000ca000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003600000000bb000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004500000000e20000000000000000000000000000000000000000000000000000000000000000000000001e00000000e3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001d00000000ae00000000000000000000000000000000000000000000000000000000000052000000002d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d300000000d5000000000000000000000000000000000000000000000000000000000000000000002b000000002100000000000000000000000000000000000000000000000000000000000000000000000000df00000000fb00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:21.265639+00');
INSERT INTO public.report VALUES ('63838256-65e0-4145-a664-d89803f4de71', 'cdb4ac13-99d9-445f-9268-a4d3ad4b492c', 'bc57c8d8-f1f1-4c77-9917-2cce68d5791c', true, true, NULL, 53.05557809364819, NULL, NULL, 'little_singing', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":53.0556,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[{"code":"little_singing","message":"There are too few notes for a sure verdict. Sing a whole verse if you can."}],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":27.931,"grid_agreement":0.0735,"grid_moment":565.491,"grid_slope":-0.0264,"held_share":1,"interval_error_cents":23.5079,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":56,"grid_histogram":[0.4752,0.4776,0.482,0.4883,0.4963,0.5061,0.5174,0.5301,0.5441,0.5592,0.5753,0.5923,0.6099,0.6282,0.6469,0.666,0.6853,0.7049,0.7246,0.7444,0.7643,0.7843,0.8045,0.8249,0.8456,0.8667,0.8882,0.9103,0.9331,0.9566,0.981,1.0064,1.0327,1.0601,1.0886,1.1181,1.1486,1.18,1.2123,1.2451,1.2784,1.312,1.3455,1.3787,1.4113,1.443,1.4733,1.5021,1.529,1.5535,1.5755,1.5947,1.6106,1.6232,1.6323,1.6376,1.6391,1.6367,1.6304,1.6202,1.6062,1.5885,1.5672,1.5426,1.5148,1.4842,1.4509,1.4153,1.3777,1.3383,1.2976,1.2557,1.2131,1.1699,1.1266,1.0833,1.0403,0.9979,0.9562,0.9155,0.8759,0.8376,0.8008,0.7655,0.7319,0.7001,0.6702,0.6422,0.6162,0.5923,0.5706,0.551,0.5337,0.5185,0.5056,0.495,0.4866,0.4805,0.4765,0.4748],"drift_cents":-2.565,"tuning":"equal","singing_s":4.96},"analysis_version":"1","model":"skill-mast-1"}', '\x0100000000000000000000000000000000000000005700000000000000000000000000000000000000000000000000000000000000a8000000005b00000000000000000000000000000000000000000000000000000000000000000000000000000000a40000000058000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a7000000005e000000000000000000000000000000000000000000000000000000000000000000000000a10000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000006400000000000000000000000000000000000000000000000000000000000000000000000000009b0000000061000000000000000000000000000000000000000000000000000000000000000000000000000000009e0000000069000000000000000000000000000000000000000000000000000000000000960000000067000000000000000000000000000000000000000000000000000000000000000000000000000000000000009800000000600000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000a3000000005500000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa0000000000000000000000000000000000000000000000001300000000000000000000000000000000000000000000000000000000000000ed00000000e80000000000000000000000000000000000000000000000000000000000000000000000000000000018000000008e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000720000000016000000000000000000000000000000000000000000000000000000000000000000000000ea000000001a00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e600000000d900000000000000000000000000000000000000000000000000000000000000000000000000002700000000c6000000000000000000000000000000000000000000000000000000000000000000000000000000003a000000008b000000000000000000000000000000000000000000000000000000000000750000000076000000000000000000000000000000000000000000000000000000000000000000000000000000000000008a00000000aa00000000000000000000000000000000000000000000000000000000000000000000000000000056000000009300000000000000000000000000000000000000000000000000000000000000000000000000006d0000000082000000000000000000000000000000000000000000000000000000000000000000000000000000000000007e000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:21.549504+00');
INSERT INTO public.report VALUES ('35555b88-f9ce-4b1d-94f9-944038482b49', 'e0db95b0-7431-4f6f-83e5-0b00d8489cb7', 'de0e95f7-688e-48c1-9043-ea58b0f51241', true, true, NULL, 92.86783775746852, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":92.8678,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":55.2733,"grid_agreement":0.9614,"grid_moment":266.4775,"grid_slope":-0.0568,"held_share":1,"interval_error_cents":3.6812,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":1,"grid_histogram":[2.4322,2.4341,2.4269,2.4108,2.3859,2.3524,2.3108,2.2615,2.205,2.1419,2.0729,1.9987,1.9199,1.8374,1.7518,1.6641,1.5748,1.4848,1.3947,1.3052,1.2169,1.1303,1.046,0.9643,0.8857,0.8105,0.739,0.6712,0.6074,0.5476,0.4919,0.4402,0.3925,0.3487,0.3087,0.2724,0.2395,0.21,0.1835,0.16,0.1392,0.121,0.1051,0.0915,0.0799,0.0702,0.0622,0.056,0.0513,0.0482,0.0465,0.0463,0.0475,0.0501,0.0542,0.0599,0.0673,0.0763,0.0872,0.1001,0.1152,0.1325,0.1523,0.1748,0.2001,0.2285,0.26,0.295,0.3335,0.3758,0.4219,0.4719,0.526,0.5841,0.6462,0.7123,0.7823,0.856,0.9331,1.0134,1.0966,1.1822,1.2697,1.3586,1.4484,1.5384,1.6279,1.7163,1.8027,1.8865,1.9668,2.0429,2.1141,2.1797,2.2389,2.2913,2.3361,2.373,2.4015,2.4213],"drift_cents":5.73,"tuning":"equal","singing_s":5.67},"analysis_version":"1","model":"skill-mast-1"}', '\x010000000000000000000000000000000000000000550000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a300000000590000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a2000000006000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000640000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009b00000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000680000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009700000000670000000000000000000000000000000000000000000000000000000000000098000000006000000000000000000000000000000000000000000000000000000000000000000000009f000000005c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a3000000005500000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000e900000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001700000000210000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000df00000000100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000f000000000aa00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005600000000ef000000000000000000000000000000000000000000000000000000000000000000000000000000000000000011000000000c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000f400000000e60000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001a00000000b20000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004e000000000f00000000000000000000000000000000000000000000000000000000000000f100000000ff000000000000000000000000000000000000000000000000000000000000000000000001000000003700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c900000000f70000000000000000000000000000000000000000000000000000000000000000000000000000000000000009000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:21.865514+00');
INSERT INTO public.report VALUES ('6dbb64f2-bb97-4aab-a05d-8d2442c8a1ef', 'ebc32949-aa2b-466a-95e5-b3bd44488333', 'aab36722-cb67-44c7-bdb9-33c3cda8cd25', true, true, NULL, 42.77231951320902, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":42.7723,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"poor","features":{"drift_cents_per_minute":13.8065,"grid_agreement":-0.0785,"grid_moment":833.7482,"grid_slope":-0.0027,"held_share":1,"interval_error_cents":26.7663,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":43,"grid_histogram":[1.0771,1.0541,1.0296,1.0039,0.9776,0.9509,0.9244,0.8985,0.8736,0.8502,0.8286,0.8092,0.7923,0.7783,0.7673,0.7595,0.7552,0.7545,0.7572,0.7636,0.7735,0.7867,0.8032,0.8226,0.8449,0.8695,0.8963,0.9248,0.9546,0.9854,1.0166,1.0478,1.0785,1.1084,1.137,1.1639,1.1886,1.2109,1.2304,1.2468,1.2599,1.2695,1.2754,1.2777,1.2762,1.271,1.2623,1.25,1.2346,1.2161,1.1949,1.1713,1.1458,1.1186,1.0902,1.0611,1.0316,1.0023,0.9735,0.9458,0.9194,0.8949,0.8725,0.8526,0.8354,0.8212,0.8102,0.8024,0.7981,0.7972,0.7996,0.8054,0.8144,0.8263,0.8411,0.8583,0.8778,0.899,0.9218,0.9456,0.9701,0.9948,1.0193,1.0432,1.066,1.0873,1.1069,1.1242,1.1391,1.1512,1.1603,1.1663,1.169,1.1684,1.1644,1.1572,1.1467,1.1333,1.117,1.0982],"drift_cents":1.3738,"tuning":"equal","singing_s":5.42},"analysis_version":"1","model":"skill-mast-1"}', '\x0100000000000000000000000000000000000000005500000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000005b000000000000000000000000000000000000000000000000000000000000a4000000005800000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a7000000005e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a10000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000006300000000000000000000000000000000000000000000000000000000000000000000000000009c00000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000690000000000000000000000000000000000000000000000000000000000000000000000000000000096000000006700000000000000000000000000000000000000000000000000000000000000000000000000000000009900000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005b00000000000000000000000000000000000000000000000000000000000000000000000000000000000000a400000000550000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000c900000000000000000000000000000000000000000000000000000000000000000000000000000000000000370000000016000000000000000000000000000000000000000000000000000000000000ea000000003d00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c30000000057000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a900000000d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003000000000140000000000000000000000000000000000000000000000000000000000000000000000000000ec00000000c20000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003e0000000065000000000000000000000000000000000000000000000000000000000000000000000000000000009b00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000018000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e800000000f4000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c0000000090000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000070000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:22.174954+00');
INSERT INTO public.report VALUES ('d41acce5-78e5-45ff-86dc-3b3f38d17117', '95be7dca-48b7-4559-945f-72d5c503a86c', '248bbc9b-4070-4101-b1bc-17d0416a35cc', true, true, NULL, 92.93872796118441, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":92.9387,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":27.957,"grid_agreement":0.9646,"grid_moment":264.4624,"grid_slope":-0.057,"held_share":1,"interval_error_cents":3.5559,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":2,"grid_histogram":[2.4258,2.4392,2.4434,2.4386,2.4246,2.4017,2.3701,2.3301,2.2823,2.227,2.165,2.0968,2.0231,1.9447,1.8623,1.7768,1.6888,1.5991,1.5085,1.4178,1.3274,1.2382,1.1506,1.0652,0.9824,0.9027,0.8263,0.7536,0.6846,0.6197,0.5588,0.502,0.4493,0.4007,0.356,0.3152,0.278,0.2444,0.2142,0.1871,0.163,0.1417,0.123,0.1067,0.0927,0.0807,0.0707,0.0624,0.0558,0.0508,0.0473,0.0453,0.0447,0.0455,0.0477,0.0514,0.0566,0.0634,0.0719,0.0822,0.0944,0.1087,0.1253,0.1442,0.1658,0.1902,0.2175,0.2481,0.282,0.3194,0.3606,0.4056,0.4545,0.5075,0.5645,0.6257,0.6909,0.76,0.833,0.9095,0.9894,1.0722,1.1577,1.2453,1.3345,1.4248,1.5154,1.6058,1.6953,1.783,1.8683,1.9503,2.0284,2.1016,2.1694,2.2309,2.2857,2.333,2.3724,2.4034],"drift_cents":-2.6,"tuning":"equal","singing_s":5.03},"analysis_version":"1","model":"skill-mast-1"}', '\x010000000000000000000000000000000000000000550000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000005c000000000000000000000000000000000000000000000000000000000000000000000000a3000000005900000000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a20000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000630000000000000000000000000000000000000000000000000000000000000000009c00000000600000000000000000000000000000000000000000000000000000000000000000009f000000006800000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000970000000067000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000098000000006000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000a30000000055000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000fe0000000000000000000000000000000000000000000000000000000000000000000000000000000000020000000032000000000000000000000000000000000000000000000000000000000000000000000000ce000000002600000000000000000000000000000000000000000000000000000000000000000000000000000000da00000000d40000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002c00000000f1000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000f00000000f30000000000000000000000000000000000000000000000000000000000000000000d00000000dc0000000000000000000000000000000000000000000000000000000000000000002400000000b2000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004e00000000370000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c900000000d500000000000000000000000000000000000000000000000000000000000000000000000000000000002b000000003d0000000000000000000000000000000000000000000000000000000000000000000000000000c300000000ed00000000000000000000000000000000000000000000000000000000000000000013000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:22.533355+00');
INSERT INTO public.report VALUES ('60200b47-82ab-4b2a-bb7b-207a84ecae3b', '0ca7b47f-344f-47d6-9c03-1d6a41185bc9', '6623e885-a826-49e5-93ad-3ca710a19fb5', true, true, NULL, 48.47261351737248, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":48.4726,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"poor","features":{"drift_cents_per_minute":54.8833,"grid_agreement":0.0065,"grid_moment":703.9625,"grid_slope":-0.014,"held_share":1,"interval_error_cents":24.9778,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":45,"grid_histogram":[0.7261,0.7018,0.6782,0.6558,0.6348,0.6154,0.5981,0.5831,0.5706,0.5608,0.554,0.5504,0.55,0.553,0.5594,0.5694,0.5828,0.5997,0.62,0.6435,0.6701,0.6997,0.732,0.7667,0.8035,0.8422,0.8823,0.9236,0.9656,1.0079,1.0502,1.092,1.133,1.1727,1.2107,1.2468,1.2805,1.3115,1.3396,1.3646,1.3862,1.4043,1.4187,1.4295,1.4365,1.4399,1.4398,1.4361,1.4293,1.4193,1.4065,1.3912,1.3737,1.3543,1.3333,1.3112,1.2882,1.2647,1.2411,1.2177,1.1948,1.1727,1.1517,1.1319,1.1137,1.0971,1.0822,1.0692,1.0579,1.0485,1.0409,1.0349,1.0303,1.0272,1.0251,1.024,1.0235,1.0234,1.0234,1.0233,1.0228,1.0216,1.0194,1.0162,1.0115,1.0054,0.9976,0.988,0.9766,0.9634,0.9483,0.9315,0.913,0.8929,0.8714,0.8487,0.825,0.8007,0.7759,0.7509],"drift_cents":5.095,"tuning":"equal","singing_s":5.02},"analysis_version":"1","model":"skill-mast-1"}', '\x010000000000000000000000000000000000000000560000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a9000000005b0000000000000000000000000000000000000000000000000000000000000000000000a40000000059000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a1000000005f000000000000000000000000000000000000000000000000000000000000000000a000000000640000000000000000000000000000000000000000000000000000000000009b000000005f0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a00000000067000000000000000000000000000000000000000000000000000000000000000000980000000066000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000099000000006000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005b0000000000000000000000000000000000000000000000000000000000a4000000005600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a90000000000000000000000000000000000000000000000009100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000006f000000007300000000000000000000000000000000000000000000000000000000000000000000008d00000000ac00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000054000000009d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000006300000000fd0000000000000000000000000000000000000000000000000000000000000000000300000000950000000000000000000000000000000000000000000000000000000000006b00000000140000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ec00000000c70000000000000000000000000000000000000000000000000000000000000000003900000000fc000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004000000009c0000000000000000000000000000000000000000000000000000000000000000000000000000640000000099000000000000000000000000000000000000000000000000000000000067000000001300000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ed000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:22.782744+00');
INSERT INTO public.report VALUES ('8dc2dff4-9b1b-4db0-8741-f6322bb8db4e', '7e8f9e5d-b7e3-4fa2-9aab-670775e1257f', 'bd7512c2-cce7-44db-9b14-9252ec58cfda', true, true, NULL, 93.38983903902998, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":93.3898,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":41.0575,"grid_agreement":0.982,"grid_moment":258.9914,"grid_slope":-0.0577,"held_share":1,"interval_error_cents":2.5312,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":1,"grid_histogram":[2.4644,2.4706,2.4674,2.4548,2.4329,2.402,2.3623,2.3144,2.2588,2.1961,2.127,2.0521,1.9723,1.8884,1.8011,1.7112,1.6196,1.527,1.4342,1.3419,1.2507,1.1612,1.074,0.9896,0.9083,0.8305,0.7564,0.6863,0.6203,0.5586,0.501,0.4477,0.3986,0.3535,0.3124,0.275,0.2413,0.211,0.1839,0.1598,0.1385,0.1199,0.1036,0.0896,0.0777,0.0676,0.0594,0.0527,0.0476,0.044,0.0418,0.0409,0.0414,0.0432,0.0464,0.0511,0.0573,0.0651,0.0746,0.086,0.0993,0.1149,0.1328,0.1532,0.1764,0.2026,0.2319,0.2645,0.3007,0.3407,0.3845,0.4323,0.4843,0.5404,0.6008,0.6654,0.7342,0.8069,0.8835,0.9637,1.0471,1.1334,1.2221,1.3128,1.4047,1.4974,1.59,1.682,1.7724,1.8606,1.9457,2.0269,2.1034,2.1744,2.2393,2.2972,2.3477,2.39,2.4238,2.4487],"drift_cents":-3.8662,"tuning":"equal","singing_s":5.1},"analysis_version":"1","model":"skill-mast-1"}', '\x0100000000000000000000000000000000000000005500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000005c0000000000000000000000000000000000000000000000000000000000000000a30000000059000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005d000000000000000000000000000000000000000000000000000000000000000000000000a200000000600000000000000000000000000000000000000000000000000000000000000000009f000000006400000000000000000000000000000000000000000000000000000000000000000000000000000000000000009b0000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000006800000000000000000000000000000000000000000000000000000000000000970000000067000000000000000000000000000000000000000000000000000000000000000000000000000000980000000060000000000000000000000000000000000000000000000000000000000000000000000000009f000000005c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a30000000055000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000ed000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001300000000400000000000000000000000000000000000000000000000000000000000000000c00000000023000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000dd00000000ca0000000000000000000000000000000000000000000000000000000000000000000000003600000000e30000000000000000000000000000000000000000000000000000000000000000001d00000000020000000000000000000000000000000000000000000000000000000000000000000000000000000000000000fe00000000ea000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001600000000a5000000000000000000000000000000000000000000000000000000000000005b0000000028000000000000000000000000000000000000000000000000000000000000000000000000000000d800000000de0000000000000000000000000000000000000000000000000000000000000000000000000022000000002c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000d400000000e20000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001e000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:23.057508+00');
INSERT INTO public.report VALUES ('cda6cdc9-602c-4604-add8-74b60e05f7c9', 'dc094c23-4742-4ce9-befe-b27182396c9a', 'e883447a-0730-48ad-8244-dc07a6935c53', true, true, NULL, 56.8291206920178, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":56.8291,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":27.9365,"grid_agreement":0.131,"grid_moment":521.7085,"grid_slope":-0.0304,"held_share":1,"interval_error_cents":22.384,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":21,"grid_histogram":[1.0545,1.1024,1.1503,1.1979,1.2449,1.2911,1.3362,1.3799,1.4219,1.4619,1.4996,1.5348,1.5673,1.5968,1.623,1.6459,1.6652,1.6808,1.6926,1.7005,1.7046,1.7047,1.701,1.6936,1.6825,1.6679,1.6501,1.6291,1.6054,1.579,1.5504,1.5198,1.4875,1.4539,1.4191,1.3836,1.3475,1.3112,1.2748,1.2386,1.2028,1.1676,1.1329,1.0991,1.066,1.0338,1.0024,0.9719,0.9422,0.9134,0.8852,0.8577,0.8309,0.8046,0.7787,0.7534,0.7284,0.7038,0.6796,0.6558,0.6324,0.6095,0.587,0.5652,0.544,0.5237,0.5042,0.4858,0.4686,0.4528,0.4384,0.4256,0.4146,0.4056,0.3986,0.3937,0.3912,0.391,0.3933,0.3982,0.4057,0.4159,0.4288,0.4443,0.4626,0.4835,0.5071,0.5332,0.5619,0.593,0.6264,0.662,0.6996,0.7392,0.7805,0.8234,0.8677,0.9132,0.9596,1.0068],"drift_cents":2.64,"tuning":"equal","singing_s":5.12},"analysis_version":"1","model":"skill-mast-1"}', '\x0100000000000000000000000000000000000000005600000000000000000000000000000000000000000000000000000000000000000000000000000000a9000000005c000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a300000000570000000000000000000000000000000000000000000000000000000000000000000000000000a8000000005d000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a20000000061000000000000000000000000000000000000000000000000000000000000000000000000000000000000009e000000006400000000000000000000000000000000000000000000000000000000000000000000000000009b0000000061000000000000000000000000000000000000000000000000000000000000000000000000000000000000009e00000000670000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000980000000067000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000098000000006000000000000000000000000000000000000000000000000000000000009f000000005c00000000000000000000000000000000000000000000000000000000000000000000a30000000055000000000000000000000000000000000000000000000000000000000000000000000000aa0000000000000000000000000000000000000000000000006e000000000000000000000000000000000000000000000000000000000000000000000000000000009200000000820000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007e00000000eb00000000000000000000000000000000000000000000000000000000000000000000000000001500000000c20000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003e000000003100000000000000000000000000000000000000000000000000000000000000000000000000000000000000cf000000006e000000000000000000000000000000000000000000000000000000000000000000000000000092000000003300000000000000000000000000000000000000000000000000000000000000000000000000000000000000cd00000000fb000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005000000003a0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c6000000001f0000000000000000000000000000000000000000000000000000000000e100000000f6000000000000000000000000000000000000000000000000000000000000000000000a00000000a50000000000000000000000000000000000000000000000000000000000000000000000005b000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:23.326938+00');
INSERT INTO public.report VALUES ('fd1bc27b-4557-4f04-acbf-27254b76594d', '7b039b03-4ef9-4630-8558-9b2284af77f1', '805e5a24-648e-48da-aacc-4e33c189db70', true, true, NULL, 92.22843743172028, NULL, NULL, 'little_singing', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":92.2284,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[{"code":"little_singing","message":"There are too few notes for a sure verdict. Sing a whole verse if you can."}],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":40.6158,"grid_agreement":0.9316,"grid_moment":267.0377,"grid_slope":-0.0567,"held_share":1,"interval_error_cents":4.644,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":0,"grid_histogram":[2.4341,2.4294,2.4157,2.393,2.3617,2.3221,2.2747,2.2198,2.1582,2.0904,2.0171,1.9391,1.8571,1.7719,1.6842,1.5948,1.5045,1.414,1.3238,1.2348,1.1474,1.0621,0.9795,0.8999,0.8236,0.751,0.6821,0.6173,0.5565,0.4998,0.4473,0.3987,0.3542,0.3135,0.2765,0.243,0.213,0.1861,0.1622,0.1411,0.1226,0.1066,0.0928,0.081,0.0713,0.0633,0.0571,0.0524,0.0493,0.0476,0.0474,0.0487,0.0514,0.0555,0.0612,0.0685,0.0776,0.0884,0.1011,0.116,0.1331,0.1525,0.1746,0.1994,0.2272,0.2581,0.2923,0.33,0.3713,0.4164,0.4653,0.5182,0.575,0.6359,0.7006,0.7693,0.8416,0.9174,0.9964,1.0784,1.1628,1.2494,1.3375,1.4267,1.5162,1.6055,1.6938,1.7805,1.8647,1.9457,2.0228,2.0953,2.1623,2.2232,2.2774,2.3243,2.3634,2.3942,2.4164,2.4298],"drift_cents":-3.6825,"tuning":"equal","singing_s":4.89},"analysis_version":"1","model":"skill-mast-1"}', '\x01000000000000000000000000000000000000000055000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000005c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000a30000000059000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a6000000005d0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a200000000600000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000630000000000000000000000000000000000000000000000000000000000009c0000000060000000000000000000000000000000000000000000000000000000000000009f0000000068000000000000000000000000000000000000000000000000000000000000000000000000000000000097000000006700000000000000000000000000000000000000000000000000000000000000009800000000600000000000000000000000000000000000000000000000000000000000000000009f000000005b0000000000000000000000000000000000000000000000000000000000000000a400000000550000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000fe00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002000000002f00000000000000000000000000000000000000000000000000000000000000000000000000000000000000d10000000020000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e000000000bf00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004100000000e60000000000000000000000000000000000000000000000000000000000000000000000000000001a00000000ef0000000000000000000000000000000000000000000000000000000000001100000000e6000000000000000000000000000000000000000000000000000000000000001a00000000ab000000000000000000000000000000000000000000000000000000000000000000000000000000000055000000000f0000000000000000000000000000000000000000000000000000000000000000f100000000ed0000000000000000000000000000000000000000000000000000000000000000001300000000fc00000000000000000000000000000000000000000000000000000000000000000400000000fb000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:23.629512+00');
INSERT INTO public.report VALUES ('bab958c7-1f28-4f46-b99d-d15e84466448', 'f8d6a008-b0a7-4845-b642-2559cf5c930e', '79014c2f-e6ff-48bc-be0f-9d7f8c564ab1', true, true, NULL, 54.132068089022205, NULL, NULL, '', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":54.1321,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":83.2578,"grid_agreement":0.0889,"grid_moment":676.7144,"grid_slope":-0.0152,"held_share":1,"interval_error_cents":23.1393,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":38,"grid_histogram":[0.6519,0.6566,0.6631,0.6713,0.6812,0.693,0.7066,0.7219,0.739,0.7578,0.7783,0.8002,0.8236,0.8483,0.8741,0.901,0.9286,0.9568,0.9855,1.0143,1.0431,1.0717,1.0998,1.1271,1.1536,1.1789,1.203,1.2255,1.2465,1.2656,1.2828,1.2981,1.3114,1.3226,1.3317,1.3387,1.3437,1.3467,1.3478,1.3471,1.3447,1.3408,1.3355,1.3288,1.3211,1.3123,1.3027,1.2923,1.2814,1.27,1.2583,1.2462,1.234,1.2216,1.2092,1.1967,1.1841,1.1715,1.1589,1.1462,1.1334,1.1204,1.1073,1.0941,1.0805,1.0667,1.0526,1.0382,1.0234,1.0083,0.9928,0.977,0.9609,0.9446,0.9279,0.9112,0.8942,0.8773,0.8603,0.8435,0.8268,0.8104,0.7943,0.7787,0.7636,0.749,0.7351,0.722,0.7097,0.6982,0.6878,0.6784,0.6701,0.663,0.6571,0.6526,0.6494,0.6477,0.6475,0.6489],"drift_cents":7.965,"tuning":"equal","singing_s":5.19},"analysis_version":"1","model":"skill-mast-1"}', '\x010000000000000000000000000000000000000000570000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a8000000005c00000000000000000000000000000000000000000000000000000000000000000000000000a30000000059000000000000000000000000000000000000000000000000000000000000000000000000a6000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a300000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000006500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009a00000000600000000000000000000000000000000000000000000000000000000000000000000000009f000000006800000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009700000000670000000000000000000000000000000000000000000000000000000000000000000000000000000000000000980000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005b0000000000000000000000000000000000000000000000000000000000000000000000000000000000a4000000005600000000000000000000000000000000000000000000000000000000000000000000000000000000a90000000000000000000000000000000000000000000000008c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000007400000000e6000000000000000000000000000000000000000000000000000000000000000000000000001a000000006b0000000000000000000000000000000000000000000000000000000000000000000000009500000000ba00000000000000000000000000000000000000000000000000000000000000000000000000000000000000004600000000c70000000000000000000000000000000000000000000000000000000000000000000000000000000000003900000000f200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e000000004f000000000000000000000000000000000000000000000000000000000000000000000000b1000000003c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c400000000b100000000000000000000000000000000000000000000000000000000000000000000000000000000000000004f000000001500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000eb00000000560000000000000000000000000000000000000000000000000000000000000000000000000000000000aa00000000f80000000000000000000000000000000000000000000000000000000000000000000000000000000008000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:24.256919+00');
INSERT INTO public.report VALUES ('cbf0700b-2ec3-401b-bb8d-63f38cb4d585', '58ee75ef-db5c-4502-95aa-e6e9c853ddf0', '6a499cf9-c8b9-44e1-a510-702a07b96106', true, true, NULL, 86.79221205485386, NULL, NULL, 'little_singing duplicate', 1, '{"status":"graded","mode":"free","problem":null,"grade":null,"score":86.7922,"ornament_score":null,"notes":[],"ornaments":[],"advice":[],"warnings":[{"code":"little_singing","message":"There are too few notes for a sure verdict. Sing a whole verse if you can."},{"code":"duplicate","message":"This sounds like a recording that has already been entered."}],"imitation":null,"ornamentation":null,"sargam":null,"skill":{"verdict":"good","features":{"drift_cents_per_minute":28.2514,"grid_agreement":0.9165,"grid_moment":273.2429,"grid_slope":-0.056,"held_share":1,"interval_error_cents":5.528,"vibrato_length_s":0,"vibrato_likeliness_max":0,"vibrato_likeliness_mean":0,"wander_cents":0},"grid_offset_cents":98,"grid_histogram":[2.3915,2.373,2.346,2.311,2.2682,2.2181,2.1613,2.0982,2.0296,1.9561,1.8785,1.7973,1.7134,1.6275,1.5402,1.4524,1.3645,1.2773,1.1914,1.1071,1.0251,0.9457,0.8693,0.7961,0.7265,0.6606,0.5984,0.5402,0.4858,0.4354,0.3889,0.3461,0.307,0.2714,0.2391,0.2101,0.1842,0.1611,0.1407,0.1228,0.1072,0.0939,0.0825,0.0732,0.0656,0.0597,0.0554,0.0527,0.0516,0.0519,0.0538,0.0572,0.0622,0.0688,0.0772,0.0874,0.0995,0.1138,0.1302,0.1491,0.1705,0.1947,0.2218,0.2519,0.2853,0.3221,0.3624,0.4064,0.4542,0.5058,0.5613,0.6207,0.6839,0.7509,0.8214,0.8954,0.9726,1.0525,1.135,1.2195,1.3056,1.3928,1.4804,1.5678,1.6545,1.7396,1.8225,1.9025,1.9788,2.0507,2.1176,2.1787,2.2336,2.2815,2.322,2.3547,2.3792,2.3953,2.4027,2.4015],"drift_cents":2.585,"tuning":"equal","singing_s":4.94},"analysis_version":"1","model":"calibration 610b69a1-458b-4d2c-9b8d-45c9878c0a5c"}', '\x0100000000000000000000000000000000000000005500000000000000000000000000000000000000000000000000000000000000aa000000005c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000a300000000590000000000000000000000000000000000000000000000000000000000000000000000a6000000005d00000000000000000000000000000000000000000000000000000000000000000000000000a200000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000006300000000000000000000000000000000000000000000000000000000009c0000000060000000000000000000000000000000000000000000000000000000000000000000000000000000009f00000000680000000000000000000000000000000000000000000000000000000000000000000000000000000000000097000000006700000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000098000000006000000000000000000000000000000000000000000000000000000000000000000000000000000000009f000000005c0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000a3000000005500000000000000000000000000000000000000000000000000000000000000aa000000000000000000000000000000000000000000000000ed0000000000000000000000000000000000000000000000000000000000000013000000003a00000000000000000000000000000000000000000000000000000000000000000000000000000000000000c600000000160000000000000000000000000000000000000000000000000000000000000000000000ea000000009f000000000000000000000000000000000000000000000000000000000000000000000000006100000000dc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002400000000d900000000000000000000000000000000000000000000000000000000002700000000ea000000000000000000000000000000000000000000000000000000000000000000000000000000001600000000ab00000000000000000000000000000000000000000000000000000000000000000000000000000000000000550000000015000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000eb00000000d300000000000000000000000000000000000000000000000000000000000000000000000000000000002d000000004e0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000b200000000f4000000000000000000000000000000000000000000000000000000000000000c000000000000000000000000000000000000000000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ffffffffff0000000000000000000000000000000000000000000000000000000000000000ffffffffff', '2026-12-20 10:01:24.81847+00');


--
-- Data for Name: revision; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revision VALUES ('da971ba9-4ffc-4915-b016-ebbfbba0e98b', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 1, '{"mode":"imitation","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.17,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"oscillation","at_most":0.25}],"rating":"bad"},{"when":[{"feature":"oscillation","at_most":0.75}],"rating":"medium"},{"when":[{"feature":"glide","at_most":0.5}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', 'uploads/25b5ad985b7a9f2a2fe22b94675b0a09ea4b0327d5320bf64531750a43badcf2', NULL, NULL, 'READY', 'references/da5389f2dc1d5666ad6e7f90b0aace5083663e115694607bcce5b14ff1e0c065', NULL, NULL, '2026-12-20 10:00:59.554732+00');
INSERT INTO public.revision VALUES ('6b0d05fe-2672-40c4-9209-9cc9e8a896a9', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 2, '{"mode":"imitation","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.0,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"amplitude_ratio","at_most":0.4422}],"rating":"bad"},{"when":[{"feature":"amplitude_ratio","at_most":0.78525}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', 'uploads/25b5ad985b7a9f2a2fe22b94675b0a09ea4b0327d5320bf64531750a43badcf2', 'uploads/d622006f91223beb98cb1258b8633450165f7d87ca56092e1c1d9760628ae3cf', 'uploads/481a49dc66e56f90d11bcd791971dbddf635792987a55be47a7e5c123d6e30a8', 'READY', 'references/6d27f72fc71d7cdac2450622716bc4f80fda302ddea3802243b37c99a09f2133', NULL, NULL, '2026-12-20 10:01:04.480952+00');
INSERT INTO public.revision VALUES ('2f5bdc3a-c253-4199-b52e-ec3d3a50a3f1', 'd15e64be-1b71-4c91-a68f-18ed0a6a37b5', 1, '{"mode":"sargam","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.17,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"oscillation","at_most":0.25}],"rating":"bad"},{"when":[{"feature":"oscillation","at_most":0.75}],"rating":"medium"},{"when":[{"feature":"glide","at_most":0.5}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":"S R G m","detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', NULL, NULL, NULL, 'READY', NULL, NULL, NULL, '2026-12-20 10:01:06.145979+00');
INSERT INTO public.revision VALUES ('d2886aea-febd-42a7-b0ff-93829c6f0d38', '62108ebd-4df0-4a47-a925-98517bf50893', 1, '{"mode":"free","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.17,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"oscillation","at_most":0.25}],"rating":"bad"},{"when":[{"feature":"oscillation","at_most":0.75}],"rating":"medium"},{"when":[{"feature":"glide","at_most":0.5}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', NULL, NULL, NULL, 'READY', NULL, NULL, NULL, '2026-12-20 10:01:06.181835+00');
INSERT INTO public.revision VALUES ('126ba2d9-4407-4ed2-afae-a2afa4547447', '572b1a70-31d4-426b-9963-15b73fc7570b', 1, '{"mode":"imitation","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.0,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"amplitude_ratio","at_most":0.4422}],"rating":"bad"},{"when":[{"feature":"amplitude_ratio","at_most":0.78525}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', 'uploads/725777363eebe78dfc00e55bcb74391b144e09534f9c33954f5b938554ae1f2e', NULL, NULL, 'ANALYSING', NULL, NULL, NULL, '2026-12-20 10:01:27.007515+00');
INSERT INTO public.revision VALUES ('2cf392b6-acdf-49b3-9876-23b876a640b3', 'bee10472-55da-4ee5-ae09-0995c1a0a6d0', 1, '{"mode":"imitation","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.17,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"oscillation","at_most":0.25}],"rating":"bad"},{"when":[{"feature":"oscillation","at_most":0.75}],"rating":"medium"},{"when":[{"feature":"glide","at_most":0.5}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', 'uploads/725777363eebe78dfc00e55bcb74391b144e09534f9c33954f5b938554ae1f2e', NULL, NULL, 'ANALYSING', NULL, NULL, NULL, '2026-12-20 10:01:27.167892+00');
INSERT INTO public.revision VALUES ('5ce813be-8238-4da8-8d9c-cfe84f7745e9', '855e0944-ad39-4775-80ef-111071c23f1e', 1, '{"mode":"imitation","pitch":{"tracker":"harmonic","polyphonic":false,"lowest_hz":55.0,"highest_hz":1500.0,"frame_s":0.0,"octave_bias":0.0,"jump_cost":1.0,"voicing_threshold":0.5},"alignment":{"key":"same","feature":"pitch","hpcp_bins":120,"metric":"euclidean","pitch_weight":0.5,"energy_mask_weight":0.05,"cut_notes":true},"ornaments":{"search":{"early_s":0.1,"late_s":0.3,"tuning_cents":25.0,"sung_share":0.5},"vibrato":{"relative_energy_ratio":0.5,"narrowest_cents":30.0,"widest_cents":150.0,"extent_ratio":0.7,"rate_ratio":0.75,"shaky_peaks":2.0,"medium_share":0.4},"glide":{"good_r2":0.9,"medium_r2":0.5,"note_cents":50.0,"good_motion_ratio":0.7,"medium_motion_ratio":0.4,"pause_ratio":0.4,"medium_share":0.75},"gamak":{"trend_r2":0.4,"narrowest_ratio":0.5,"widest_ratio":2.0,"slowest_ratio":0.75,"fastest_ratio":1.5,"glide_weight":0.17,"linear_good":0.8,"linear_medium":0.35,"tree":[{"when":[{"feature":"oscillation","at_most":0.25}],"rating":"bad"},{"when":[{"feature":"oscillation","at_most":0.75}],"rating":"medium"},{"when":[{"feature":"glide","at_most":0.5}],"rating":"medium"},{"when":[],"rating":"good"}],"medium_share":0.4},"shape":{"good_r2":0.7,"medium_r2":0.3,"medium_share":0.4}},"sargam":{"sa":null,"tuning":"equal","expected":null,"detector":"combined","corrections":[]},"rubric":{"pitch":0.6,"timing":0.2,"ornaments":0.2,"note_names":"swara","sa_hz":null}}', 'uploads/1ec60a22121bf0335440e9de244e7dcbddd0fe3c80e7821134ace8581e194286', NULL, NULL, 'ANALYSING', NULL, NULL, NULL, '2026-12-20 10:01:27.318592+00');


--
-- Data for Name: singer; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.singer VALUES ('4b59c037-402e-414b-a906-591f95073d6b', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 3', '2026-12-20 10:01:06.48203+00', 'Singer 3', NULL, 'ae77e577984e4d70a9f0ea4c7a6ac491', false, NULL, 0, 42.77, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('f33e2c36-93f7-4ba1-9eb2-47a4b7d03412', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 3', '2026-12-20 10:01:25.48777+00', 'Late 3', NULL, '96bd385810264072802b042d7711a5b4', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('ab4d0b09-76a6-4e4b-8926-e815cbe2f367', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 5', '2026-12-20 10:01:22.66704+00', 'Singer 5', NULL, 'd4d55716d24347839b4fdab68a54aad9', false, NULL, 0, 48.47, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('bc947e1c-daec-4a80-83c6-9a5fa36f98d5', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 6', '2026-12-20 10:01:22.946381+00', 'Singer 6', NULL, 'c9854dd6c72d4c3aa26472109b9cd7de', false, NULL, 100, 93.39, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('350d9f15-6d46-4e96-8a7e-3eff8ebc936d', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 4', '2026-12-20 10:01:26.066199+00', 'Late 4', NULL, 'c7e3228906f24a508e0c00282f7e6c6d', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('96ffd47b-9208-496d-82e7-3894da23d3a8', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'गायिका १', '2026-12-20 10:00:59.209364+00', 'R1', 'one@example.org', '61c811c3730c4d92950160cce544e53d', false, NULL, 81.77, 93.36, 2, 2, 0, 0, 2, 2, 1, false);
INSERT INTO public.singer VALUES ('559ee940-2ed4-4e97-a22f-e3ec03d2db64', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 7', '2026-12-20 10:01:23.218075+00', 'Singer 7', NULL, '49d6236b0fd14eb2a59f4661d050b123', false, NULL, 0, 56.83, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('82019ff3-d9d9-46e9-9e72-9549a9b21f3d', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 5', '2026-12-20 10:01:26.155149+00', 'Late 5', NULL, '7753f886c85d47ea8f64f8f81bd6db0b', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('73a01b5e-c8f6-448d-b0f8-1c185b6058ca', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 0', '2026-12-20 10:01:21.086263+00', 'Singer 0', NULL, 'b5e6c57284cf490cad01c0bc8e7b2554', false, NULL, 100, 92.31, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('eb9f458e-5eb6-41fe-a718-da70d29a3165', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 1', '2026-12-20 10:01:21.418315+00', 'Singer 1', NULL, 'b3923c707b9844a49586711356996e1d', false, NULL, 0, 53.06, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('6df2dd12-5cfe-4fec-9f31-204b56e472a8', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 8', '2026-12-20 10:01:23.506167+00', 'Singer 8', NULL, 'dc1d9b714ecd4bc2b71c97836738df11', false, NULL, 100, 92.23, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('cc240b64-cd45-4bbe-b214-7c7b47bc040f', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 2', '2026-12-20 10:01:06.418884+00', 'Singer 2', NULL, '749930a5a17e4cbe88c889763cacdcf7', false, NULL, 83.33, 90.51, 2, 2, 0, 0, 2, 2, 2, false);
INSERT INTO public.singer VALUES ('69510af6-ebc4-4a03-8392-85f78a180c21', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 9', '2026-12-20 10:01:24.134017+00', 'Singer 9', NULL, '8622353d150b4503ab37c42e539a7f1d', false, NULL, 0, 54.13, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('ef8ae5c9-82a7-4d42-989a-c5ae7ddccc8a', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 6', '2026-12-20 10:01:26.241885+00', 'Late 6', NULL, '4feef83785354b1bac9b30acd6262fda', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('22b04eac-48d9-4c2c-a3af-1a24c25f1323', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', '=Singer, 2', '2026-12-20 10:00:59.209364+00', 'R2', NULL, 'bfb1b98691324878b7bf625d08b2cfbd', false, NULL, 76.73, 88.53, 3, 2, 1, 0, 3, 2, 1, true);
INSERT INTO public.singer VALUES ('04ea565b-c66b-425e-8251-5802e7893735', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'By the link', '2026-12-20 10:01:19.493241+00', 'entry-c05a7c22f84c', NULL, 'f37c69223e1ed0e4099e0309b8674982', true, NULL, 66.67, 88.04, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('451ead26-3983-4ca7-958d-18010707f45f', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Singer 4', '2026-12-20 10:01:22.382656+00', 'Singer 4', NULL, 'a49fc51e763541c9ada2272e5e0d78a9', false, 'THROUGH', 100, 92.94, 1, 1, 0, 0, 1, 1, 1, false);
INSERT INTO public.singer VALUES ('eeea0118-ba78-487a-a572-da3f7a737432', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 1', '2026-12-20 10:01:25.298168+00', 'Late 1', NULL, '10ec8c37cd0442a4955aba790926226b', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('08756164-099c-440f-a828-413d0c751eeb', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 2', '2026-12-20 10:01:25.398278+00', 'Late 2', NULL, 'dc9861cedac842fab27730a3d1e4cf2b', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('067f7668-210b-4f91-982b-573d3f097fd3', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 7', '2026-12-20 10:01:26.336597+00', 'Late 7', NULL, '3ca811e5b69f4d378adb6222508d918e', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('36a257d4-2788-45b8-a0b3-a3fd7ecf00cd', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 8', '2026-12-20 10:01:26.43407+00', 'Late 8', NULL, '7f3468b889e24833bda39f8ad99180d7', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('ef40d07d-6ff5-458d-8060-c86d62df20de', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 9', '2026-12-20 10:01:26.670419+00', 'Late 9', NULL, '3857e62523594f478efea582790373d1', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('8472bf12-1259-460f-848f-8636c00ae897', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 10', '2026-12-20 10:01:26.822927+00', 'Late 10', NULL, '0761e6016c924f5e99f15b679b494ef4', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('945f80c2-5ef0-4922-a975-e3390a32d77f', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 11', '2026-12-20 10:01:26.922144+00', 'Late 11', NULL, 'da257b4b6b504c61ad4a32427766ee00', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);
INSERT INTO public.singer VALUES ('89225a78-b0d0-4335-9b1b-61df46a712a1', '000a7986-8fc9-4cfb-9bed-7042e1a49b73', 'Late 12', '2026-12-20 10:01:27.122068+00', 'Late 12', NULL, '670f684a1cea435c9730b42527358b61', false, NULL, NULL, NULL, 1, 0, 0, 1, 1, 0, 0, false);


--
-- Data for Name: take; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.take VALUES ('3c8d6a71-4e4d-429a-a805-5d862f9fd809', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '96ffd47b-9208-496d-82e7-3894da23d3a8', 'uploads/c82398b6f8ba9c1250a832562c8c2a4f03510b9151a6a6a50eb0b3886b201f64', NULL, '2026-12-20 10:01:06.251548+00');
INSERT INTO public.take VALUES ('bbd08de5-af08-41f0-b92b-7b876040ac1d', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '22b04eac-48d9-4c2c-a3af-1a24c25f1323', 'uploads/8f5e1a3a339d81ed4f38e8031ba710f4af9ab4642542ed36b981934a5cc54c32', NULL, '2026-12-20 10:01:06.360663+00');
INSERT INTO public.take VALUES ('b1b57ba7-5c79-4478-9808-7c1e589695c7', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 'cc240b64-cd45-4bbe-b214-7c7b47bc040f', 'uploads/aa108d1025f43f5595c00e8ec3f34b264ebf09400a7368c3dcbe978b3552ae0e', NULL, '2026-12-20 10:01:06.434342+00');
INSERT INTO public.take VALUES ('3f5e1b82-c098-4a90-a27b-10255d2cc751', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '04ea565b-c66b-425e-8251-5802e7893735', 'uploads/cbd2ecad3991ba5fa97117146f19b43f38fb4674ba7ac72bdc56e084fa14c7b3', '04ea565b-c66b-425e-8251-5802e7893735 first', '2026-12-20 10:01:19.680673+00');
INSERT INTO public.take VALUES ('da833ded-fd2b-4ca8-a286-667f23a1e0fd', 'd15e64be-1b71-4c91-a68f-18ed0a6a37b5', '96ffd47b-9208-496d-82e7-3894da23d3a8', 'uploads/211cf60f348c4aa8e222fa68506fb8e077019cc5e18e5a6c38e92c7ee14e9c57', NULL, '2026-12-20 10:01:19.902845+00');
INSERT INTO public.take VALUES ('0715f39d-e5f4-4e5a-ab52-8c4f9a85de2c', 'd15e64be-1b71-4c91-a68f-18ed0a6a37b5', '22b04eac-48d9-4c2c-a3af-1a24c25f1323', 'uploads/1ec60a22121bf0335440e9de244e7dcbddd0fe3c80e7821134ace8581e194286', NULL, '2026-12-20 10:01:20.600562+00');
INSERT INTO public.take VALUES ('054dbc92-fb41-40ae-8847-1408598d8f34', '62108ebd-4df0-4a47-a925-98517bf50893', '73a01b5e-c8f6-448d-b0f8-1c185b6058ca', 'uploads/baca856d9707f05122fcdf9fdc216d7abdb7970ce203d27bee04e2ab72749529', NULL, '2026-12-20 10:01:21.090356+00');
INSERT INTO public.take VALUES ('cdb4ac13-99d9-445f-9268-a4d3ad4b492c', '62108ebd-4df0-4a47-a925-98517bf50893', 'eb9f458e-5eb6-41fe-a718-da70d29a3165', 'uploads/7bc9d892def2eb9864b055ba7a73964164b4db4c7e30a8ed7395808afacf83a3', NULL, '2026-12-20 10:01:21.42613+00');
INSERT INTO public.take VALUES ('e0db95b0-7431-4f6f-83e5-0b00d8489cb7', '62108ebd-4df0-4a47-a925-98517bf50893', 'cc240b64-cd45-4bbe-b214-7c7b47bc040f', 'uploads/f55c44d86285e115b90436a3c886a771d70c0b4493d3eb354a1f810b250e0c1a', NULL, '2026-12-20 10:01:21.747677+00');
INSERT INTO public.take VALUES ('ebc32949-aa2b-466a-95e5-b3bd44488333', '62108ebd-4df0-4a47-a925-98517bf50893', '4b59c037-402e-414b-a906-591f95073d6b', 'uploads/6ef1a28a4383849f33fda738a5f54c9ca332f10cdd4d89a2aaba0acdca0b5b45', NULL, '2026-12-20 10:01:22.056638+00');
INSERT INTO public.take VALUES ('95be7dca-48b7-4559-945f-72d5c503a86c', '62108ebd-4df0-4a47-a925-98517bf50893', '451ead26-3983-4ca7-958d-18010707f45f', 'uploads/f4664063cd7fb61001fdcc3deb37dd4c5bb05e655c4ad43943b71005cf528c9c', NULL, '2026-12-20 10:01:22.386663+00');
INSERT INTO public.take VALUES ('0ca7b47f-344f-47d6-9c03-1d6a41185bc9', '62108ebd-4df0-4a47-a925-98517bf50893', 'ab4d0b09-76a6-4e4b-8926-e815cbe2f367', 'uploads/a493251710fa6deb094ea7bd293f592b75fbd1d036ef79687e472d674b634bd1', NULL, '2026-12-20 10:01:22.670733+00');
INSERT INTO public.take VALUES ('7e8f9e5d-b7e3-4fa2-9aab-670775e1257f', '62108ebd-4df0-4a47-a925-98517bf50893', 'bc947e1c-daec-4a80-83c6-9a5fa36f98d5', 'uploads/ec5b9b583f3b7847e784ec9d31fe4baf2f63a4470e805c45d7b99661b8e25704', NULL, '2026-12-20 10:01:22.950027+00');
INSERT INTO public.take VALUES ('dc094c23-4742-4ce9-befe-b27182396c9a', '62108ebd-4df0-4a47-a925-98517bf50893', '559ee940-2ed4-4e97-a22f-e3ec03d2db64', 'uploads/89d0ae701275365f78cdc2dfe11254ffbd4dd5dab6b363d837420af53ff8047b', NULL, '2026-12-20 10:01:23.22191+00');
INSERT INTO public.take VALUES ('7b039b03-4ef9-4630-8558-9b2284af77f1', '62108ebd-4df0-4a47-a925-98517bf50893', '6df2dd12-5cfe-4fec-9f31-204b56e472a8', 'uploads/10af1482ccc266c4b267714e75d1f580a6a48604fdf3b846e1df3a84cdf09720', NULL, '2026-12-20 10:01:23.509985+00');
INSERT INTO public.take VALUES ('f8d6a008-b0a7-4845-b642-2559cf5c930e', '62108ebd-4df0-4a47-a925-98517bf50893', '69510af6-ebc4-4a03-8392-85f78a180c21', 'uploads/32a779dc6a27492b1be32cd1d992bee75eef8fe5b1765d93b839a5be6d6bf985', NULL, '2026-12-20 10:01:24.143373+00');
INSERT INTO public.take VALUES ('58ee75ef-db5c-4502-95aa-e6e9c853ddf0', '62108ebd-4df0-4a47-a925-98517bf50893', '22b04eac-48d9-4c2c-a3af-1a24c25f1323', 'uploads/de12d07dbb9dda5922e021acbbd324ebc93d81026cbf4fee8d4a8e780d58f671', NULL, '2026-12-20 10:01:24.732178+00');
INSERT INTO public.take VALUES ('2553c336-7a6c-48ce-b843-de52363cc0e8', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 'eeea0118-ba78-487a-a572-da3f7a737432', 'uploads/aaea29ad36526bb74fcb23320082ded5a43cc03fb479aeaa4fcbee4a1bbd4311', NULL, '2026-12-20 10:01:25.305181+00');
INSERT INTO public.take VALUES ('322e00de-a3ad-4d6f-b36a-50ab36c3767d', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '08756164-099c-440f-a828-413d0c751eeb', 'uploads/4ded0a0015366d1bdd3b26ef630a9f0be5f2d6dd75ca67f8380bc40fbc7df5f3', NULL, '2026-12-20 10:01:25.402734+00');
INSERT INTO public.take VALUES ('b6e0b890-11a8-47e6-badc-895ba8a1cdb5', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 'f33e2c36-93f7-4ba1-9eb2-47a4b7d03412', 'uploads/819fd43c3e6903e03e28f40fe2a2d68b763abc1465e0e9ecadad2bb62636b98e', NULL, '2026-12-20 10:01:25.495801+00');
INSERT INTO public.take VALUES ('09ebcd7d-6313-4af8-9b61-169d186846f5', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '350d9f15-6d46-4e96-8a7e-3eff8ebc936d', 'uploads/5cd06e8951e26bf5e350285146891c2d31ad2ce87e7fca62883742ddf4902c48', NULL, '2026-12-20 10:01:26.070133+00');
INSERT INTO public.take VALUES ('2d8f027a-35e7-4e3e-90a9-3a3158ca5fac', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '82019ff3-d9d9-46e9-9e72-9549a9b21f3d', 'uploads/5c36a9414b1a2d0a2bba3aa5a1c5ee87e71417ecedfab08bb46b24e633391052', NULL, '2026-12-20 10:01:26.161949+00');
INSERT INTO public.take VALUES ('05f0fd60-60b8-45e9-a8bb-b37cac4333c6', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', 'ef8ae5c9-82a7-4d42-989a-c5ae7ddccc8a', 'uploads/c864e7a8f5e24dedfade4e7d6c6d2ace80e44349c65a86b1fad108edb8d15631', NULL, '2026-12-20 10:01:26.247646+00');
INSERT INTO public.take VALUES ('2c58a9c0-584b-4727-9438-08aa85b7ebb2', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '067f7668-210b-4f91-982b-573d3f097fd3', 'uploads/63d1fcec0be77c6b989367f5a2906cb9cd724a1d8108f7b0a6b688acaa2dcb50', NULL, '2026-12-20 10:01:26.343473+00');
INSERT INTO public.take VALUES ('10084333-b8fd-41dd-b42e-aba47c88e5cb', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '36a257d4-2788-45b8-a0b3-a3fd7ecf00cd', 'uploads/2958176dceaefe0c62b39e8930964b919a44a4bd42d2f1215ef932dbad2d49b0', NULL, '2026-12-20 10:01:26.437593+00');
INSERT INTO public.take VALUES ('7f17658f-d5cb-4958-b715-40eb31ef2daa', 'd15e64be-1b71-4c91-a68f-18ed0a6a37b5', 'ef40d07d-6ff5-458d-8060-c86d62df20de', 'uploads/211cf60f348c4aa8e222fa68506fb8e077019cc5e18e5a6c38e92c7ee14e9c57', NULL, '2026-12-20 10:01:26.674285+00');
INSERT INTO public.take VALUES ('0bc05181-e895-474f-a63c-5915dd71b760', '62108ebd-4df0-4a47-a925-98517bf50893', '8472bf12-1259-460f-848f-8636c00ae897', 'uploads/edec93009050df7f135cf42bfc520226d4039189adb583abc3d173f872987c55', NULL, '2026-12-20 10:01:26.832296+00');
INSERT INTO public.take VALUES ('59ec8495-8095-4f7c-a7a1-e6a43559ca7d', '98fe7434-a64b-4a70-ba8f-6a1d687137bd', '945f80c2-5ef0-4922-a975-e3390a32d77f', 'uploads/1ec60a22121bf0335440e9de244e7dcbddd0fe3c80e7821134ace8581e194286', NULL, '2026-12-20 10:01:26.925996+00');
INSERT INTO public.take VALUES ('4dfdd671-b24c-43d1-8d4b-1a8100d88426', '572b1a70-31d4-426b-9963-15b73fc7570b', '89225a78-b0d0-4335-9b1b-61df46a712a1', 'uploads/5b12a1f9a59b43dc43bc99483b417135ba7109646f3bd1c99d88494e6a0acd95', NULL, '2026-12-20 10:01:27.131355+00');


--
-- Name: audit_entry_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.audit_entry_id_seq', 66, true);


--
-- Name: job_position_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.job_position_seq', 63, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.outbox_id_seq', 65, true);


--
-- Name: account account_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_name_key UNIQUE (name);


--
-- Name: account account_oidc_subject_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_oidc_subject_key UNIQUE (oidc_subject);


--
-- Name: account account_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (id);


--
-- Name: account_session account_session_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_session
    ADD CONSTRAINT account_session_hash_key UNIQUE (hash);


--
-- Name: account_session account_session_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_session
    ADD CONSTRAINT account_session_pkey PRIMARY KEY (id);


--
-- Name: api_token api_token_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_hash_key UNIQUE (hash);


--
-- Name: api_token api_token_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (id);


--
-- Name: audit_entry audit_entry_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);


--
-- Name: audition audition_entry_token_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audition
    ADD CONSTRAINT audition_entry_token_key UNIQUE (entry_token);


--
-- Name: audition audition_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audition
    ADD CONSTRAINT audition_pkey PRIMARY KEY (id);


--
-- Name: calibration calibration_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.calibration
    ADD CONSTRAINT calibration_pkey PRIMARY KEY (id);


--
-- Name: erased_blob erased_blob_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.erased_blob
    ADD CONSTRAINT erased_blob_pkey PRIMARY KEY (key);


--
-- Name: exercise exercise_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exercise
    ADD CONSTRAINT exercise_pkey PRIMARY KEY (id);


--
-- Name: fingerprint fingerprint_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fingerprint
    ADD CONSTRAINT fingerprint_pkey PRIMARY KEY (take_id);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: job job_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);


--
-- Name: job job_position_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_position_key UNIQUE ("position");


--
-- Name: judgement judgement_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.judgement
    ADD CONSTRAINT judgement_pkey PRIMARY KEY (id);


--
-- Name: judgement judgement_take_id_judge_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.judgement
    ADD CONSTRAINT judgement_take_id_judge_key UNIQUE (take_id, judge);


--
-- Name: listening_answer listening_answer_clip_id_judge_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_answer
    ADD CONSTRAINT listening_answer_clip_id_judge_key UNIQUE (clip_id, judge);


--
-- Name: listening_answer listening_answer_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_answer
    ADD CONSTRAINT listening_answer_pkey PRIMARY KEY (id);


--
-- Name: listening_clip listening_clip_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_clip
    ADD CONSTRAINT listening_clip_pkey PRIMARY KEY (id);


--
-- Name: listening_test listening_test_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_test
    ADD CONSTRAINT listening_test_pkey PRIMARY KEY (id);


--
-- Name: membership membership_account_id_audition_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_account_id_audition_id_key UNIQUE (account_id, audition_id);


--
-- Name: membership membership_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_pkey PRIMARY KEY (id);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: rate_window rate_window_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rate_window
    ADD CONSTRAINT rate_window_pkey PRIMARY KEY (subject);


--
-- Name: report report_job_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.report
    ADD CONSTRAINT report_job_id_key UNIQUE (job_id);


--
-- Name: report report_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.report
    ADD CONSTRAINT report_pkey PRIMARY KEY (id);


--
-- Name: revision revision_exercise_id_number_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revision
    ADD CONSTRAINT revision_exercise_id_number_key UNIQUE (exercise_id, number);


--
-- Name: revision revision_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (id);


--
-- Name: singer singer_audition_id_code_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.singer
    ADD CONSTRAINT singer_audition_id_code_key UNIQUE (audition_id, code);


--
-- Name: singer singer_link_token_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.singer
    ADD CONSTRAINT singer_link_token_key UNIQUE (link_token);


--
-- Name: singer singer_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.singer
    ADD CONSTRAINT singer_pkey PRIMARY KEY (id);


--
-- Name: take take_exercise_id_idempotency_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.take
    ADD CONSTRAINT take_exercise_id_idempotency_key_key UNIQUE (exercise_id, idempotency_key);


--
-- Name: take take_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.take
    ADD CONSTRAINT take_pkey PRIMARY KEY (id);


--
-- Name: account_lower_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX account_lower_idx ON public.account USING btree (lower(name));


--
-- Name: audit_entry_audition_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_entry_audition_id_id_idx ON public.audit_entry USING btree (audition_id, id);


--
-- Name: exercise_audition_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX exercise_audition_id_idx ON public.exercise USING btree (audition_id);


--
-- Name: fingerprint_keys_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX fingerprint_keys_idx ON public.fingerprint USING gin (keys) WITH (fastupdate=off);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: job_audio_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_audio_key_idx ON public.job USING btree (audio_key) WHERE (audio_key IS NOT NULL);


--
-- Name: job_not_done; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_not_done ON public.job USING btree (status, "position") WHERE (status <> 'DONE'::text);


--
-- Name: job_take_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_take_id_idx ON public.job USING btree (take_id);


--
-- Name: job_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX job_waiting ON public.job USING btree (kind, "position") WHERE (status = 'WAITING'::text);


--
-- Name: judgement_judge_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX judgement_judge_idx ON public.judgement USING btree (judge);


--
-- Name: listening_clip_take_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listening_clip_take_id_idx ON public.listening_clip USING btree (take_id);


--
-- Name: listening_clip_test_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listening_clip_test_id_idx ON public.listening_clip USING btree (test_id);


--
-- Name: listening_test_audition_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listening_test_audition_id_idx ON public.listening_test USING btree (audition_id);


--
-- Name: one_active_model; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX one_active_model ON public.calibration USING btree (audition_id, kind) WHERE active;


--
-- Name: one_current_report; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX one_current_report ON public.report USING btree (take_id) WHERE latest;


--
-- Name: one_open_job; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX one_open_job ON public.job USING btree (take_id) WHERE (status <> ALL (ARRAY['DONE'::text, 'DISCARDED'::text]));


--
-- Name: outbox_due_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_due_at_idx ON public.outbox USING btree (due_at);


--
-- Name: outbox_job_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_job_id_idx ON public.outbox USING btree (job_id);


--
-- Name: report_take_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX report_take_id_idx ON public.report USING btree (take_id);


--
-- Name: singer_audition_id_name_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX singer_audition_id_name_idx ON public.singer USING btree (audition_id, name);


--
-- Name: singer_by_score; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX singer_by_score ON public.singer USING btree (audition_id, score DESC NULLS LAST, id);


--
-- Name: take_audio_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX take_audio_key_idx ON public.take USING btree (audio_key);


--
-- Name: take_exercise_id_created_at_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX take_exercise_id_created_at_id_idx ON public.take USING btree (exercise_id, created_at, id);


--
-- Name: take_singer_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX take_singer_id_idx ON public.take USING btree (singer_id);


--
-- Name: judgement sum_up; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER sum_up AFTER INSERT OR DELETE OR UPDATE ON public.judgement FOR EACH ROW EXECUTE FUNCTION public.on_grade_change();


--
-- Name: report sum_up; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER sum_up AFTER INSERT OR UPDATE ON public.report FOR EACH ROW WHEN (new.latest) EXECUTE FUNCTION public.on_grade_change();


--
-- Name: take sum_up; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER sum_up AFTER INSERT OR DELETE ON public.take FOR EACH ROW EXECUTE FUNCTION public.on_take_change();


--
-- Name: account_session account_session_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_session
    ADD CONSTRAINT account_session_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id) ON DELETE CASCADE;


--
-- Name: account_session account_session_token_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_session
    ADD CONSTRAINT account_session_token_id_fkey FOREIGN KEY (token_id) REFERENCES public.api_token(id) ON DELETE CASCADE;


--
-- Name: api_token api_token_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id) ON DELETE CASCADE;


--
-- Name: audit_entry audit_entry_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id);


--
-- Name: calibration calibration_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.calibration
    ADD CONSTRAINT calibration_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id);


--
-- Name: exercise exercise_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exercise
    ADD CONSTRAINT exercise_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id);


--
-- Name: exercise exercise_version_of_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.exercise
    ADD CONSTRAINT exercise_version_of_fkey FOREIGN KEY (version_of) REFERENCES public.exercise(id);


--
-- Name: fingerprint fingerprint_take_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fingerprint
    ADD CONSTRAINT fingerprint_take_id_fkey FOREIGN KEY (take_id) REFERENCES public.take(id) ON DELETE CASCADE;


--
-- Name: job job_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id);


--
-- Name: job job_calibration_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_calibration_id_fkey FOREIGN KEY (calibration_id) REFERENCES public.calibration(id);


--
-- Name: job job_revision_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_revision_id_fkey FOREIGN KEY (revision_id) REFERENCES public.revision(id);


--
-- Name: job job_take_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_take_id_fkey FOREIGN KEY (take_id) REFERENCES public.take(id) ON DELETE CASCADE;


--
-- Name: judgement judgement_take_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.judgement
    ADD CONSTRAINT judgement_take_id_fkey FOREIGN KEY (take_id) REFERENCES public.take(id) ON DELETE CASCADE;


--
-- Name: listening_answer listening_answer_clip_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_answer
    ADD CONSTRAINT listening_answer_clip_id_fkey FOREIGN KEY (clip_id) REFERENCES public.listening_clip(id) ON DELETE CASCADE;


--
-- Name: listening_clip listening_clip_take_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_clip
    ADD CONSTRAINT listening_clip_take_id_fkey FOREIGN KEY (take_id) REFERENCES public.take(id) ON DELETE CASCADE;


--
-- Name: listening_clip listening_clip_test_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_clip
    ADD CONSTRAINT listening_clip_test_id_fkey FOREIGN KEY (test_id) REFERENCES public.listening_test(id) ON DELETE CASCADE;


--
-- Name: listening_test listening_test_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_test
    ADD CONSTRAINT listening_test_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id) ON DELETE CASCADE;


--
-- Name: listening_test listening_test_exercise_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_test
    ADD CONSTRAINT listening_test_exercise_id_fkey FOREIGN KEY (exercise_id) REFERENCES public.exercise(id) ON DELETE CASCADE;


--
-- Name: listening_test listening_test_revision_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listening_test
    ADD CONSTRAINT listening_test_revision_id_fkey FOREIGN KEY (revision_id) REFERENCES public.revision(id) ON DELETE CASCADE;


--
-- Name: membership membership_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.account(id) ON DELETE CASCADE;


--
-- Name: membership membership_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id) ON DELETE CASCADE;


--
-- Name: outbox outbox_job_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.job(id) ON DELETE CASCADE;


--
-- Name: report report_take_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.report
    ADD CONSTRAINT report_take_id_fkey FOREIGN KEY (take_id) REFERENCES public.take(id) ON DELETE CASCADE;


--
-- Name: revision revision_exercise_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revision
    ADD CONSTRAINT revision_exercise_id_fkey FOREIGN KEY (exercise_id) REFERENCES public.exercise(id);


--
-- Name: singer singer_audition_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.singer
    ADD CONSTRAINT singer_audition_id_fkey FOREIGN KEY (audition_id) REFERENCES public.audition(id);


--
-- Name: take take_exercise_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.take
    ADD CONSTRAINT take_exercise_id_fkey FOREIGN KEY (exercise_id) REFERENCES public.exercise(id);


--
-- Name: take take_singer_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.take
    ADD CONSTRAINT take_singer_id_fkey FOREIGN KEY (singer_id) REFERENCES public.singer(id);


--
-- PostgreSQL database dump complete
--

\unrestrict MH9X9g9RegPIP8j1BdGeLLxcVOo8ZMgXNgCGL7QDhy7yizwCaS5FHqqHohEjs3n

