/**
 * What a copy holds beside the application's own objects, all in the schema `fixturesmith`.
 *
 * Triggers log every row that appears (+1) or disappears (-1), as text. The sum for each text is then the difference
 * between two states, whatever the order of the writes and whether or not the table has a key. An entry's `level` is the
 * first mark that saw it. An entry with sign 0 says that writes to its table may be missing.
 */

import { stampFor, USER_RELATIONS } from './schema.ts';

/** The level of entries that no mark has seen. */
export const UNMARKED: number = 2 ** 31 - 1;

/** With these a row has one text, and that text gives the same row back. */
export const TEXT_SETTINGS: readonly string[] = [
  "datestyle = 'ISO, YMD'",
  'intervalstyle = postgres',
  "timezone = 'UTC'",
  'extra_float_digits = 3',
  'bytea_output = hex',
  "lc_monetary = 'C'",
  'xmloption = content',
].map((setting) => `set ${setting}`);

const CANONICAL = `set search_path = pg_catalog, pg_temp ${TEXT_SETTINGS.join(' ')}`;

/** Only our own session bears the database's name. */
const IS_OTHER = "current_setting('application_name') <> current_database()";

const LOGGING = `
create schema fixturesmith;
comment on schema fixturesmith is 'fixturesmith: the undo log of a private database, version 1';
create unlogged table fixturesmith.log (level int not null default ${UNMARKED}, rel oid, sign int, image text, place tid)
  with (autovacuum_enabled = off);
create index on fixturesmith.log (level);

create function fixturesmith.image(anyelement) returns text language plpgsql ${CANONICAL} as 'begin return $1::text; end';

create function fixturesmith.log() returns trigger language plpgsql security definer ${CANONICAL} as $$
begin
  if tg_op = 'INSERT' then
    insert into fixturesmith.log (rel, sign, image, place) values (tg_relid, 1, new::text, new.ctid);
  elsif tg_op = 'DELETE' then
    insert into fixturesmith.log (rel, sign, image) values (tg_relid, -1, old::text);
  elsif tg_op = 'UPDATE' then
    insert into fixturesmith.log (rel, sign, image, place) values (tg_relid, -1, old::text, null), (tg_relid, 1, new::text, new.ctid);
  elsif row_security_active(tg_relid) then
    -- A policy hides rows that TRUNCATE removes.
    insert into fixturesmith.log (rel, sign) values (tg_relid, 0);
  else
    execute format('insert into fixturesmith.log (rel, sign, image) select $1, -1, (t.*)::text from only %s t', tg_relid::regclass)
      using tg_relid;
  end if;
  return null;
end $$;

create function fixturesmith.refuse() returns trigger language plpgsql as $$
begin
  raise 'fixturesmith.log is how this private database is restored, and must not be emptied. Leave out the schema "fixturesmith".';
end $$;
create trigger guard before delete or truncate on fixturesmith.log
  when (${IS_OTHER}) execute function fixturesmith.refuse();
alter table fixturesmith.log enable always trigger guard;

-- Catches up with DDL: adds the triggers to each table that lacks them, and compiles the query that reads every sequence.
create function fixturesmith.cover() returns void language plpgsql as $$
declare t record;
begin
  if to_regclass('fixturesmith.ddl') is not null then delete from fixturesmith.ddl; end if;
  for t in select c.oid, c.oid::regclass as name, pg_has_role(relowner, 'usage') as is_own from ${USER_RELATIONS} and relkind = 'r'
    and has_table_privilege(c.oid, 'insert, update, delete, truncate')
    and (select count(*) from pg_trigger where tgrelid = c.oid and tgfoid = 'fixturesmith.log'::regproc and tgenabled = 'A') < 2
  loop
    if not t.is_own then
      raise 'The account % may write to the table %, and cannot restore it.', current_user, t.name
        using errcode = 'FS001', hint = format('In the source, as a superuser, run: ALTER TABLE %s OWNER TO %I;', t.name, current_user);
    end if;
    execute format('drop trigger if exists fixturesmith_rows on %1$s; drop trigger if exists fixturesmith_truncate on %1$s;
      create trigger fixturesmith_rows after insert or update or delete on %1$s for each row execute function fixturesmith.log();
      create trigger fixturesmith_truncate before truncate on %1$s execute function fixturesmith.log();
      alter table %1$s enable always trigger fixturesmith_rows, enable always trigger fixturesmith_truncate', t.name);
    insert into fixturesmith.log (rel, sign) values (t.oid, 0);
  end loop;
  execute format('create or replace function fixturesmith.counters() returns text[] language plpgsql as %L', (
    select format('begin return array(%s); end', coalesce(string_agg(
      format('select concat_ws('' '', %s, last_value, is_called) from %s', c.oid, c.oid::regclass), ' union all ' order by c.oid),
      'select null::text where false'))
    from ${USER_RELATIONS} and case when relkind = 'S' then
      has_sequence_privilege(c.oid, 'select') and has_sequence_privilege(c.oid, 'update') end));
end $$;`;

