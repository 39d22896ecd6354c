import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { writeFiles } from '../../../e2e/support/index.js';
import { project } from './support.js';

const draw = (count) => `
  const { defineFactory } = await import('fixturesmith');
  const item = defineFactory('item', { seq: ({ seq }) => seq });
  console.log(JSON.stringify(openScope({ item }).item.buildMany(${count}).map(({ seq }) => seq)));`;

async function numbers(app, count) {
  const { stdout, stderr } = await app.script(draw(count));
  return Object.assign(JSON.parse(stdout), stderr && { stderr });
}

describe.concurrent('seq', () => {
  test('is unique among processes that race for a new directory, and in later runs', async ({ expect }) => {
    const app = project();
    const racing = await Promise.all(Array.from({ length: 6 }, () => numbers(app, 3000)));
    const all = [...racing.flat(), ...(await numbers(app, 10))];
    expect(new Set(all).size).toBe(18_010);
    expect(all.every((seq) => Number.isInteger(seq) && seq > 0 && seq < 2 ** 31)).toBe(true);
    expect([readdirSync(app.state), readdirSync(join(app.state, 'seq')).length]).toEqual([['seq'], 1]);
  });

  test('starts somewhere else in each directory', async ({ expect }) => {
    const [[a], [b]] = await Promise.all([numbers(project(), 1), numbers(project(), 1)]);
    expect(a).not.toBe(b);
  });

  test('wraps round below 2^31', async ({ expect }) => {
    const app = project();
    writeFiles(app.state, { [`seq/v1-${2 ** 31 - 2}`]: '' });
    expect(await numbers(app, 4)).toEqual([2 ** 31 - 2, 2 ** 31 - 1, 1, 2]);
  });

  test('starts again when the lease was deleted', async ({ expect }) => {
    const app = project();
    mkdirSync(join(app.state, 'seq'), { recursive: true });
    expect((await numbers(app, 1)).stderr).toBeUndefined();
    expect(readdirSync(join(app.state, 'seq'))).toHaveLength(1);
  });

  test('leaves a lease of a newer format alone, with one warning', async ({ expect }) => {
    const app = project();
    writeFiles(app.state, { 'seq/v2-5': '' });
    const drawn = await numbers(app, 200);
    expect([new Set(drawn).size, readdirSync(join(app.state, 'seq'))]).toEqual([200, ['v2-5']]);
    expect(drawn.stderr.match(/newer fixturesmith/g)).toHaveLength(1);
  });
});
