/** Telling whether a test changed the schema, and undoing the changes that can be undone in place. */

import type { Client } from './client.ts';

/** Objects below this came with the server. */
const FIRST_OID = 16384;

const USER_SCHEMAS = "(select oid from pg_namespace where nspname !~ '^(pg_|information_schema$|fixturesmith$)')";

export const USER_RELATIONS: string = `pg_class c where c.oid >= ${FIRST_OID} and relnamespace in ${USER_SCHEMAS}`;

const OF_USER = `in (select c.oid from ${USER_RELATIONS})`;

interface Catalogue {
  /** The indexed column that tells the application's rows from the server's. */
  readonly key?: string;
  /** Leaves out what is temporary, or ours. */
  readonly where?: string;
  /** For rows that TRUNCATE or a restore rewrites: what matters in them. For the others, any write is a change. */
  readonly content?: string;
}

const CATALOGUES: Record<string, Catalogue> = {
  pg_namespace: { where: `oid in ${USER_SCHEMAS}` },
  pg_class: {
    where: `relnamespace in ${USER_SCHEMAS}`,
    content:
      'oid, relname, relnamespace, relowner, relacl, reloptions, relpersistence, relreplident, relrowsecurity, relforcerowsecurity, relispartition',
  },
  pg_attribute: { key: 'attnum > 0 and attrelid', where: `attrelid ${OF_USER}` },
  pg_attrdef: { where: `adrelid ${OF_USER}` },
  pg_constraint: {
    where: `connamespace in ${USER_SCHEMAS} and conparentid = 0`,
    content: 'conrelid, contypid, conname, pg_get_constraintdef(oid)',
  },
  pg_trigger: {
    where: `tgrelid ${OF_USER} and (not tgisinternal or tgenabled <> 'O')`,
    content: "tgrelid, tgname, tgenabled, case when tgname !~ '^fixturesmith_' then pg_get_triggerdef(oid) end",
  },
  pg_rewrite: { where: `ev_class ${OF_USER}`, content: 'oid, rulename, ev_enabled, ev_action, ev_qual' },
  pg_sequence: { key: 'seqrelid', where: `seqrelid ${OF_USER}`, content: 'pg_sequence.*' },
  pg_inherits: { key: 'inhrelid', where: `inhrelid ${OF_USER}` },
  pg_policy: { where: `polrelid ${OF_USER}` },
  pg_type: { where: `typnamespace in ${USER_SCHEMAS}` },
  pg_proc: { where: `pronamespace in ${USER_SCHEMAS}` },
  pg_event_trigger: { content: 'evtname, evtevent, evtenabled' },
  pg_description: {
    key: 'objoid',
    where: "description !~ '^fixturesmith: '",
    content: 'classoid, objsubid, description',
  },
  ...Object.fromEntries(
    'enum extension default_acl collation operator cast statistic_ext publication publication_rel ts_config largeobject_metadata'
      .split(' ')
      .map((name) => [`pg_${name}`, {}]),
  ),
};

/** Only a superuser may read the contents of large objects in one query. */
const cataloguesFor = (isSuperuser: boolean) =>
  Object.entries<Catalogue>({ ...CATALOGUES, ...(isSuperuser && { pg_largeobject: { key: 'loid' } }) });

const sumOver = (parts: string[]) =>
  `(select concat(count(*), ' ', sum(n)) from (${parts.join(' union all ')}) parts (n))`;

/** What no event trigger hears of, and the table in which ours counts the rest. */
const BESIDE_EVENTS: Record<string, string> = {
  pg_event_trigger: 'oid',
  pg_largeobject_metadata: 'oid',
  pg_largeobject: 'loid',
  'fixturesmith.ddl': 'tableoid',
};

/**
 * An expression that changes with any DDL, however harmless, and is cheap enough for every test. Only a superuser may
 * have an event trigger; for another account it reads the application's part of every catalogue.
 */