/** A row for each DDL statement of another session. The lock makes a restore wait for it, as for any other write. */
const COUNTING_DDL = `
create unlogged table fixturesmith.ddl ();
create function fixturesmith.count_ddl() returns event_trigger language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  if ${IS_OTHER} then
    lock table fixturesmith.log in row exclusive mode;
    insert into fixturesmith.ddl default values;
  end if;
end $$;
create event trigger fixturesmith_ddl on ddl_command_end execute function fixturesmith.count_ddl();
alter event trigger fixturesmith_ddl enable always;`;

const UNDOING = `
-- Switches off whatever would act on a write to these tables, and returns the statements that switch it on again. In the
-- replica role that is seldom anything.
create function fixturesmith.silence(tables oid[]) returns text[] language plpgsql as $$
declare
  is_replica boolean := current_setting('session_replication_role') = 'replica';
  firing "char"[] := case when is_replica then '{A,R}' else '{A,O}' end;
  family oid[];
  step record;
  afterwards text[] := '{}';
begin
  if not is_replica then
    family := tables || array(select relid::oid from unnest(tables) t, pg_partition_ancestors(t));
  end if;
  for step in
    select rel, format('disable %s %I', kind, name) as off,
      format('enable %s %s %I', case state when 'A' then 'always' when 'R' then 'replica' end, kind, name) as back
    from (
      select tgrelid, 'trigger', tgname, tgenabled from pg_trigger
        where tgrelid = any(tables) and not tgisinternal and tgname not in ('fixturesmith_rows', 'fixturesmith_truncate')
      union all select ev_class, 'rule', rulename, ev_enabled from pg_rewrite where ev_class = any(tables)
    ) actors (rel, kind, name, state) where state = any(firing)
    union all
    select t, 'no force row level security', 'force row level security' from unnest(tables) t where row_security_active(t)
    union all
    select conrelid, format('drop constraint %I', conname), format('add constraint %I %s; comment on constraint %I on %s is %L',
      conname, pg_get_constraintdef(oid), conname, conrelid::regclass, obj_description(oid, 'pg_constraint'))
    from (
      select oid, conrelid, conname from pg_constraint
        where not is_replica and contype = 'f' and conparentid = 0 and array[conrelid, confrelid] && family
      union all select oid, conrelid, conname from pg_constraint
        where conrelid = any(tables) and contype = 'c' and not convalidated and coninhcount = 0
    ) constraints
  loop
    execute format('alter table %s %s', step.rel::regclass, step.off);
    afterwards := afterwards || format('alter table %s %s', step.rel::regclass, step.back);
  end loop;
  return afterwards;
end $$;

-- Undoes the entries above a level. Its own writes are logged too, so a row that it deletes in error is put back.
-- Returns whether it ran DDL.
create function fixturesmith.undo(above int) returns boolean language plpgsql as $$
declare
  tables oid[];
  afterwards text[];
  step record;
  statement text;
begin
  tables := array(select distinct rel from fixturesmith.log where level > above and (select true from pg_class where oid = rel));
  if exists(select from fixturesmith.log where level > above and sign = 0 and rel = any(tables)) then
    raise 'a table was written to with its triggers off, or truncated while a policy hid its rows';
  end if;
  if tables <> '{}' then
    afterwards := fixturesmith.silence(tables);
    -- New rows are nearly always where they were written, which spares a search.
    for step in select rel::regclass as name, array_agg(place) as places from fixturesmith.log
      where level > above and place is not null and rel = any(tables) group by rel
    loop
      execute format('delete from only %s where ctid = any($1)', step.name) using step.places;
    end loop;
    for step in select rel, net > 0 as is_surplus, array_agg(image) as images
      from (select rel, image collate "C", sum(sign) from fixturesmith.log where level > above and rel = any(tables) group by 1, 2)
        sums (rel, image, net), generate_series(1, abs(net))
      group by 1, 2 order by 2 desc
    loop
      if step.is_surplus then
        statement := format('delete from only %1$s where ctid = any(array(select place from (
            select t.ctid as place, s.count, row_number() over (partition by s.image) as nth
            from only %1$s t join (select image, count(*) from unnest($1) image group by 1) s
            on s.image = fixturesmith.image(t.*) collate "C") found
          where nth <= count))', step.rel::regclass);
      else
        select format('insert into %s %s overriding system value select %s from unnest($1::%s[])',
          step.rel::regclass, '(' || names || ')', names, (select reltype::regtype from pg_class where oid = step.rel))
        into statement from (
          select string_agg(quote_ident(attname), ', ') as names from pg_attribute
          where attrelid = step.rel and attnum > 0 and not attisdropped and attgenerated = '') columns;
      end if;
      execute statement using step.images;
    end loop;
    if afterwards <> '{}' then set constraints all immediate; end if;
    foreach statement in array afterwards loop execute statement; end loop;
  end if;
  delete from fixturesmith.log where level > above;
  return coalesce(afterwards <> '{}', false);
end $$;

-- Returns whether it ran DDL.
create function fixturesmith.rewind(counters text[]) returns boolean language plpgsql as $$
declare
  cached oid[] := array(select seqrelid from pg_sequence where seqcache > 1);
  present text[] := fixturesmith.counters();
  counter text[];
  has_altered boolean := false;
begin
  if present = counters and cached = '{}' then return false; end if;
  for counter in select parts from unnest(counters) line, string_to_array(line, ' ') parts
    where line <> all(present) or parts[1]::oid = any(cached)
  loop
    -- Only this makes other sessions give up the numbers that they have in hand.
    if counter[1]::oid = any(cached) then
      execute format('alter sequence %s restart', counter[1]::oid::regclass);
      has_altered := true;
    end if;
    perform setval(counter[1]::oid, counter[2]::bigint, counter[3]::boolean);
  end loop;
  return has_altered;
end $$;`;

