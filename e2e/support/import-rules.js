import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { circlesIn } from './circles.js';

const RUNNER = ['node', 'core'];
const SQL_STORE = ['sql', 'values', 'core'];

/** For each package, the workspace packages that its source may import. */
const MAY_IMPORT = {
  core: [],
  node: ['core'],
  vitest: RUNNER,
  playwright: RUNNER,
  jest: RUNNER,
  mocha: RUNNER,
  database: ['node', 'core'],
  values: ['core'],
  mongoose: ['values', 'core'],
  sql: ['values', 'core'],
  drizzle: SQL_STORE,
  prisma: SQL_STORE,
  sequelize: SQL_STORE,
  typeorm: SQL_STORE,
  clients: SQL_STORE,
  'factory-girl': ['node', 'core'],
};

/** The folders of these packages, in the order of a record's way. Each may import only those before it. */
const LAYERS = {
  core: [
    'base',
    'types',
    'contracts',
    'definition',
    'records',
    'stores',
    'ledger',
    'cleanup',
    'scope',
    'factory',
    'entries',
  ],
  sql: ['catalogue', 'rules', 'dialects', 'spare', 'ownership', 'merged', 'store', 'schema'],
  'factory-girl': ['adapters', 'definitions', 'scope', 'binding', 'api'],
};

function objectionToLayer(name, source, file, target) {
  const [from, to] = [file, target].map((path) => dirname(relative(source, path)).split(sep)[0]);
  const layers = LAYERS[name];
  if (layers === undefined || from === '.' || to === '.') return undefined;
  if (!layers.includes(from)) return `${from}/ has no place among the layers in e2e/support/import-rules.js`;
  return layers.indexOf(to) > layers.indexOf(from) ? `${to}/ is a later layer than ${from}/` : undefined;
}

/** factory-girl's adapters write through these two stores, and need neither schema reader. */
const BORROWED = { 'factory-girl': ['mongoose/src/store/index.ts', 'sequelize/src/store/index.ts'] };

/** Each runner and database library is known to one package. */
const LIBRARIES = {
  vitest: /^(vitest|@vitest)(\/|$)/,
  playwright: /^(@playwright\/|playwright)/,
  jest: /^(@jest\/|jest)/,
  mocha: /^mocha(\/|$)/,
  mongoose: /^(mongoose|mongodb|bson)(\/|$)/,
  drizzle: /^drizzle-orm(\/|$)/,
  prisma: /^@prisma\//,
  sequelize: /^sequelize(\/|$)/,
  typeorm: /^typeorm(\/|$)/,
  clients: /^(knex|kysely)(\/|$)/,
};

function objection(name, source, file, specifier) {
  if (specifier.startsWith('.')) {
    const target = resolve(dirname(file), specifier);
    const borrowed = BORROWED[name]?.some((path) => target === resolve(source, '../..', path));
    if (target.startsWith(source + sep)) return objectionToLayer(name, source, file, target);
    return borrowed ? undefined : 'it is outside the package';
  }
  if (/^(@fixturesmith\/|fixturesmith(\/|$))/.test(specifier)) {
    const allowed = MAY_IMPORT[name].map((other) => `@fixturesmith/${other}`);
    return allowed.includes(specifier) ? undefined : `${name} may import ${allowed.join(', ') || 'no other package'}`;
  }
  if (name === 'core' && isBuiltin(specifier)) return 'core has to run in a browser';
  const owner = Object.keys(LIBRARIES).find((other) => LIBRARIES[other].test(specifier));
  return owner && owner !== name ? `only ${owner} may know it` : undefined;
}

function checkPackage(packagesDir, name) {
  if (!MAY_IMPORT[name]) return [`${name} has no rule. Give it one in e2e/support/import-rules.js.`];
  const source = join(packagesDir, name, 'src');
  const files = readdirSync(source, { recursive: true }).filter((file) => /\.[cm]?[jt]s$/.test(file));
  const imports = files
    .map((file) => join(source, file))
    .flatMap((file) =>
      ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles.map(({ fileName }) => [file, fileName]),
    );
  const objections = imports.flatMap(([file, specifier]) => {
    const reason = objection(name, source, file, specifier);
    return reason ? `${relative(packagesDir, file)} imports ${specifier}: ${reason}.` : [];
  });
  const edges = imports
    .filter(([, specifier]) => specifier.startsWith('.'))
    .map(([file, specifier]) => [file, resolve(dirname(file), specifier)].map((path) => relative(packagesDir, path)));
  return [...objections, ...circlesIn(edges).map((circle) => `These import each other: ${circle.join(' -> ')}.`)];
}

/** The imports, of types too, that point the wrong way. The benchmarks are not published, and may import anything. */
export const wrongImports = (packagesDir) =>
  readdirSync(packagesDir)
    .filter((name) => name !== 'bench' && existsSync(join(packagesDir, name, 'src')))
    .flatMap((name) => checkPackage(packagesDir, name));
