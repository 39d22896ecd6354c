/**
 * What a copy holds beside the application's own objects, all in the schema `fixturesmith`.
 *
 * Triggers log every row that appears (+1) or disappears (-1), as text. The sum for each text is then the difference
 * between two states, whatever the order of the writes and whether or not the table has a key. An entry's `level` is the
 * first mark that saw it. An entry with sign 0 says that writes to its table may be missing.
 */

import { stampFor, USER_RELATIONS } from './schema.ts';
import { UNDOING } from './undo.ts';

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

create type fixturesmith.positions as (rels oid[], last_values bigint[], are_called boolean[]);

-- Catches up with DDL: adds the triggers to each table that lacks them, compiles the query that reads every sequence,
-- and renews what the session remembers of the schema.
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
  execute 'deallocate all';
  perform set_config('fixturesmith.is_quiet', (current_setting('session_replication_role') = 'replica'
    and not exists(select from fixturesmith.obstacles(array(select c.oid from ${USER_RELATIONS} and relkind = 'r'))))::text, false);
  execute format('create or replace function fixturesmith.counters() returns fixturesmith.positions language plpgsql as %L', (
    select format('begin return (select row(array_agg(tableoid), array_agg(last_value), array_agg(is_called))::fixturesmith.positions
        from (%s) sequences); end',
      coalesce(string_agg(format('select tableoid, last_value, is_called from %s', c.oid::regclass), ' union all '),
        'select 0::oid as tableoid, 0::bigint as last_value, false as is_called where false'))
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

/** `mark` and `restore` return null, and do nothing, unless the catalogue has the stamp that the caller knows. */
const ENTRIES = (stamp: string) => `
create function fixturesmith.stamp() returns text language plpgsql as $$ begin return ${stamp}; end $$;

create function fixturesmith.mark(new_level int, stamp text) returns text language plpgsql as $$
begin
  if fixturesmith.stamp() <> stamp then return null; end if;
  update fixturesmith.log set level = new_level where level = ${UNMARKED};
  return fixturesmith.counters();
end $$;

create function fixturesmith.restore(above int, stamp text, counters fixturesmith.positions) returns text language plpgsql as $$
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
