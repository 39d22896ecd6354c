/** SQL rows have no age. A baseline notes what some tables hold at one moment, so that newer rows can be told. */

import type { Json } from '@fixturesmith/core';
import type { Dialect } from '../dialects/dialect.ts';
import { quote } from '../sql.ts';
import type { Column, ForeignKey, Shape } from './catalogue.ts';
import { type Connection, checkRevision } from './connection.ts';
import { idOf } from './rows.ts';
import { isMovable, keySql, outlineSql, type Stamp, shortHash, steadyColumns } from './stamp.ts';
import { ROW } from './statements.ts';

/** The most rows of one table that a baseline lists, in memory and in the journal. */
const MAX_LISTED = 5000;
const MAX_SAVED = 200;

interface Census {
  /** The highest key, where keys count up. */
  readonly highest?: string;
  /** A hash of each row's key, or of each of its columns if the key can change. */
  readonly listed?: readonly string[];
  readonly mark?: string;
}

function counter(shape: Shape): Column | undefined {
  return !isMovable(shape) && shape.key.length === 1 && shape.key[0]?.counts ? shape.key[0] : undefined;
}

function censusSql(dialect: Dialect, shape: Shape): string {
  const column = counter(shape);
  if (column) {
    const from = `${shape.sql} ${ROW} order by ${ROW}.${quote(column.name)} desc limit 1`;
    return `coalesce((select ${dialect.text(ROW, column)} from ${from}), '')`;
  }
  const item = (isMovable(shape) ? outlineSql : keySql)(dialect, shape, ROW);
  return dialect.collect(item, `(select * from ${shape.sql} limit ${MAX_LISTED + 1}) ${ROW}`);
}

function readCensus(shape: Shape, found: string | string[][]): Census {
  if (typeof found === 'string') return { highest: found };
  if (found.length > MAX_LISTED) return {};
  return { listed: found.map((row) => (isMovable(shape) ? row.map(shortHash).join() : shortHash(idOf(row)))) };
}

/** The server's clock, and a census of each table. They were chosen by the foreign keys that lead to `root`. */
async function survey(connection: Connection, root: Shape, shapes: readonly Shape[]): Promise<[number, Census[]]> {
  const { dialect } = connection;
  const checked = [root, ...shapes];
  const items = [
    dialect.now,
    ...shapes.map((shape) => censusSql(dialect, shape)),
    ...checked.map((shape) => dialect.revision(shape)),
  ];
  // A function takes at most 100 arguments.
  const groups = Array.from({ length: Math.ceil(items.length / 90) }, (_, at) => items.slice(at * 90, at * 90 + 90));
  const [found = []] = await connection.ask<unknown[][]>(
    `select ${dialect.result(dialect.array(groups.map((group) => dialect.array(group))))}`,
  );
  const [now, ...rest] = found.flat();
  for (const [at, shape] of checked.entries()) checkRevision(shape, rest[shapes.length + at]);
  return [now as number, shapes.map((shape, at) => readCensus(shape, rest[at] as string | string[][]))];
}

export class Baseline {
  /** A row whose creation column is later than this is new, whatever the census says. */
  private readonly since: number;
  private readonly tables: Readonly<Record<string, Census>>;

  private constructor(since: number, tables: Record<string, Census>) {
    this.since = since;
    this.tables = tables;
  }

  /** `since` is by this machine's clock. Default: now. */
  static async take(connection: Connection, root: Shape, tables: Iterable<Shape>, since?: number): Promise<Baseline> {
    const shapes = [...tables];
    const marks = await connection.dialect.mark?.(shapes);
    const [now, censuses] = await survey(connection, root, shapes);
    // A row may be dated by either clock, so the later one counts.
    const start = since === undefined ? now : since + Math.max(0, now - Date.now());
    const entries = shapes.map(({ name }, at) => [name, { ...censuses[at], ...(marks && { mark: marks[at] }) }]);
    return new Baseline(start, Object.fromEntries(entries));
  }

  static restore(saved: Json): Baseline {
    const [since, tables] = saved as unknown as [number, Record<string, Census>];
    return new Baseline(since, tables);
  }

  saved(): Json {
    const short = Object.entries(this.tables).map(([name, { highest, listed }]) => [
      name,
      listed && listed.length <= MAX_SAVED ? { listed } : highest === undefined ? {} : { highest },
    ]);
    return [this.since, Object.fromEntries(short)];
  }

  /** Which of the rows provably did not exist at the baseline. `link` is how they were reached. */
  async areNew(connection: Connection, shape: Shape, stamps: readonly Stamp[], link?: ForeignKey): Promise<boolean[]> {
    if (stamps.length === 0) return [];
    const census = Object.hasOwn(this.tables, shape.name) ? (this.tables[shape.name] as Census) : {};
    const { mark } = census;
    const marked = mark ? stamps.map(({ key }) => [key, mark] as const) : undefined;
    const births = marked && (await connection.dialect.bornSince?.(shape, marked));
    const isUncounted = await this.outside(connection, shape, census, link);
    const isDatedNew = ({ born }: Stamp, now: number) => born !== undefined && born > this.since && born <= now;
    const verdicts = stamps.map((stamp, at) => Boolean(births?.[at]) || isUncounted(stamp));
    if (!stamps.some((stamp, at) => !verdicts[at] && isDatedNew(stamp, Infinity))) return verdicts;
    // An old row with a made-up date in the future is not new.
    const [now] = await survey(connection, shape, []);
    return stamps.map((stamp, at) => verdicts[at] || isDatedNew(stamp, Math.max(now, Date.now())));
  }

  private async outside(
    connection: Connection,
    shape: Shape,
    { highest, listed }: Census,
    link: ForeignKey | undefined,
  ): Promise<(stamp: Stamp) => boolean> {
    if (highest !== undefined) return ({ key }) => highest === '' || BigInt(key[0] as string) > BigInt(highest);
    if (listed === undefined) return () => false;
    const before = new Set(listed);
    if (!isMovable(shape)) return ({ key }) => !before.has(shortHash(idOf(key)));

    // An old row that was pointed elsewhere, or edited, looks new. What gives it away is that a row like it has gone.
    const now = listed.length === 0 ? [] : (await survey(connection, shape, [shape]))[1][0]?.listed;
    if (now === undefined) return () => false;
    const columns = steadyColumns(shape);
    const isKept = (column: Column) =>
      !link?.columns.includes(column.name) && (shape.isKeyless ? link !== undefined : shape.key.includes(column));
    // Where the link is the whole key, the other columns are all that there is to compare.
    const compared = columns.some(isKept) ? isKept : (column: Column) => !link?.columns.includes(column.name);
    const rest = (outline: readonly string[]) => outline.filter((_, at) => compared(columns[at] as Column)).join();
    const present = new Set(now);
    const vanished = new Set(listed.filter((row) => !present.has(row)).map((row) => rest(row.split(','))));
    return ({ outline }) => !before.has(outline.join()) && !vanished.has(rest(outline));
  }
}

/** What a later delete needs to know before it lets the database cascade. `undefined` if nothing can. */
export function cascadeBaseline(connection: Connection, shape: Shape, since?: number): Promise<Baseline> | undefined {
  const reached = shape.descendants(cascades);
  return reached.size === 0 ? undefined : Baseline.take(connection, shape, reached, since);
}

export function cascades(link: ForeignKey): boolean {
  return link.action !== undefined;
}
