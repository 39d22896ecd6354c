import { expect, onTestFinished, test, vi } from 'vitest';
import { privateDatabase } from '../../src/index.ts';
import { ENGINES, madeFrom } from '../engines.js';
import { copyOf, nameOf } from '../support.js';
import { connectionOf, query } from './support.js';

const engine = ENGINES.MySQL;

test('a missing source is named, and so is a missing right, with the statement that grants it', async () => {
  const source = await engine.source();
  await expect(privateDatabase(`${source}_typo`).open()).rejects.toThrow('There is no database');
  const username = nameOf(source).slice(-20);
  const user = `'${username}'@'%'`;
  await query(
    source,
    `create user ${user} identified by 'hunter2'; grant select, show view, trigger on ${nameOf(source)}.* to ${user}`,
  );
  onTestFinished(() => query(source, `drop user ${user}`));
  const url = Object.assign(new URL(source), {
    username,
    password: 'hunter2',
    search: 'allowPublicKeyRetrieval=true',
  }).href;
  const { message } = await privateDatabase(url)
    .open()
    .catch((error) => error);
  expect(message).toContain('GRANT ALL');
  await query(source, message.split('run: ')[1].replace('<account>', user));

  const database = await copyOf(url);
  const restore = await database.mark();
  await query(database.url, 'delete from notes');
  await restore();
  expect(await engine.notes(database.url)).toEqual(['seed']);
});

test('a procedure whose dynamic SQL names the source gets a warning', async () => {
  const source = await engine.source();
  const procedure = (name, table) =>
    `create procedure ${name}() begin prepare s from 'delete from ${table}'; execute s; end`;
  await query(source, `${procedure('named', `\`${nameOf(source)}\`.notes`)}; ${procedure('bare', 'notes')}`);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await copyOf(source);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"named" names .* can write to the source/)]]);
});

test('if our own connection is ended, a restore says so and the copy is still dropped', async () => {
  const source = await engine.source();
  const database = await copyOf(source);
  const restore = await database.mark();
  const [{ id }] = await query(source, `select is_used_lock('${nameOf(database.url)}') as id`);
  await query(source, `kill ${id}; do sleep(0.1)`);
  await expect(restore()).rejects.toThrow('marks was ended');
  await database.close();
  expect(await madeFrom(engine, source)).toEqual([]);
});

test('a late transaction is waited for; one left open is reported, and then ended', async () => {
  const database = await copyOf(await engine.source());
  const [writer, idle] = [await connectionOf(database.url), await connectionOf(database.url)];
  const restore = await database.mark();
  await writer.query("begin; insert into notes (body) values ('late')");
  await Promise.all([restore(), writer.query("do sleep(0.05); insert into notes (body) values ('later'); commit")]);
  await idle.query("insert into notes (body) values ('next')");
  expect((await idle.query('select id from notes order by id'))[0]).toEqual([{ id: 1 }, { id: 2 }]);
  await restore();

  await writer.query("begin; update notes set body = 'edited'");
  await expect(restore()).rejects.toThrow('a transaction is still open.\nCommit it');
  await database.mark();
  expect((await idle.query('select body from notes'))[0]).toEqual([{ body: 'seed' }]);
});
