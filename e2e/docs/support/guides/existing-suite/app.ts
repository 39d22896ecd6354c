import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';

const connect = (connectionString?: string) =>
  new pg.Pool({ connectionString, allowExitOnIdle: true }).on('error', () => {});

export const pool = connect(process.env.POSTGRES_URL);
export const listAdmins = async (db = pool) => (await db.query("select * from users where role = 'admin'")).rows;

export async function startApp(databaseUrl: string) {
  const db = connect(databaseUrl);
  const server = express()
    .get('/admins', async (_, response) => void response.json(await listAdmins(db)))
    .post('/teams', async (_, response) => {
      response.json((await db.query("insert into teams (name) values ('Acme') returning id")).rows[0]);
    })
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = async () => {
    server.close();
    await db.end();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}
