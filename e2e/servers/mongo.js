import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findMongod } from './mongod-binary.js';
import { freePort, LOOPBACK, startServer } from './process.js';
import { freshDatabaseName, runPrefix, runSetting } from './run-names.js';

/** Calls `use` with the database that `uri` names, over a connection of its own. */
export async function withMongo(uri, use) {
  const { MongoClient } = await import('mongodb');
  const client = await MongoClient.connect(uri);
  try {
    return await use(client.db());
  } finally {
    await client.close();
  }
}

async function initiateReplicaSet(db) {
  await db.admin().command({ replSetInitiate: {} });
  while (!(await db.admin().command({ hello: 1 })).isWritablePrimary) await sleep(25);
}

/**
 * A private MongoDB, with fail points enabled: `{ uri, port, stop, start, restart, close }`. `stop` and `start` keep the
 * port and the data; `close` ends it for good. `replicaSet: true` allows transactions. With
 * `auth: true` it asks for a login, once its first user has been made.
 */
export async function startMongo({ replicaSet = false, auth = false } = {}) {
  const command = await findMongod();
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-mongo-'));
  const args = [
    ...['--dbpath', dir, '--bind_ip', LOOPBACK, '--port', String(port), '--wiredTigerCacheSizeGB', '1'],
    ...['--setParameter', 'enableTestCommands=1', '--setParameter', 'diagnosticDataCollectionEnabled=false'],
    ...(process.platform === 'win32' ? [] : ['--nounixsocket']),
    ...(auth ? ['--auth'] : []),
    ...(replicaSet ? ['--replSet', 'test'] : []),
  ];
  const server = await startServer({
    command,
    args,
    dir,
    finalSignal: 'SIGKILL',
    readyText: 'Waiting for connections',
  });
  const uri = `mongodb://${LOOPBACK}:${port}/test${replicaSet ? '?directConnection=true' : ''}`;
  if (replicaSet) await withMongo(uri, initiateReplicaSet);
  return { ...server, uri, port, restart: () => server.stop().then(server.start) };
}

/** `uri` with another database. It may list several hosts, which `URL` cannot parse. */
export function withDatabase(uri, name) {
  const parts = /^(mongodb(?:\+srv)?:\/\/[^/?]+)\/?([^?]*)\??(.*)$/.exec(uri);
  if (!parts) throw new Error('MONGODB_URI is not a connection string. Give it as mongodb://host:port.');
  const [, server, database, query] = parts;
  // Credentials are checked against the URI's database, unless authSource names one.
  const losesAuthSource = server.includes('@') && !/(^|&)authSource=/i.test(query);
  const options = [query, losesAuthSource && `authSource=${database || 'admin'}`].filter(Boolean).join('&');
  return `${server}/${name}${options && `?${options}`}`;
}

/** The URI of a new, empty database, which is gone after the run. */
export const freshMongoUri = () => withDatabase(runSetting('E2E_MONGO_SERVER'), freshDatabaseName());

export function dropMongoDatabases(uri) {
  return withMongo(uri, async (db) => {
    const { databases } = await db.admin().listDatabases({ nameOnly: true, authorizedDatabases: true });
    for (const { name } of databases) if (name.startsWith(runPrefix())) await db.client.db(name).dropDatabase();
  });
}
