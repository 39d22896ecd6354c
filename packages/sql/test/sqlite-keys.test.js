/** SQLite lets any column hold any kind of value. */
import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { fromTable } from '../../clients/src/index.ts';
import { textOfFormat1 } from '../src/dialects/sqlite/syntax.ts';
import { closing, database, openScope } from './support.js';

const BYTES = Buffer.from('ff00fe80', 'hex');
const KEYS = [BYTES, Buffer.alloc(0), "X'FF00FE80'", "X' ", "'a'", 'a', '[1,2]', 0.1 + 0.2, 7n];

test.for(['binary(16)', 'uuid', 'text', 'real', 'blob', '', 'any'])(
  'each kind of key in a column of type "%s" is found by its index, and no other with it',
  async (type) => {
    const { url, outside, count } = await database(
      'sqlite',
      `create table things (k ${type} not null primary key, name text not null) ${type === 'any' ? 'strict' : ''};
      create table parts (id integer primary key, k ${type} references things on delete cascade); create table other (n)`,
    );
    const db = new Sqlite(url);
    const prepare = vi.spyOn(db, 'prepare');
    for (const [at, k] of KEYS.entries()) {
      for (const isQuick of [true, false]) {
        db.exec('delete from things');
        for (const older of KEYS.toSpliced(at, 1)) db.prepare("insert into things values (?, 'older')").run(older);
        const factory = openScope({ thing: fromTable(db, 'things') });
        await factory.thing.create({ k, name: 'ours' });
        if (!isQuick) {
          db.prepare("insert into parts (k) select k from things where name = 'ours'").run();
          await outside.exec('insert into other values (1)');
        }
        const left = [await closing(factory), await count("things where name = 'older'"), await count('things')];
        expect(left, String(k)).toEqual(['', KEYS.length - 1, KEYS.length - 1]);
      }
    }
    const deletes = prepare.mock.calls.flat().filter((text) => text.startsWith('delete from "main"'));
    const plans = deletes.flatMap((text) => db.prepare(`explain query plan ${text}`).all(text.match(/\?/g).fill('[]')));
    expect(plans.map(({ detail }) => detail).filter((detail) => /^(SCAN|SEARCH) \S*things/.test(detail))).toEqual(
      deletes.map(() => expect.stringMatching(/^SEARCH/)),
    );
  },
);

test('bytes in a part of a key are adopted and claimed', async () => {
  const { url, count } = await database('sqlite', 'create table pairs (a uuid, b int, primary key (a, b))');
  const db = new Sqlite(url);
  const insert = (b) => db.prepare('insert into pairs values (?, ?)').run(BYTES, b);
  const factory = openScope({ pair: fromTable(db, 'pairs') });
  await factory.pair.claim({ a: BYTES, b: 1 });
  for (const b of [1, 2, 3]) insert(b);
  await factory.pair.adopt({ a: BYTES, b: 2 });
  expect([await closing(factory), await count('pairs'), await count('pairs where b = 3')]).toEqual(['', 1, 1]);
});

test('a proof of 1.0 is compared with the text that 1.0 took', () => {
  const texts = ['text', 'bytes'].map((family) => textOfFormat1('t', { name: 'k', family }));
  const row = new Sqlite().prepare(`select ${texts} from (select x'41' as k) t`).raw().get();
  expect(row).toEqual(['A', "X'41'"]);
});
