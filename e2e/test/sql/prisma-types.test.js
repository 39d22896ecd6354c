import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../support/index.js';
import { generatePrisma } from '../conformance/harness.js';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

test('a Prisma definition infers its types from the generated client', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
  };
  const dir = await generatePrisma(read('../../../packages/prisma/test/shop.prisma'), {
    'types.ts': read('prisma-types.ts'),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['types.ts'] }),
  });
  expect(await run('tsc', dir)).toMatchObject({ code: 0, output: '' });
});
