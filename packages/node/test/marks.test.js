import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Marks } from '../src/marks.ts';

/** A database of labels that keeps to the contract of a private one, and objects where that is broken. */
function memoryCopy(url = 'memory') {
  const marks = [];
  const copy = {
    url,
    rows: undefined,
    open: async () => void (copy.rows ?? Object.assign(copy, { rows: [] })),
    close: async () => void Object.assign(copy, { rows: undefined }),
    async mark() {
      const mark = [...copy.rows];
      marks.push(mark);
      return async (after) => {
        expect(marks, 'the mark has ended').toContain(mark);
        marks.length = marks.indexOf(mark) + 1;
        copy.rows = [...mark];
        return after?.failed ? `kept for ${after.test}` : undefined;
      };
    },
  };
  return copy;
}

function begin(...copies) {
  const marks = new Marks();
  for (const copy of copies) marks.add(copy, false);
  return marks.begin();
}

const { suite } = fc.letrec((tie) => ({
  suite: fc.record({ isConcurrent: fc.boolean(), children: fc.array(tie('node'), { minLength: 1, maxLength: 4 }) }),
  node: fc.oneof({ maxDepth: 3 }, fc.record({ turns: fc.nat(30), writesLate: fc.boolean() }), tie('suite')),
}));

test('nothing that runs loses a write, and what runs alone sees only those of its suites', async () => {
  const property = fc.asyncProperty(suite, fc.array(fc.nat(40), { minLength: 1 }), async (top, delays) => {
    const copy = memoryCopy();
    let count = 0;
    const pause = async (turns = delays[count % delays.length]) => {
      for (let turn = 0; turn < turns; turn++) await undefined;
    };
    async function run(node, span, above, overlaps) {
      await span.ready;
      if (!overlaps) expect(copy.rows).toEqual(above);
      const own = [...above, ++count];
      copy.rows.push(count);
      const child = async (next) => {
        await pause();
        await run(next, span.enter(), own, overlaps || node.isConcurrent);
      };
      if (node.isConcurrent) await Promise.all(node.children.map(child));
      else for (const next of node.children ?? []) await child(next);
      await pause(node.turns);
      expect(copy.rows).toEqual(expect.arrayContaining(own));
      expect((await span.leave()).error).toBeUndefined();
      if (node.writesLate) copy.rows.push('late');
    }
    await run(top, begin(copy), [], false);
    expect(copy.rows).toBeUndefined();
  });
  await fc.assert(property, { seed: 16, numRuns: 200 });
});

test("a failed test's data is kept once the tests beside it have ended, in every database", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const file = begin(memoryCopy('a'), memoryCopy('b'));
  const alone = file.enter();
  await alone.ready;
  expect((await alone.leave({ failed: true, test: 'one' })).report()).toBe('fixturesmith: kept for one\nkept for one');

  const [failing, passing] = [file.enter(), file.enter()];
  await passing.ready;
  expect((await failing.leave({ failed: true, test: 'two' })).report()).toBeUndefined();
  expect((await passing.leave({ failed: false, test: 'three' })).report()).toBeUndefined();
  expect(warn.mock.calls).toEqual([['fixturesmith: kept for two'], ['fixturesmith: kept for two']]);
  warn.mockRestore();
});

test('after a restore that fails, no test begins until one succeeds', async () => {
  const copy = memoryCopy();
  const { mark } = copy;
  let isLocked = true;
  copy.mark = () => mark().then((restore) => () => (isLocked ? Promise.reject(new Error('locked')) : restore()));
  const file = begin(copy);
  const first = file.enter();
  await first.ready;
  copy.rows.push('first');
  expect((await first.leave()).error.message).toBe('locked');

  const [second, beside] = [file.enter(), file.enter()];
  for (const span of [second, beside]) await expect(span.ready).rejects.toThrow('locked');
  await Promise.all([second.leave(), beside.leave()]);
  isLocked = false;
  await file.enter().ready;
  expect(copy.rows).toEqual([]);
});

test('only a private database is taken, and only before tests begin', () => {
  const marks = new Marks();
  expect(() => marks.add('postgres://app:hunter2@db/app', false)).toThrow(/^useDatabase got a string.\nPass what/);
  marks.add(memoryCopy(), false);
  marks.add(memoryCopy(), true);
  expect(() => marks.add(memoryCopy('another'), true)).toThrow('too late to cover every test');
});
