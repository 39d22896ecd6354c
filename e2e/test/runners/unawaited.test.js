import { expect, test } from 'vitest';
import { run, scratchDir } from '../../support/index.js';

test('in Jest, a create that fails and is never awaited fails its test', async () => {
  const dir = scratchDir({
    'package.json': { jest: { transform: {} } },
    'a.test.js': `
      const { defineFactory } = require('fixturesmith');
      const { useFactories } = require('fixturesmith/jest');
      const note = defineFactory('note', {}).store({ create: () => Promise.reject(new Error('refused')), delete() {} });
      const factory = useFactories({ note });
      test('forgets await', () => { factory.note.create(); });
      test('comes after', () => new Promise((resolve) => setTimeout(resolve, 20)));`,
  });
  const { code, output } = await run('jest', dir);
  expect(output).toContain('Factory "note": it could not be stored: refused');
  expect(code).toBe(1);
});
