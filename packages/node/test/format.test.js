import fc from 'fast-check';
import { expect, test } from 'vitest';
import { headerLine, markLine, parse, print, rowsLine } from '../src/journal/format.ts';

const heading = { place: 'p', table: 't\n"', factory: 'f', scope: 1 };
const key = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.integer(),
  fc.record({ id: fc.string() }, { noNullPrototype: true }),
);
const step = fc.record({
  keys: fc.array(key, { minLength: 1, maxLength: 4 }),
  drops: fc.array(fc.nat(), { maxLength: 3 }),
});

/** The text of a journal, and the keys that it holds after each of its lines. */
function write(steps) {
  const lines = [headerLine('run')];
  const held = [[]];
  const live = new Map();
  let next = 1;
  for (const { keys, drops } of steps) {
    lines.push(
      rowsLine(
        next,
        heading,
        keys.map((key) => ({ key })),
      ),
    );
    for (const key of keys) live.set(next++, key);
    held.push([...live.values()]);
    const dropped = [...new Set(drops.map((at) => [...live.keys()][at % live.size]))];
    lines.push(markLine('drop', dropped));
    for (const line of dropped) live.delete(line);
    held.push([...live.values()]);
  }
  return { text: lines.join(''), held };
}

test.for(['[1e300,1e300]', '[1,1e15]', '["a",2]'])('a journal that drops the range %s is damaged', (range) => {
  const rows = rowsLine(1, heading, [{ key: 1 }]);
  expect(parse(`${headerLine('run')}${rows}{"drop":[${range}]}\n${rows}`)).toMatchObject({
    entries: [],
    flaw: 'damaged',
  });
});

test('a journal cut at any point holds what its whole lines say, and survives being rewritten', () => {
  const property = (steps, cut) => {
    const { text, held } = write(steps);
    const part = text.slice(0, text.length - (cut % text.length));
    const { entries, flaw } = parse(part);
    expect(entries.map(({ key }) => key)).toEqual(held[part.split('\n').length - 2] ?? []);
    expect(flaw).toBe(part.endsWith('\n') ? undefined : 'torn');
    expect(parse(print('run', entries))).toEqual({ run: 'run', entries });
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 6 }), fc.nat(300), property), { seed: 4, numRuns: 300 });
});