/** `mark` and `restore` return null, and do nothing, unless the catalogue has the stamp that the caller knows. */
const ENTRIES = (stamp: string) => `
create function fixturesmith.stamp() returns text language plpgsql as $$ begin return ${stamp}; end $$;

create function fixturesmith.mark(new_level int, stamp text) returns text language plpgsql as $$
begin
  if fixturesmith.stamp() <> stamp then return null; end if;
  update fixturesmith.log set level = new_level where level = ${UNMARKED};
  return fixturesmith.counters();
end $$;

create function fixturesmith.restore(above int, stamp text, counters text[]) returns text language plpgsql as $$
declare has_altered boolean;
begin
  -- Waits for the transactions that have written, and holds back new ones.
  lock table fixturesmith.log in exclusive mode;
  if fixturesmith.stamp() <> stamp then return null; end if;
  has_altered := fixturesmith.undo(above);
  return case when fixturesmith.rewind(counters) or has_altered then fixturesmith.stamp() else stamp end;
end $$;`;

export function installation(isSuperuser: boolean): string {
  const start = 'select fixturesmith.cover(); delete from fixturesmith.log;';
  return LOGGING + UNDOING + ENTRIES(stampFor(isSuperuser)) + start + (isSuperuser ? COUNTING_DDL : '');
}
