import { existsSync } from 'node:fs';
import { hostname } from 'node:os';
import { idOf, type Key, type RawTable, type Shape } from '../../catalogue/shape.ts';
import type { Case, Fate, Server, Session, Sighting } from '../dialect.ts';
import { doubleQuote, MAX_PREPARED, param, pointsAt } from '../statement.ts';
import { REVISION, TABLES } from './catalogue.ts';
import { checkLinks, removeTogether } from './cycles.ts';
import { type History, Log } from './log.ts';
import { among, keySql, readTrail } from './syntax.ts';

/** The highest key that a table with AUTOINCREMENT has ever had, unless that was reset. */
async function lastKey(session: Session, shape: Shape): Promise<number | undefined> {
  const [exists] = await session.ask("select '1' as v from main.sqlite_schema where name = 'sqlite_sequence'");
  const statement = `select seq || '' as v from main.sqlite_sequence where name = ${param(shape.raw.name)}`;
  return exists ? (await session.ask<number>(statement))[0] : undefined;
}

function fateOf(shape: Shape, { written }: Case, history: History | undefined): Fate {
  const isAltered = readTrail(written.trail).revision !== shape.raw.revision;
  if (history === undefined) return { is: 'unknown', isDoubtful: isAltered };
  const key = history.follow(written.key);
  if (history.isUndone) return { is: 'deleted' };
  if (key === undefined) return { is: 'deleted', isDoubtful: !history.isWhole && !shape.key[0]?.counts };
  // VACUUM may give the rows of a table without a key new addresses, and fires no trigger.
  return history.isWhole && !(shape.isKeyless && isAltered) ? { is: 'present', key } : { is: 'unknown' };
}

async function trace(
  session: Session,
  log: Log,
  shape: Shape,
  cases: readonly Case[],
  highest: number,
): Promise<Fate[]> {
  const histories = await log.since(
    shape,
    cases.map(({ written }) => written.anchor),
  );
  const fates = cases.map((one, at) => fateOf(shape, one, histories[at]));
  const isOpen = ({ found, isAlike }: Case, at: number) => fates[at]?.is === 'unknown' && found && !isAlike;
  if (!shape.key[0]?.counts || !cases.some(isOpen)) return fates;

  // Without AUTOINCREMENT, a key is given again as soon as no row has a higher one. An unchanged row of the same batch
  // has been there all along, which a later one has not.
  const tops = new Map<string | undefined, number>();
  for (const { written, isAlike } of cases) {
    if (isAlike) tops.set(written.anchor, Math.max(tops.get(written.anchor) ?? -Infinity, Number(written.key[0])));
  }
  const last = await lastKey(session, shape);
  return cases.map(({ written }, at) => {
    const isWatched = histories[at] && readTrail(written.trail).revision === shape.raw.revision;
    const isReserved =
      last === undefined ? Number(written.key[0]) <= (tops.get(written.anchor) ?? NaN) : last >= highest;
    return fates[at]?.is === 'unknown' && isWatched ? { is: 'unknown', isReserved } : (fates[at] as Fate);
  });
}

const aliasOf = ({ raw }: Shape) => doubleQuote(raw.name);

const deletion = (shape: Shape, where: string) =>
  `delete from ${shape.sql} where ${where} returning ${keySql(shape, aliasOf(shape))} as v`;

function having<S extends Sighting>(keys: readonly Key[], rows: readonly S[]): S[] {
  const ids = new Set(keys.map(idOf));
  return rows.filter(({ key }) => ids.has(idOf(key)));
}

async function removeUntouched<S extends Sighting>(log: Log, shape: Shape, rows: readonly S[]): Promise<S[]> {
  const { revision } = shape.raw;
  // Each row is compared with every later event.
  if (rows.length > MAX_PREPARED || rows.some(({ trail }) => readTrail(trail).revision !== revision)) return [];
  // Of a tree, only the leaves would go.
  if (rows.length > 1 && shape.inbound.some(({ from }) => from === shape)) return [];
  const alias = aliasOf(shape);
  const childless = shape.inbound.map(
    (link) =>
      ` and not exists (select 1 from ${link.from.sql} fixturesmith_child
        where ${pointsAt(doubleQuote, link, 'fixturesmith_child', alias)})`,
  );
  const statement = (where: string) => deletion(shape, `${where} and ${REVISION} = '${revision}'${childless.join('')}`);
  return having(await log.askUnmoved(shape, rows, statement), rows);
}

export function openSqlite(session: Session): Server {
  const log = new Log(session);
  const reserved = new Map<string, bigint>();
  return {
    async identify() {
      const [[file, checks] = []] = await session.ask<[string, number]>(
        "select json_array(file, foreign_keys) as v from pragma_database_list, pragma_foreign_keys where name = 'main'",
      );
      // A database without a file ends with its connection.
      if (!file) return { name: undefined, age: 0 };
      const resume = `pragma foreign_keys = ${checks}`;
      return { name: `sqlite ${hostname()} ${file}`, file: existsSync(file) ? file : undefined, resume };
    },
    readTables: async () => (await session.ask<RawTable[]>(`select ${TABLES} as v`))[0] ?? [],
    watch: (shapes, bare) => log.watch(shapes, bare),
    async insertedSince(shape, rows, anchor) {
      const [history] = anchor === undefined ? [] : await log.since(shape, [anchor]);
      if (history === undefined || history.isUndone) return [];
      return rows.map(({ key }) => history.isNew(key) || (history.isWhole ? false : undefined));
    },
    trace: (shape, cases, highest) => trace(session, log, shape, cases, highest),
    removeUntouched: (shape, rows) => removeUntouched(log, shape, rows),
    async remove(shape, rows, guard) {
      const keys = rows.map(({ key }) => key);
      return having(await session.ask(deletion(shape, `${among(aliasOf(shape), shape.key, keys)} and ${guard}`)), rows);
    },
    reached: (shape) => lastKey(session, shape),
    removeTogether: (tables) => removeTogether(session, tables),
    checkLinks: (shape, rows) => checkLinks(session, shape, rows),
    async nextValues(shape, column, count) {
      const highest = `select json_quote(coalesce(max(${doubleQuote(column.name)}), 0) || '') as v from ${shape.sql}`;
      const stored = BigInt((await session.ask<string>(highest))[0] as string);
      const taken = reserved.get(shape.name) ?? 0n;
      const last = stored > taken ? stored : taken;
      reserved.set(shape.name, last + BigInt(count));
      return Array.from({ length: count }, (_, at) => String(last + BigInt(at + 1)));
    },
  };
}
