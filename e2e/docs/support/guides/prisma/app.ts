import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';

export async function startApp(connectionString: string) {
  const db = new pg.Pool({ connectionString });
  const server = express()
    .get('/users', async (_, response) => void response.json((await db.query('select email from "User"')).rows))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, stop: () => db.end().finally(() => server.close()) };
}
