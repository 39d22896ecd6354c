/** Two generated projects with the same models and the same calls, each checked by `tsc`. */

import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchDir } from '../../../../e2e/support/index.js';
import { interleave, mapValues, sized, succeeded } from '../measure.js';
import { amount, atMostTimes } from '../results.js';

const FACTORIES = sized(200, 3);

/** A type and a value, where `N` stands for the record's number. */
const KINDS = [
  ['string', "'text ' + N"],
  ['string', "'text'"],
  ['number', '7'],
  ['boolean', 'true'],
  ["'draft' | 'open' | 'closed'", "'open'"],
  ['string[]', "['a', 'b']"],
  ['Date', 'new Date(0)'],
  ['string | null', 'null'],
  ['{ street: string; zip: number }', "{ street: 'Main', zip: 1 }"],
];

/** With `id` and `parent`, 20 fields. Their names differ between models, so that no work is shared by accident. */
const fieldsOf = (n) => Array.from({ length: 18 }, (_, at) => [`m${n}f${at}`, ...KINDS[at % KINDS.length]]);
const parentOf = (n) => Math.floor((n - 1) / 2);

const DIALECTS = {
  fixturesmith: {
    header: "import { defineFactory, ref } from 'fixturesmith';",
    numbered: (value) => `({ seq }) => ${value.replace('N', 'seq')}`,
    parent: (factory) => `ref(${factory})`,
    define: (n, fields) => `defineFactory<Model${n}>('model${n}', { ${fields} }).trait('off', { m${n}f3: false })`,
    variant: (n) => `factory${n}.with('off')`,
    list: 'buildMany',
  },
  fishery: {
    header: "import { Factory } from 'fishery';",
    numbered: (value) => value.replace('N', 'sequence'),
    parent: (factory) => `${factory}.build()`,
    define: (n, fields) => `Factory.define<Model${n}>(({ sequence }) => ({ ${fields} }))`,
    variant: (n) => `factory${n}.params({ m${n}f3: false })`,
    list: 'buildList',
  },
};

function moduleOf(n, { header, numbered, parent, define, variant, list }) {
  const up = parentOf(n);
  const fields = [['id', 'number', 'N'], ...fieldsOf(n)];
  const values = fields.map(([name, , value]) => `${name}: ${/\bN\b/.test(value) ? numbered(value) : value}`);
  return `${header}
${n > 0 ? `import { factory${up}, type Model${up} } from './model${up}.js';` : ''}
export interface Model${n} {
  ${fields.map(([name, type]) => `${name}: ${type};`).join('\n  ')}
  parent: ${n > 0 ? `Model${up}` : 'null'};
}
export const factory${n} = ${define(n, [...values, `parent: ${n > 0 ? parent(`factory${up}`) : 'null'}`].join(', '))};
export const one: Model${n} = factory${n}.build({ m${n}f1: 'other', m${n}f8: { zip: 2 } });
export const many: Model${n}[] = ${variant(n)}.${list}(3, { m${n}f4: 'closed' });
${n === FACTORIES - 1 ? `// @ts-expect-error\nfactory${n}.build({ m${n}f2: 'not a number' });` : ''}`;
}

function project(dialect) {
  const modules = Array.from({ length: FACTORIES }, (_, n) => [`model${n}.ts`, moduleOf(n, dialect)]);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'NodeNext',
    lib: ['ESNext'],
    types: [],
  };
  const dir = scratchDir({ ...Object.fromEntries(modules), 'tsconfig.json': { compilerOptions } });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(
    realpathSync(join(import.meta.dirname, '../../node_modules/fishery')),
    join(dir, 'node_modules/fishery'),
    'junction',
  );
  return dir;
}

export async function types() {
  const sampler = (dialect) => {
    const dir = project(dialect);
    return async () => {
      const { stdout } = await succeeded(run('tsc', dir, { args: ['--extendedDiagnostics'] }));
      const read = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(stdout)[1]);
      return { total: read('Total time'), check: read('Check time'), instantiations: read('Instantiations') };
    };
  };
  const medians = await interleave(mapValues(DIALECTS, sampler), { rounds: 5, warmUp: 0 });
  return {
    work: `\`tsc\` on ${FACTORIES} factories of 20 fields, each with a parent, a trait and two calls`,
    figures: Object.entries(medians).map(
      ([name, { total, check, instantiations }]) =>
        `${name} ${amount(total, 's')} (checker ${amount(check, 's')}, ${amount(instantiations, 'instantiations')})`,
    ),
    checks: [atMostTimes(2, 'the time of fishery', medians.fixturesmith.total / medians.fishery.total)],
  };
}
