import { Clues } from '@fixturesmith/values';
import { Mongoose } from 'mongoose';
import { expect, test } from 'vitest';
import { compilers, load } from '../../values/test/compilers.js';
import { isPure } from '../src/code/purity.ts';
import { fromModel } from '../src/index.ts';
import { isAsync } from '../src/shape/functions.ts';

const source = `
  import { hash, lobby, Kind, LEVELS } from 'app';
  class Refusal extends Error {
    constructor(message) { super(message); this.status = 400; }
  }
  async function declared() {
    if (!this.a) throw new Error('No a');
  }
  export const hooks = {
    joins() { lobby.join(this.a); },
    async hashes(next) {
      const doc = this;
      if (doc.isModified('b')) doc.b = await hash(doc.b);
      try { doc.c = await hash(doc.a); } catch (error) { return next(error); }
      next();
    },
    guards() {
      const { a, b } = this;
      this.c = hash(a?.trim() ?? '', typeof b === 'string' ? b.trim() : '');
    },
    async insists() {
      await hash('x');
      if (this.kind === Kind.Text && !this.b) throw new Refusal('No b');
      if (this.kind !== Kind.Text && !this.c) throw new Refusal('No c');
    },
    async loops() {
      for (const row of this.rows) await hash(row.price * 2);
      if (this.rows.length < 3) throw new Error(\`Only \${this.rows.length}\`);
    },
    sums() {
      let total = 0;
      for (const row of [...this.rows]) total += row.price;
      if (!LEVELS.includes(this.kind) || !(total > 0)) throw new Refusal('Free');
    },
    declared,
  };
  export const isCode = (value) => /^[A-Z]{3}$/.test(value) && value !== 'ABC';
  export const isFree = async (value) => !(await hash(value));
`;

// Whether each hook is pure, and the optional paths that a record gets for it.
const expected = {
  joins: [false, 'a'],
  hashes: [false, 'a'],
  guards: [false, ''],
  insists: [false, 'b'],
  loops: [false, 'rows: 3 priced'],
  sums: [true, 'rows: 1 priced'],
  declared: [true, 'a'],
};

test.for(Object.entries(compilers))('code reads the same after %s', async ([tool, compile]) => {
  const calls = [];
  const note = (value) => calls.push(value);
  const imports = { hash: note, lobby: { join: note }, Kind: { Text: 'text' }, LEVELS: ['text'] };
  // A helper for spreading is known by its name, which a minifier takes away.
  const text = tool.includes('minifier after') ? source.replace('[...this.rows]', 'this.rows') : source;
  const { hooks, isCode, isFree } = await load(text, compile, imports);
  const { Schema, model } = new Mongoose();
  const read = Object.entries(hooks).map(([name, hook]) => {
    const fields = { a: String, b: String, c: String, kind: { type: String, default: 'text' } };
    const schema = new Schema({ ...fields, rows: [{ price: Number }] }, { autoCreate: false }).pre('save', hook);
    const doc = fromModel(model(name, schema, name, { overwriteModels: true })).build();
    const priced = doc.rows.filter(({ price }) => price > 0).length;
    const filled = [...['a', 'b', 'c'].filter((key) => doc[key]), ...(priced ? [`rows: ${priced} priced`] : [])];
    return [name, [isPure(hook, schema), filled.join()]];
  });
  expect(Object.fromEntries(read)).toEqual(expected);
  expect(calls).toEqual([]);
  expect([isAsync(isCode), isAsync(isFree)]).toEqual([false, true]);
  expect(new Clues([isCode])).toMatchObject({ patterns: [/^[A-Z]{3}$/], strings: ['ABC'], numbers: [3] });
});
