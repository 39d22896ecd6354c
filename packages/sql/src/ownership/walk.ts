/** Follows the database's foreign keys from some rows to those that point at them, at any depth. */

import { cached } from '@fixturesmith/core';
import { type ForeignKey, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { ageless, type Baseline, type Doubt } from './baseline.ts';
import { lensOf, pointsAt, ROW, type Stamp } from './stamp.ts';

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
    `${parents.sql} ${ROW} join ${link.from.sql} ${CHILD} on ${pointsAt(dialect, link, CHILD, ROW)}
    where ${dialect.among(ROW, shape.key, keys)}`,
    keys.length <= 50,
  );
  return rows.map(([key, ...values]) => [key, lens.read(values)]);
}

/** The foreign keys through which anything points at these rows. One statement asks all the tables. */
async function linksInUse(connection: Connection, shape: Shape, keys: readonly Key[]): Promise<ForeignKey[]> {
  const { dialect } = connection;
  const links = shape.inbound.filter(({ from }) => from.raw.veil !== 'privilege');
  if (links.length === 0) return connection.survey(shape, [], []).then(() => []);
  const columns = new Set(links.flatMap(({ references }) => references.map(({ name }) => dialect.quote(name))));
  const parents = `with fixturesmith_parents as (select ${[...columns]} from ${shape.sql} ${ROW} where ${dialect.among(ROW, shape.key, keys)}) `;
  const tests = links.map(
    (link) =>
      `case when exists (select 1 from fixturesmith_parents p join ${link.from.sql} c on ${pointsAt(dialect, link, 'c', 'p')}) then 1 end`,
  );
  const used = await connection.survey(
    shape,
    links.map(({ from }) => from),
    tests,
    parents,
  );
  return links.filter((_, at) => used[at]);
}

/**
 * Parents come before their children. The age of a child is asked if `judges` its link, and the walk goes on from a
 * child that is new if it `follows` the link.
 */
export async function walk(
  connection: Connection,
  roots: readonly Visit[],
  judges: (link: ForeignKey) => boolean,
  follows: (link: ForeignKey) => boolean,
): Promise<Edge[]> {
  const nameOf = (shape: Shape, key: Key) => `${shape.wholes.at(-1)?.name} ${idOf(key)}`;
  const visits = new Map(roots.map((root) => [nameOf(root.shape, root.stamp.key), root]));
  const entered = new Set(roots);
  const edges: Edge[] = [];
  const levels = roots.length > 0 ? [roots] : [];
  for (const level of levels) {
    const { shape } = level[0] as Visit;
    const keys = level.map(({ stamp }) => stamp.key);
    for (const link of await linksInUse(connection, shape, keys)) {
      const byBaseline = new Map<Baseline | undefined, [Visit, Stamp][]>();
      for (const [key, stamp] of await childrenOf(connection, shape, link, keys)) {
        const parent = visits.get(nameOf(shape, key));
        if (parent) cached(byBaseline, parent.baseline, () => []).push([parent, stamp]);
      }
      const next: Visit[] = [];
      for (const [baseline, pairs] of byBaseline) {
        const stamps = pairs.map(([, stamp]) => stamp);
        const unknown = () => stamps.map(() => ageless('the table or its foreign key is newer than the record'));
        const doubts = judges(link) ? ((await baseline?.doubts(connection, link.from, stamps, link)) ?? unknown()) : [];
        pairs.forEach(([parent, stamp], at) => {
          const child = cached(visits, nameOf(link.from, stamp.key), () => ({ shape: link.from, stamp, baseline }));
          edges.push({ parent, link, child, doubt: doubts[at] });
          if (follows(link) && !doubts[at] && entered.size < entered.add(child).size) next.push(child);
        });
      }
      if (next.length > 0) levels.push(next);
    }
  }
  return edges;
}
