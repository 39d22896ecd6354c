// The worker's private database. After the test called "writes late", a write lands just when it has been restored.
import { privateDatabase } from 'fixturesmith/database';
import pg from 'pg';
import { note } from './notes.js';

const copy = privateDatabase(process.env.DATABASE_URL);
process.env.DATABASE_URL = copy.url;

async function writeLate() {
  const client = new pg.Client(copy.url);
  await client.connect();
  await client.query("insert into items (label) values ('late')");
  await client.end();
  note('wrote late');
}

export const database = {
  ...copy,
  open: () => copy.open().then(() => note('opened', new URL(copy.url).pathname.slice(1))),
  async mark() {
    const restore = await copy.mark();
    return async (after) => {
      const sentence = await restore(after);
      if (after?.test.endsWith('writes late')) await writeLate();
      return sentence;
    };
  },
};
