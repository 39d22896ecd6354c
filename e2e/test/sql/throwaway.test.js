import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { database } from '../../../packages/sql/test/support.js';
import { run, scratchDir } from '../../support/index.js';

const HEAD = `
  import { drizzle } from 'drizzle-orm/node-postgres';
  import { pgTable, serial } from 'drizzle-orm/pg-core';
  import { openScope, sweep } from 'fixturesmith';
  import { fromTable } from 'fixturesmith/drizzle';
  const TABLE = 'create table teams (id serial primary key)';
  function on(url) {
    const db = drizzle(url);
    db.$client.on('error', () => {});
    return [db, { team: fromTable(db, pgTable('teams', { id: serial().primaryKey() }), { dependents: true }) }];
  }`;

const script = (body, env) => run('node', scratchDir({ 'main.mjs': HEAD + body }), { args: ['main.mjs'], env });
const journalsIn = (dir) => readdirSync(join(dir, 'journal'));

test('the rows of a server that the process started are gone when it is, however its clients end', async () => {
  const { code, output, stateDir } = await script(`
    import { startPostgres } from '${new URL('../../servers/postgres.js', import.meta.url)}';
    const server = await startPostgres();
    const clients = [on(server.url), on(server.url)];
    await clients[0][0].execute(TABLE);
    const scopes = clients.map(([, factories]) => openScope(factories));
    for (const factory of scopes) await factory.team.create();
    await clients[0][0].$client.end();
    await server.close();
    for (const factory of scopes) await factory.$close();`);
  expect([code, output, journalsIn(stateDir)]).toEqual([0, '', []]);
});

test('an outage of a lasting server fails the cleanup, and the next run sweeps', async () => {
  const { url, count } = await database('postgres', 'create table teams (id serial primary key)');
  const { hostname, port } = new URL(url);
  // The way to the server breaks at the first delete.
  const proxy = createServer((client) => {
    const server = connect(port, hostname).on('error', () => {});
    server.pipe(client).on('error', () => {});
    client.on('data', (chunk) =>
      chunk.includes('delete from') ? [proxy.close(), client.destroy()] : server.write(chunk),
    );
    client.on('close', () => server.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => proxy.close());
  const through = Object.assign(new URL(url), { hostname: '127.0.0.1', port: proxy.address().port });

  const first = await script(
    `const factory = openScope(on('${through}')[1]); await factory.team.create(); await factory.$close();`,
  );
  expect([first.code, await count('teams')]).toEqual([1, 1]);
  expect(first.output).toMatch(/CleanupError: 1 of 1 record/);
  const next = await script(`const [db, factories] = on('${url}'); await sweep(factories); await db.$client.end();`, {
    FIXTURESMITH_DIR: first.stateDir,
  });
  expect([next.code, await count('teams'), journalsIn(first.stateDir)]).toEqual([0, 0, []]);
});
