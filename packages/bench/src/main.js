import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import {
  freshMongoUri,
  freshMysqlUrl,
  freshPostgresUrl,
  withMongo,
  withMysql,
  withPostgres,
} from '../../../e2e/servers/index.js';
import { run, scratchDir } from '../../../e2e/support/index.js';
import { e2eDir } from '../../../e2e/support/paths.js';
import { withSession } from '../../../e2e/support/session.js';
import { succeeded } from './measure.js';
import { asMarkdown, asText, hardware, summary } from './report.js';
import { ROWS } from './rows.js';

const HELP = `Usage: npm run bench -- [row ...] [options]

Rows, all by default. A name that ends in a dash, such as create-, picks all that begin so.
  ${Object.keys(ROWS).join(' ')}

Options:
  --markdown      print the table and the hardware line of docs/benchmarks.md
  --json          print the results as JSON
  --rounds N      take N samples of each contender
  --cpu           count CPU time, not time on the clock, in every row but types: for a busy machine
  --cpu-prof DIR  write a V8 profile of each row to DIR
  --quick         tiny sizes: checks that the benchmark works, and measures nothing`;

const FLAG = { type: 'boolean' };
const VALUE = { type: 'string' };

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { markdown: FLAG, json: FLAG, cpu: FLAG, quick: FLAG, help: FLAG, rounds: VALUE, 'cpu-prof': VALUE },
  });
  const all = Object.keys(ROWS);
  const names = positionals.flatMap((wanted) => {
    const found = all.filter((name) => (wanted.endsWith('-') ? name.startsWith(wanted) : name === wanted));
    if (found.length === 0) throw new Error(`There is no row "${wanted}".`);
    return found;
  });
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a count.');
  return { ...values, rounds: values.rounds && Number(values.rounds), names: names.length > 0 ? names : all };
}

/** The rows import the built package by its name, as users do. */
function installPackage() {
  const installed = join(import.meta.dirname, '../node_modules/fixturesmith');
  rmSync(installed, { recursive: true, force: true });
  cpSync(join(e2eDir, 'node_modules/fixturesmith'), installed, { recursive: true });
}

async function measureRow(name, { cpu, quick, rounds, 'cpu-prof': profiles }) {
  const dir = scratchDir();
  const profiling = profiles
    ? ['--cpu-prof', '--cpu-prof-dir', resolve(profiles), `--cpu-prof-name=${name}.cpuprofile`]
    : [];
  await succeeded(
    run('node', dir, {
      nodeArgs: ['--expose-gc', ...profiling],
      args: [join(import.meta.dirname, 'row.js'), name, 'result.json'],
      env: { BENCH_SETTINGS: JSON.stringify({ cpu, quick, rounds }), MONGODB_URI: freshMongoUri() },
      timeout: 3_600_000,
    }),
  );
  return JSON.parse(readFileSync(join(dir, 'result.json'), 'utf8'));
}

async function serverVersions() {
  const mongo = await withMongo(freshMongoUri(), (db) => db.admin().serverInfo());
  const { rows } = await withPostgres(await freshPostgresUrl(), (client) => client.query('show server_version'));
  const [[{ version }]] = await withMysql(await freshMysqlUrl(), (client) =>
    client.query('select version() as version'),
  );
  const number = (text) => /[\d.]+/.exec(text)[0];
  const mysql = `${/mariadb/i.test(version) ? 'MariaDB' : 'MySQL'} ${number(version)}`;
  return [`MongoDB ${mongo.version}`, `PostgreSQL ${number(rows[0].server_version)}`, mysql];
}

async function measureAll(options) {
  installPackage();
  const caveat = options.quick ? ' Quick run: the figures mean nothing.' : options.cpu ? ' Counting CPU time.' : '';
  const machine = hardware(await serverVersions()) + caveat;
  const progress = options.markdown || options.json ? console.error : console.log;
  const results = [];
  for (const name of options.names) {
    results.push(await measureRow(name, options));
    progress(asText(results.at(-1)));
  }
  if (options.json) console.log(JSON.stringify({ hardware: machine, results }, null, 2));
  else console.log([machine, ...(options.markdown ? [asMarkdown(results)] : []), summary(results)].join('\n\n'));
}

let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${error.message}\n\n${HELP}`);
  process.exit(2);
}
if (options.help) console.log(HELP);
else await withSession(() => measureAll(options), { mysql: true });
