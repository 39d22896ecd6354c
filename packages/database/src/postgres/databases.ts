/** Making and dropping whole databases, from a session in some other one. */

import { clock, FixturesmithError, hash32, messageOf, plural } from '@fixturesmith/core';
import { warnOnce } from '@fixturesmith/node';
import type { Address } from '../base/address.ts';
import { hushed } from '../base/internals.ts';
import { codeOf, noSource, notOurs, PATIENCE } from '../base/problems.ts';
import { type Client, connect, identifier, literal } from './client.ts';

const VERSION = 1;

/**
 * The proof that a database is ours: a connection limit, far above any real one, that follows from its name. Unlike a
 * comment it is set by CREATE DATABASE itself, so no kill can come between. A clone or a renamed copy lacks it.
 */
const proofOf = (name: string) => 1e9 + (hash32(`fixturesmith ${VERSION} ${name}`) % 1e9);

export async function ownerOf(client: Client, name: string): Promise<'us' | 'another' | 'nobody'> {
  const limit = await client.value(`(select datconnlimit from pg_database where datname = ${literal(name)})`);
  return limit === null ? 'nobody' : limit === proofOf(name) ? 'us' : 'another';
}

/** A session outside the copy, and outside the source, where it would keep others from copying. */
export async function connectBeside(copy: Address, isSource: (name: string) => boolean): Promise<Client> {
  let refusal: unknown;
  for (const database of ['postgres', 'template1', 'defaultdb'].filter((name) => !isSource(name))) {
    try {
      return await connect({ ...copy, database }, copy.database);
    } catch (error) {
      // The database is missing, or closed to this account.
      if (!['3D000', '42501', '28000', '55000'].includes(codeOf(error) as string)) throw error;
      refusal ??= error;
    }
  }
  throw new FixturesmithError(
    `privateDatabase makes its copy from the database "postgres" or "template1", and could not connect: ${messageOf(refusal)}\n` +
      "Check the URL's user, and let it connect to one of them.",
    { cause: refusal },
  );
}

const sessionsIn = (name: string) =>
  `from pg_stat_activity where datname = ${literal(name)} and usesysid is not null and pid <> pg_backend_pid()`;

/** The server would wait five seconds for them, and then name nobody. */
export async function waitUntilUnused(client: Client, source: string): Promise<void> {
  for (const deadline = clock.now() + 2 * PATIENCE; ; await clock.sleep(25)) {
    const sessions = await client.list<string>(
      `select concat_ws(' ', 'pid', pid, nullif(application_name, '')) ${sessionsIn(source)}`,
    );
    if (sessions.length === 0) return;
    if (clock.now() < deadline) continue;
    throw new FixturesmithError(
      `PostgreSQL cannot copy "${source}" while it has ${plural(sessions.length, 'connection')} (${sessions.slice(0, 5).join(', ')}).\n` +
        "Close what is connected: a development server, a database tool, a global set-up's pool, or an application that read its URL before the setup file changed it.",
    );
  }
}

interface Rights {
  readonly user: string;
  readonly owner: string;
  readonly mayCreate: boolean;
  readonly isOwner: boolean;
  readonly isSuperuser: boolean;
  readonly isTemplate: boolean;
}

async function checkRights(client: Client, source: string): Promise<Rights> {
  const [rights] = await client.list<Rights>(
    `select json_build_object('user', quote_ident(rolname), 'owner', datdba::regrole, 'mayCreate', rolsuper or rolcreatedb,
       'isOwner', pg_has_role(datdba, 'usage'), 'isSuperuser', rolsuper, 'isTemplate', datistemplate)
     from pg_database, pg_roles where datname = ${literal(source)} and rolname = current_user`,
  );
  if (!rights) throw noSource(source);
  const grants = [
    !rights.mayCreate && `ALTER ROLE ${rights.user} CREATEDB;`,
    !rights.isOwner && !rights.isTemplate && `ALTER DATABASE ${identifier(source)} OWNER TO ${rights.user};`,
  ].filter(Boolean);
  if (grants.length === 0) return rights;
  throw new FixturesmithError(
    `The account ${rights.user} may not copy "${source}".\nAs a superuser, run: ${grants.join(' ')}`,
  );
}