export function stampFor(isSuperuser: boolean): string {
  const tables = isSuperuser
    ? Object.entries(BESIDE_EVENTS)
    : Object.entries(CATALOGUES).map(([name, { key = 'oid' }]) => [name, key]);
  return sumOver(
    tables.map(([name, key]) => `select hashint8(xmin::text::bigint) from ${name} where ${key} >= ${FIRST_OID}`),
  );
}

/** An expression that changes only with the application's schema, and is the same in all copies of one source. */
const shape = (isSuperuser: boolean) =>
  sumOver(
    cataloguesFor(isSuperuser).map(
      ([name, { key = 'oid', where = 'true', content = 'xmin' }]) =>
        `select hashtextextended(row(${content})::text collate "C", 0) from ${name} where ${key} >= ${FIRST_OID} and ${where}`,
    ),
  );

/** What a test may add and a DROP removes, in an order in which each can go. */
const DROPPABLE = [
  'pg_extension',
  'pg_namespace',
  'pg_class',
  'pg_type',
  'pg_proc',
  'pg_trigger',
  'pg_policy',
  'pg_largeobject_metadata',
];

export interface Schema {
  readonly shape: string;
  /** The highest oid. Whatever is made later has a higher one. */
  readonly newest: number;
  /** A hash of each materialized view's rows, by its name. Null if it has not been filled. */
  readonly views: readonly (readonly [name: string, hash: string | null])[];
}

export async function readShape(client: Client, isSuperuser: boolean): Promise<string> {
  return client.value(shape(isSuperuser));
}

function hashView(client: Client, name: string): Promise<string> {
  return client.value(sumOver([`select hashtextextended((v.*)::text collate "C", 0) from ${name} v`]));
}

/** Oldest first, so that each comes after the views that it reads. */
async function readViews(client: Client): Promise<Schema['views']> {
  const views: [string, string | null][] = [];
  for (const { name, isFilled } of await client.list<{ name: string; isFilled: boolean }>(
    `select json_build_object('name', c.oid::regclass, 'isFilled', relispopulated)
     from ${USER_RELATIONS} and relkind = 'm' and pg_has_role(relowner, 'usage') order by c.oid`,
  )) {
    views.push([name, isFilled ? await hashView(client, name) : null]);
  }
  return views;
}

export async function readSchema(client: Client, isSuperuser: boolean): Promise<Schema> {
  return {
    shape: await readShape(client, isSuperuser),
    newest: await client.value(`greatest(${DROPPABLE.map((name) => `(select max(oid) from ${name})`)})::bigint`),
    views: await readViews(client),
  };
}

export async function dropAdditions(client: Client, { newest }: Schema): Promise<void> {
  for (const name of DROPPABLE) {
    const catalogue = name.replace('_metadata', '');
    // The parts of another object go with it.
    const statements = await client.list<string>(
      `select case when type = 'large object' then format('select lo_unlink(%s)', oid)
         else format('drop %s if exists %s cascade', replace(type, 'composite type', 'type'), identity) end
       from ${name}, pg_identify_object('${catalogue}'::regclass, oid, 0)
       where oid > ${newest} and identity !~ '^fixturesmith_' and ${CATALOGUES[name]?.where ?? 'true'}
         and not exists(select from pg_depend where classid = '${catalogue}'::regclass and objid = ${name}.oid and objsubid = 0 and deptype in ('i', 'P'))
       order by oid`,
    );
    if (statements.length > 0) await client.run(statements.join(';'));
  }
}

/** A materialized view cannot be written to. Once the tables are restored, refreshing it usually gives the same rows. */
export async function refreshViews(client: Client, { views }: Schema): Promise<void> {
  const present = new Map(await readViews(client));
  for (const [name, hash] of views) {
    if (present.get(name) === hash) continue;
    await client.run(`refresh materialized view ${name} ${hash === null ? 'with no data' : ''}`);
    if (hash !== null && (await hashView(client, name)) !== hash)
      throw new Error(`the stale view ${name} was refreshed`);
  }
}
