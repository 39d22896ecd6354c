/** The journals in data/format-1 were written by 1.0.0, which was then killed. They must never be made again. */
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { digest } from '@fixturesmith/core';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/paths.js';
import { fromTable } from '../../drizzle/src/index.ts';
import { database, sweep } from './support.js';

const TABLES = ['teams', 'users', 'notes', 'tags', 'logs', 'sessions', 'members', 'invoices'];
const OLDER = { teams: 1, users: 1, notes: 0, tags: 0, logs: 0, sessions: 1, members: 1, invoices: 1 };

describe.each(['postgres', 'sqlite'])('a journal of 1.0.0 on %s', (dialect) => {
  const isPostgres = dialect === 'postgres';
  const read = (ending) => readFileSync(new URL(`data/format-1/${dialect}.${ending}`, import.meta.url), 'utf8');

  /** Only what names the server, and PostgreSQL's own numbers, are replaced by those of this database. */
  async function restore() {
    const { url, outside, column, count } = await database(dialect, read('sql'));
    const [cluster] = isPostgres ? await column('select system_identifier::text from pg_control_system()') : [];
    const identity = isPostgres
      ? `postgres ${JSON.stringify([cluster, new URL(url).pathname.slice(1)])}`
      : `sqlite ${hostname()} ${url}`;
    const lines = read('jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    for (const line of lines.filter(({ place }) => place)) {
      line.place = digest(identity);
      for (const [, proof] of isPostgres ? (line.rows ?? []) : []) {
        const stamp = proof.row ?? proof;
        if (!Array.isArray(stamp)) continue;
        const [{ era, xmin }] = await outside.query(
          `select concat_ws('.', d.oid, t.tableoid, pg_relation_filenode(t.tableoid)) as era, t.xmin::text
          from ${line.table} t, pg_database d where datname = current_database() and t.ctid = '${stamp[2]}'`,
        );
        stamp.splice(0, 2, era, xmin);
      }
    }
    const dir = scratchDir();
    const file = join(dir, 'journal/00000000-00000000-00000000-4242-1000-abc.jsonl');
    mkdirSync(join(dir, 'journal'));
    writeFileSync(file, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
    utimesSync(file, 1e9, 1e9);

    const db = isPostgres ? drizzle(url) : onSqlite(url);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    vi.stubEnv('FIXTURESMITH_DIR', dir);
    onTestFinished(() =>
      Promise.all([warn.mockRestore(), vi.unstubAllEnvs(), db.$client[isPostgres ? 'end' : 'close']()]),
    );
    async function sweepAndCount() {
      const result = await sweep({ any: fromTable(db, (isPostgres ? pgTable : sqliteTable)('teams', {})) });
      const counts = {};
      for (const table of TABLES) counts[table] = await count(table);
      return { ...result, counts };
    }
    return { exec: outside.exec, sweepAndCount };
  }

  test('is swept: its rows, updated or not, their cascades, its claim and its dependents', async () => {
    const { exec, sweepAndCount } = await restore();
    await exec(`update users set name = 'Renamed' where id = 2; update notes set title = 'Edited' where id = 1;
      insert into sessions values ('new', 2); insert into members values (3, 'owner');
      insert into users (email, name, team_id) values ('claimed1234567@example.com', 'Claimed', 1);
      insert into invoices (team_id) values (3)`);
    // From here on, only the hashes in the proofs show that the updated rows are the same.
    if (isPostgres) await exec('vacuum users, notes');
    expect(await sweepAndCount()).toEqual({ deleted: 11, remaining: 0, spared: 0, problems: [], counts: OLDER });
  });

  test("leaves a stranger's row under one of its keys, and older rows that were pointed at its own", async () => {
    const { exec, sweepAndCount } = await restore();
    await exec(`delete from notes where id = 3; insert into notes (id, title, body) values (3, 'Other', 'Other');
      update members set user_id = 3; update invoices set team_id = 3`);
    const { counts, problems } = await sweepAndCount();
    expect(counts).toEqual({ ...OLDER, notes: 1, users: 2, teams: 3 });
    expect(problems.join()).toMatch(/notes 3: the row under this key is not provably/);
  });
});
