import { expect, test } from 'vitest';
import { run, scratchDir } from '../../../e2e/support/index.js';

/** Builds from a schema with no code, and then from one whose hook has a side effect and a rule in its module. */
const program = `
  const joined = [];
  const lobby = { join: (room) => joined.push(room) };
  const Kind = { Private: 'private' };
  const build = (schema) => fromSchema(schema).build();
  const fields = { room: { type: String, required: true, trim: true }, kind: { type: String, default: 'private' }, pin: String };
  build(new mongoose.Schema(fields, { timestamps: true }));
  const early = isLoaded();
  const { pin } = build(new mongoose.Schema(fields).pre('validate', function () {
    lobby.join(this.room);
    if (this.kind === Kind.Private && !this.pin) throw new Error('No pin');
  }));
  console.log('result', JSON.stringify({ early, late: isLoaded(), joined, pin: typeof pin }));
`;
const isLoaded = `const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('acorn.cjs'));`;
const required = `const { fromSchema } = require('fixturesmith/mongoose'); const mongoose = require('mongoose'); ${isLoaded}`;

test.concurrent.for([
  [
    'an ES module',
    'a.mjs',
    `import { createRequire } from 'node:module';
     import { fromSchema } from 'fixturesmith/mongoose';
     import mongoose from 'mongoose';
     const require = createRequire(import.meta.url); ${isLoaded} ${program}`,
  ],
  ['CommonJS', 'a.cjs', required + program],
  ['Jest', 'a.test.cjs', `${required} test('builds', () => { ${program} });`],
])('the built package loads its parser only when there is code to read, in %s', async ([name, file, text]) => {
  const dir = scratchDir({ [file]: text, 'jest.config.json': { transform: {}, testMatch: ['**/*.test.cjs'] } });
  const { output } = await (name === 'Jest' ? run('jest', dir, { args: ['-i'] }) : run('node', dir, { args: [file] }));
  expect(output).toContain('result {"early":false,"late":true,"joined":[],"pin":"string"}');
});
