import { copies } from '@fixturesmith/core';
import { listCopies } from '@fixturesmith/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freshDatabaseName } from '../../../e2e/servers/run-names.js';
import { familyOf, newName } from '../src/base/names.ts';
import { privateDatabase } from '../src/index.ts';
import { ENGINES, madeFrom, withName } from './engines.js';
import { copyOf, nameOf } from './support.js';

describe.for(Object.keys(ENGINES))('%s', (kind) => {
  const engine = ENGINES[kind];
  const { add, notes } = engine;

  test('marks nest, repeat and end, and a closed copy is gone until it is opened again', async () => {
    const source = await engine.source();
    const database = privateDatabase(source);
    const { url } = database;
    expect([...copies.keys()]).toContain(nameOf(url));
    await database.close();
    expect(await madeFrom(engine, source)).toEqual([]);

    await Promise.all([database.open(), database.open(), privateDatabase(url).open()]);
    expect(await madeFrom(engine, source)).toEqual([nameOf(url)]);
    const outer = await database.mark();
    await add(url, 'suite');
    const inner = await database.mark();
    for (const body of ['test', 'late']) {
      await add(url, body);
      await inner();
      expect(await notes(url)).toEqual(['seed', 'suite']);
    }
    await outer();
    await expect(inner()).rejects.toThrow('This mark has ended');
    expect(await notes(url)).toEqual(['seed']);

    await add(url, 'left');
    await database[Symbol.asyncDispose]();
    expect(await madeFrom(engine, source, { all: true })).toEqual([]);
    await expect(outer()).rejects.toThrow('This mark has ended');
    await database.mark();
    expect([await notes(url), await notes(source)]).toEqual([['seed'], ['seed']]);
    await database.close();
    expect(listCopies().filter(({ name }) => name === nameOf(url))).toEqual([]);
  });

  test("a long name works, and another process's copy of it leads back to the source", async () => {
    const name = `${freshDatabaseName()}-É`.padEnd(61, 'x');
    const source = withName(await engine.source(), name);
    await engine.create(name);
    const theirs = withName(source, newName(familyOf(name), 'copy'));
    const { url } = await copyOf(theirs);
    expect(url).not.toBe(theirs);
    expect(await notes(url)).toEqual(['seed']);
    expect(privateDatabase(theirs).url).toBe(url);
  });

  test('a look-alike is never dropped, even under the name of the copy', async () => {
    const source = await engine.source();
    const family = familyOf(nameOf(source));
    const names = [newName(family, 'copy'), newName(family, 'kept'), nameOf(privateDatabase(source).url)].sort();
    for (const name of names) await engine.create(name);
    const database = privateDatabase(source);
    await expect(database.open()).rejects.toThrow('was not made by fixturesmith');
    await database.close();
    expect(await madeFrom(engine, source, { all: true })).toEqual(names);
    expect(await notes(database.url)).toEqual(['seed']);
  });

  test("FIXTURESMITH_KEEP keeps a test's data until a run without it", async () => {
    const source = await engine.source();
    const database = await copyOf(source);
    onTestFinished(() => vi.stubEnv('FIXTURESMITH_KEEP', ''));
    await add(database.url, 'suite');
    const restore = await database.mark();
    const ending = async (keep, failed) => {
      vi.stubEnv('FIXTURESMITH_KEEP', keep);
      await add(database.url, keep);
      return restore({ failed, test: `with ${keep}` });
    };
    expect([await ending('', true), await ending('failed', false)]).toEqual([undefined, undefined]);
    const kept = [await ending('failed', true), await ending('all', false)].map(
      (text) => /kept in \S+\/(\w+) until/.exec(text)[1],
    );
    expect(await restore()).toBeUndefined();
    expect(await notes(database.url)).toEqual(['seed', 'suite']);

    await database.close().then(database.open);
    expect(await notes(withName(source, kept[0]))).toEqual(['seed', 'suite', 'failed']);
    expect(await notes(withName(source, kept[1]))).toEqual(['seed', 'suite', 'all']);
    expect(listCopies()).toContainEqual(
      expect.objectContaining({ name: kept[0], state: 'kept', keptFor: 'with failed' }),
    );
    vi.stubEnv('FIXTURESMITH_KEEP', '');
    await database.close().then(database.open).then(database.close);
    expect([await madeFrom(engine, source, { all: true }), listCopies()]).toEqual([[], []]);
  });

  test('it works under fake timers', async () => {
    const source = await engine.source();
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const database = await copyOf(source);
    const restore = await database.mark();
    await add(database.url, 'new');
    await restore();
    expect(await notes(database.url)).toEqual(['seed']);
    await database.close();
  });
});