/** A template's settings and grants are not copied with it. */
async function copySettings(client: Client, source: string, name: string): Promise<void> {
  const statements = await client.list<string>(
    `select format('select set_config(%L, %L, true); alter %s database %I set %s from current', key, substr(setting, length(key) + 2),
       case when setrole <> 0 then format('role %s in', setrole::regrole) end, ${literal(name)}, key)
     from pg_db_role_setting join pg_database d on d.oid = setdatabase, unnest(setconfig) setting, split_part(setting, '=', 1) key
     where datname = ${literal(source)}
     union all
     select format('grant %s on database %I to %s', privilege_type, ${literal(name)}, grantee::regrole)
     from pg_database, aclexplode(datacl) where datname = ${literal(source)} and grantee not in (0, datdba)`,
  );
  for (const statement of statements) {
    await client.run(statement).catch((error) => {
      const reason = messageOf(error);
      warnOnce(reason, `the private database lacks a setting of "${source}": ${reason}\nSet it in the URL's options.`);
    });
  }
}

export async function createDatabase(client: Client, source: string, name: string): Promise<void> {
  const { isSuperuser, owner } = await checkRights(client, source);
  // Copying files is the faster way, but for its checkpoints, which cost little on a server that flushes nothing.
  const copiesFiles = await client.value(
    "current_setting('fsync') = 'off' and current_setting('server_version_num')::int >= 150000",
  );
  await waitUntilUnused(client, source);
  await client
    .run(
      `create database ${identifier(name)} template ${identifier(source)} connection limit ${proofOf(name)}
       ${isSuperuser ? `owner ${owner}` : ''} ${copiesFiles ? 'strategy file_copy' : ''}`,
    )
    .catch((error) => Promise.reject(codeOf(error) === '42P04' ? notOurs(name) : error));
  await copySettings(client, source, name);
}

function judge(error: unknown) {
  const isEnded = codeOf(error) === '57P01' || messageOf(error) === 'Connection terminated unexpectedly';
  // pg's pool adds the client to the error before it reports one that it has removed.
  return !isEnded ? undefined : (error as { client?: unknown }).client ? 'recovered' : 'ended';
}

/** Ends the sessions that `from` selects in `pg_stat_activity`. Tells whether the application cannot replace one. */
export function endSessions(client: Client, from: string): Promise<boolean> {
  return hushed(judge, async () => {
    const pids = await client.list<number>(`select pid ${from}`);
    const those = `from pg_stat_activity where pid = any('{${pids}}')`;
    await client.run(`select pg_terminate_backend(pid) ${those}`);
    const deadline = clock.now() + PATIENCE;
    while (clock.now() < deadline && (await client.value(`exists(select ${those})`))) await clock.sleep(2);
  });
}

/** Ends the application's connections to a database of ours. Tells whether it cannot replace one. */
export async function disconnectAll(client: Client, name: string): Promise<boolean> {
  const others = `${sessionsIn(name)} and application_name <> ${literal(name)}`;
  return (await client.value(`exists(select ${others})`)) ? endSessions(client, others) : false;
}

/** Ends its connections, and tells whether the application cannot replace one. */
export async function dropDatabase(client: Client, name: string): Promise<boolean> {
  const owner = await ownerOf(client, name);
  if (owner === 'another') throw notOurs(name);
  if (owner === 'nobody') return false;
  // Or a pool with a minimum size would be back before the drop.
  await client.run(`alter database ${identifier(name)} allow_connections false`);
  const isLost = await disconnectAll(client, name);
  await client.run(`drop database if exists ${identifier(name)}`);
  return isLost;
}

/** A live run always has a session in its copy or, while it makes the copy, one that bears the copy's name. */
export async function dropIfDead(client: Client, name: string): Promise<boolean> {
  const isDead = await client.value(
    `exists(select from pg_database where datname = ${literal(name)} and datconnlimit = ${proofOf(name)} and pg_has_role(datdba, 'usage'))
     and not exists(select from pg_stat_activity where ${literal(name)} in (datname, application_name) and usesysid is not null)`,
  );
  if (isDead) await client.run(`drop database if exists ${identifier(name)}`);
  return isDead === true;
}
