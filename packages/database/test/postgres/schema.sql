create schema "Other side";
create type mood as enum ('low', 'high');
create type pair as (a int, b text);
create domain positive as int check (value > 0);

create table teams (id serial primary key, name text unique not null, lead_id int);
create table users (
  id int generated always as identity primary key,
  team_id int references teams on delete cascade on update cascade,
  email text unique deferrable initially deferred,
  shout text generated always as (upper(email)) stored,
  gone text
);
alter table users drop column gone;
alter table teams add constraint led_by foreign key (lead_id) references users on delete set null;
comment on constraint led_by on teams is 'closes a cycle';
create table "Other side"."it's ""odd""" (t int, "s" text, team_id int references teams on delete restrict);
create table bag (n int, doc json);

create table events (id int, team_id int references teams on delete cascade on update cascade, primary key (id)) partition by range (id);
create table events_low partition of events for values from (0) to (10);
create table events_high (team_id int, id int not null);
alter table events attach partition events_high for values from (10) to (1000);
create table tickets (event_id int references events on delete cascade on update cascade);

create table animals (id int primary key, name text);
create table dogs (breed text) inherits (animals);

create table audit (id bigserial primary key, what text);
create function note() returns trigger language plpgsql as $$
begin insert into audit (what) values (tg_name || tg_op); return coalesce(new, old); end $$;
create trigger plain before insert or update or delete on users for each row execute function note();
create trigger always after insert or delete on bag for each statement execute function note();
create trigger replica after insert or delete on animals for each row execute function note();
create trigger off after insert on teams for each row execute function note();
alter table bag enable always trigger always;
alter table animals enable replica trigger replica;
alter table teams disable trigger off;

create table soft (id int, is_gone boolean default false);
create rule keep as on delete to soft do instead update soft set is_gone = true where id = old.id;

create table secrets (id int primary key, tenant text);
create table legacy (n int);
create sequence loose start 7;
create sequence hoarded cache 10;

create table kinds (
  id int primary key, f4 real, f8 double precision, amount numeric, price money, flag boolean, padded char(4), body text,
  bytes bytea, day date, moment timestamptz, plain timestamp, clock timetz, span interval, uid uuid, raw json, doc jsonb,
  list int[], words text[], feeling mood, both_ pair, size positive, bits varbit, host inet, mac macaddr, spot point,
  area polygon, during tstzrange, search tsvector, rel regclass
);

insert into teams (name) select 'team ' || n from generate_series(1, 5) n;
insert into users (team_id, email) select 1 + n % 5, 'u' || n from generate_series(1, 10) n;
update teams set lead_id = id;
insert into "Other side"."it's ""odd""" values (1, 'a\b', null), (2, null, 5);
insert into bag values (1, '{}'), (1, '{}'), (2, '{ }'), (2, '{}'), (null, null), (3, '1'), (4, '1'), (5, '1');
insert into events select n * 4, n from generate_series(1, 5) n;
insert into tickets select id from events;
insert into animals select n, 'cat' from generate_series(1, 5) n;
insert into dogs select n, 'dog', 'pug' from generate_series(1, 5) n;
insert into soft select generate_series(1, 5);
insert into secrets select n, 'tenant ' || n from generate_series(1, 5) n;
alter table secrets enable row level security, force row level security;
create policy own on secrets using (tenant = current_setting('app.tenant', true));
insert into legacy select generate_series(-5, 5);
alter table legacy add check (n > 0) not valid;
insert into kinds select n, 1.2345678, 0.1::float8 + 0.2, 1.500, 12.34, true, 'a', E'it''s "(,)" \\ \n 😀' || repeat(md5(n::text), 500),
  '\x00ff27', '2020-02-03', '2020-02-03 04:05:06.789012+05', 'infinity', '04:05+03', '-1 year 2 days -03:04:05', gen_random_uuid(),
  '{"a": 1,  "a": 2}', '{"n": 1.10}', '[0:1]={1,NULL}', '{"","NULL",NULL}', 'low', '(1,)', 1, '101', '::1', '08:00:2b:01:02:03',
  '(0.1,-0)', '((0,0),(1,1),(2,0))', '[2020-01-02,)', 'a:1 b', 'teams' from generate_series(1, 5) n;
insert into kinds (id, f4, f8, amount, body, both_) values (6, 'NaN', '-0', 'NaN', '', '(,)');

create view team_names as select name from teams;
create materialized view team_count as select count(*) from teams;
