import { dropMongoDatabases, startMongo } from './mongo.js';
import { dropMysqlDatabases, startMariadb, startMysql } from './mysql.js';
import { dropPostgresDatabases, startPostgres } from './postgres.js';
import { randomId } from './run-names.js';

async function provideMongo() {
  const own = process.env.MONGODB_URI;
  const { uri, close } = own ? { uri: own, close: () => dropMongoDatabases(own) } : await startMongo();
  process.env.E2E_MONGO_SERVER = uri;
  return close;
}

async function providePostgres() {
  const own = process.env.POSTGRES_URL;
  const { url, close } = own ? { url: own, close: () => dropPostgresDatabases(own) } : await startPostgres();
  process.env.E2E_POSTGRES_SERVER = url;
  return close;
}

async function provideMysql() {
  const { MYSQL_URL: own, MYSQL_VERSION: version } = process.env;
  const start = version ? startMysql : startMariadb;
  const { url, close } = own ? { url: own, close: () => dropMysqlDatabases(own) } : await start(version);
  process.env.E2E_MYSQL_SERVER = url;
  return close;
}

/**
 * Makes `freshMongoUri`, `freshPostgresUrl` and `freshMysqlUrl` work in this process and its children. The function
 * that it returns stops the servers or, on the user's own servers, drops the run's databases.
 */
export async function startServers({ postgres = true, mysql = true } = {}) {
  process.env.E2E_RUN_ID = randomId();
  const results = await Promise.allSettled([
    provideMongo(),
    postgres ? providePostgres() : undefined,
    mysql ? provideMysql() : undefined,
  ]);
  let stopping;
  const stop = () => (stopping ??= Promise.all(results.map(({ value: close }) => close?.())));
  const failure = results.find(({ status }) => status === 'rejected');
  if (!failure) return stop;
  await stop();
  throw failure.reason;
}
