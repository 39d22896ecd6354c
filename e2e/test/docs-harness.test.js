import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExamples } from '../docs/harness/examples.js';
import { readPage } from '../docs/harness/page.js';
import { scratchDir } from '../support/index.js';

const block = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
const read = (...parts) =>
  readPage(join(scratchDir({ 'page.md': parts.join('\n'), 'other.md': '## The `$keep()` call' }), 'page.md'));

test('blocks of one name make one file', () => {
  const marker = '<!-- example: a.ts -->';
  expect(read(marker, block('ts', 'one'), 'Text.\n', marker, block('ts', 'two'), block('sh', 'ls'))).toEqual({
    examples: { 'a.ts': 'one\ntwo\n' },
    problems: [],
  });
});

test('an unmarked block and a stray marker are reported', () => {
  expect(read('<!-- example: a.ts -->', 'Text.\n', block('js', 'one'), '- ```ts\n  two\n  ```').problems).toEqual([
    'No block after <!-- example: a.ts -->',
    expect.stringMatching(/^No <!-- example.*: one$/),
    expect.stringMatching(/^No <!-- example.*: two$/),
  ]);
});

test('links to missing files and headings are reported', () => {
  const sound = '[a](other.md#the-keep-call) [b](https://example.com/x) `[c](code.md)`';
  expect(read(sound, '[d](gone.md) ![e](gone.png) [f](other.md#gone) [g](#gone)').problems).toEqual(
    ['gone.md', 'gone.png', 'other.md#gone', '#gone'].map((link) => `Broken link: ${link}`),
  );
});

test('a page fails for its own type errors and failing examples, in every runner', { timeout: 180_000 }, async () => {
  const failing = (name) => `test('a', () => { throw new Error('broke in ' + '${name}'); });`;
  const { typeErrors, failures } = await checkExamples({
    'sound.md': { examples: { 'a.test.ts': "import { test } from 'vitest'; test('a', () => {});" } },
    'broken.md': {
      examples: {
        'a.ts': 'export const count: number = null;',
        'a.test.ts': `import { test } from 'vitest'; ${failing('Vitest')}`,
        'a.spec.ts': `import { test } from '@playwright/test'; ${failing('Playwright')}`,
        'a.jest.test.ts': failing('Jest'),
        'a.script.ts': `const test = (_: string, body: () => void) => body(); ${failing('Node')}`,
      },
    },
  });
  expect([typeErrors('sound.md'), await failures('sound.md')]).toEqual([[], []]);
  expect(typeErrors('broken.md')).toEqual([expect.stringContaining('TS2322')]);
  expect(await failures('broken.md')).toEqual(
    ['Vitest', 'Playwright', 'Jest', 'Node'].map((name) => expect.stringContaining(`broke in ${name}`)),
  );
});
