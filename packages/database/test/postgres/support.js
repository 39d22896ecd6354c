import pg from 'pg';
import { onTestFinished } from 'vitest';
import { freshPostgresUrl } from '../../../../e2e/servers/index.js';
import { ENGINES } from '../engines.js';

export const { query, source: sourceWith } = ENGINES.PostgreSQL;

export async function clientOf(url) {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

/** A new account, named after a new database. `admin` is the superuser's URL for that database. */
export async function account(attributes, { ownsDatabase = true } = {}) {
  const admin = await freshPostgresUrl();
  const url = new URL(admin);
  const name = url.pathname.slice(1);
  const server = process.env.E2E_POSTGRES_SERVER;
  await query(server, `create role ${name} login password 'hunter2' ${attributes}`);
  if (ownsDatabase) await query(server, `alter database ${name} owner to ${name}`);
  onTestFinished(async () => {
    await query(server, `drop database ${name} with (force)`);
    await query(server, `drop role ${name}`);
  });
  return { admin, name, url: Object.assign(url, { username: name, password: 'hunter2' }).href };
}

const OWN =
  "from pg_class c join pg_namespace s on s.oid = relnamespace where nspname !~ '^(pg_|information_schema|fixturesmith)'";

const SCHEMA = `with own as (select c.* ${OWN})
  select concat_ws(' ', oid::regclass, relkind, relforcerowsecurity, pg_get_indexdef(oid), pg_get_viewdef(oid)) as line from own
  union all select concat_ws(' ', relname, attname, atttypid::regtype, attnotnull) from own join pg_attribute on attrelid = own.oid
    where attnum > 0 and not attisdropped
  union all select concat_ws(' ', relname, conname, pg_get_constraintdef(k.oid), obj_description(k.oid)) from own
    join pg_constraint k on conrelid = own.oid where conparentid = 0
  union all select concat_ws(' ', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal and tgname !~ '^(fixturesmith|guard)'
  union all select concat_ws(' ', rulename, ev_enabled) from own join pg_rewrite on ev_class = own.oid
  union all select prosrc from pg_proc where pronamespace = 'public'::regnamespace
  union all select enumlabel from pg_enum
  union all select nspname from pg_namespace where nspname !~ '^(pg_|fixturesmith)'
  union all select md5(lo_get(oid)) from pg_largeobject_metadata
  order by 1`;

/** The schema, every row and every counter, as a superuser's client sees them. */
export async function dump(client) {
  const { rows: relations } = await client.query(
    `select c.oid::regclass::text as name, relkind ${OWN} and relkind in ('r', 'm', 'S')`,
  );
  const contents = relations.map(({ name, relkind }) => {
    const text = relkind === 'S' ? "concat(last_value, ' ', is_called)" : '(t.*)::text';
    return `select ${client.escapeLiteral(`${name}: `)} || ${text} as line from only ${name} t`;
  });
  const results = await client.query(`${SCHEMA}; ${contents.join(' union all ')} order by 1`);
  return results.flatMap(({ rows }) => rows.map(({ line }) => line));
}
