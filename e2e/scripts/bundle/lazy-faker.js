import { resolve } from 'node:path';

const eager = resolve('packages/core/src/base/english.ts');
const lazy = resolve('packages/node/src/english.ts');

/** Core imports faker outright, as a browser must. Under Node, a twin of that module loads it on first use. */
export const lazyFaker = () => ({
  name: 'lazy-faker',
  resolveId: (source, importer) => (importer && resolve(importer, '..', source) === eager ? lazy : null),
});
