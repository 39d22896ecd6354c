import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';

async function query(url: string | undefined, text: string, values: string[] = []): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

export const addNote = (text: string) =>
  query(process.env.POSTGRES_URL, 'insert into notes (text) values ($1)', [text]);

export const listNotes = (url = process.env.POSTGRES_URL) => query(url, 'select id, text from notes order by id');

export async function startServer(databaseUrl: string) {
  const server = express()
    .get('/notes', async (_, response) => void response.json(await listNotes(databaseUrl)))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: async () => void server.close() };
}
