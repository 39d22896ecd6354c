/** Follows the database's foreign keys from some rows to those that point at them, at any depth. */

import { cached } from '@fixturesmith/core';
import { cascades, type ForeignKey, idOf, type Key, type Shape, spreads } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { MAX_PREPARED, pointsAt } from '../dialects/statement.ts';
import { AGELESS_TABLE, type Baseline, type Doubt } from './baseline.ts';
import { lensOf, ROW, type Stamp } from './stamp.ts';

const CHILD = 'fixturesmith_child';

/** A row on the way. */
export interface Visit {
  readonly shape: Shape;
  readonly stamp: Stamp;
  /** That of the row that the walk started from. */
  readonly baseline: Baseline | undefined;
}

/** A row that points at another. */
export interface Edge {
  readonly parent: Visit;
  readonly link: ForeignKey;
  readonly child: Visit;
  /** Why the child does not count as new, if that was asked. */
  readonly doubt: Doubt;
}

/** The rows that point at the parents with these keys, each with its parent's key. */
export async function childrenOf(
  connection: Connection,
  shape: Shape,
  link: ForeignKey,
  keys: readonly Key[],
): Promise<[Key, Stamp][]> {
  const { dialect } = connection;
  const lens = lensOf(dialect, link.from);
  // A foreign key to one partition is about that partition's rows alone.
  const parents = shape.parts.includes(link.to) ? link.to : shape;
  const rows = await connection.select<[Key, ...unknown[]]>(
    [dialect.array(shape.key.map((column) => dialect.text(ROW, column))), ...lens.items(CHILD)],
    `${parents.sql} ${ROW} join ${link.from.sql} ${CHILD} on ${pointsAt(dialect.quote, link, CHILD, ROW)}
    where ${dialect.among(ROW, shape.key, keys)}`,
    keys.length <= MAX_PREPARED,
  );
  return rows.map(([key, ...values]) => [key, lens.read(values)]);
}

function probeOf(dialect: Dialect, shape: Shape) {
  const links = shape.inbound.filter(({ from }) => from.raw.veil !== 'privilege');
  const columns = new Set(links.flatMap(({ references }) => references.map(({ name }) => dialect.quote(name))));
  const joined = (link: ForeignKey) =>
    `fixturesmith_parents p join ${link.from.sql} c on ${pointsAt(dialect.quote, link, 'c', 'p')}`;
  const tests = links.map((link) => `case when exists (select 1 from ${joined(link)}) then 1 end`);
  return {
    links,
    tests,
    tables: links.map(({ from }) => from),
    select: `select ${[...columns]} from ${shape.sql} ${ROW}`,
  };
}

const probes = new WeakMap<Shape, ReturnType<typeof probeOf>>();

/** The foreign keys through which anything points at these rows. One statement asks all the tables. */
async function linksInUse(connection: Connection, shape: Shape, keys: readonly Key[]): Promise<ForeignKey[]> {
  const { dialect } = connection;
  const { links, tests, tables, select } = cached(probes, shape, () => probeOf(dialect, shape));
  const parents = `with fixturesmith_parents as (${select} where ${dialect.among(ROW, shape.key, keys)}) `;
  const used = await connection.survey(
    shape,
    tables,
    tests,
    links.length > 0 ? parents : '',
    keys.length <= MAX_PREPARED,
  );
  return links.filter((_, at) => used[at]);
}

/**
 * Parents come before their children, and the walk goes on only from a child that is new. That of a `delete` goes as
 * far as the database would take it, and makes sure that the catalogue is current wherever it ends.
 */
export async function walk(
  connection: Connection,
  roots: readonly Visit[],
  purpose: 'delete' | 'search',
): Promise<Edge[]> {
  const isSearch = purpose === 'search';
  const nameOf = (shape: Shape, key: Key) => `${shape.wholes.at(-1)?.name} ${idOf(key)}`;
  const visits = new Map(roots.map((root) => [nameOf(root.shape, root.stamp.key), root]));
  const entered = new Set(roots);
  const edges: Edge[] = [];
  const levels = [...new Set(roots.map(({ shape }) => shape))].map((shape) =>
    roots.filter((one) => one.shape === shape),
  );
  for (const level of levels) {
    const { shape } = level[0] as Visit;
    if (isSearch && shape.inbound.length === 0) continue;
    const keys = level.map(({ stamp }) => stamp.key);
    // A transaction that points a row at one of these holds it. Until that ends, what a cascade reaches is not known.
    if (!isSearch && shape.inbound.some(cascades)) {
      await connection.server.waitFor?.(
        shape,
        level.map(({ stamp }) => stamp),
      );
    }
    for (const link of await linksInUse(connection, shape, keys)) {
      const byBaseline = new Map<Baseline | undefined, [Visit, Stamp][]>();
      for (const [key, stamp] of await childrenOf(connection, shape, link, keys)) {
        const parent = visits.get(nameOf(shape, key));
        if (parent) cached(byBaseline, parent.baseline, () => []).push([parent, stamp]);
      }
      const next: Visit[] = [];
      for (const [baseline, pairs] of byBaseline) {
        const stamps = pairs.map(([, stamp]) => stamp);
        const unknown = () => stamps.map(() => AGELESS_TABLE);
        const doubts =
          isSearch || cascades(link)
            ? ((await baseline?.doubts(connection, link.from, stamps, link)) ?? unknown())
            : [];
        pairs.forEach(([parent, stamp], at) => {
          const child = cached(visits, nameOf(link.from, stamp.key), () => ({ shape: link.from, stamp, baseline }));
          edges.push({ parent, link, child, doubt: doubts[at] });
          if ((isSearch || spreads(link)) && !doubts[at] && entered.size < entered.add(child).size) next.push(child);
        });
      }
      if (next.length > 0) levels.push(next);
    }
  }
  return edges;
}
