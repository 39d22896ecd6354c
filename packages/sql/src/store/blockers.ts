/** Why rows of ours cannot be deleted, and when the database may be left to cascade. */

import { cached, type Refusal, type Row } from '@fixturesmith/core';
import { Baseline, cascades } from './age.ts';
import type { ForeignKey, Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { baselineOf, idOf, savedBaselineOf } from './rows.ts';
import type { Stamp } from './stamp.ts';
import { childrenOf } from './statements.ts';

/** A batch journals its baseline once, on its newest row. A later baseline can only make more rows look old. */
export function baselinesOf(newestFirst: readonly Row[]): Map<Row, Baseline | undefined> {
  let latest: Baseline | undefined;
  return new Map(
    newestFirst.map((row) => {
      const saved = row.native === undefined ? savedBaselineOf(row) : undefined;
      if (saved !== undefined) latest = Baseline.restore(saved);
      return [row, baselineOf(row) ?? latest];
    }),
  );
}

/** A row that the delete would remove, with the rows whose removal would bring that about. */
interface Doomed {
  readonly stamp: Stamp;
  readonly baseline: Baseline | undefined;
  readonly parents: { readonly row: Doomed; readonly link: ForeignKey }[];
  obstacle?: ForeignKey;
}

/** For each of the rows that must stay, the foreign key that is in the way. */
export async function findBlockers(
  connection: Connection,
  shape: Shape,
  rows: ReadonlyMap<Row, Stamp>,
  baselines: ReadonlyMap<Row, Baseline | undefined>,
): Promise<Map<Row, ForeignKey>> {
  const doomed = new Map<string, Doomed>();
  const nameOf = (table: Shape, { key }: Stamp) => `${table.name} ${idOf(key)}`;
  for (const [row, stamp] of rows)
    doomed.set(nameOf(shape, stamp), { stamp, baseline: baselines.get(row), parents: [] });
  const obstructions: { row: Doomed; link: ForeignKey; child: string }[] = [];

  const levels: [Shape, Doomed[]][] = [[shape, [...doomed.values()]]];
  for (const [table, level] of levels) {
    const keys = level.map(({ stamp }) => stamp.key);
    for (const link of table.inbound) {
      const byBaseline = new Map<Baseline | undefined, { row: Doomed; stamp: Stamp }[]>();
      for (const [at, stamp] of await childrenOf(connection, link, keys)) {
        const row = level[at] as Doomed;
        cached(byBaseline, row.baseline, () => []).push({ row, stamp });
      }
      const next: Doomed[] = [];
      for (const [baseline, children] of byBaseline) {
        const stamps = children.map(({ stamp }) => stamp);
        const areNew = cascades(link) ? await baseline?.areNew(connection, link.from, stamps, link) : undefined;
        children.forEach(({ row, stamp }, at) => {
          const child = nameOf(link.from, stamp);
          if (!areNew?.[at]) obstructions.push({ row, link, child });
          else if (link.action === 'CASCADE') {
            if (!doomed.has(child)) next.push(cached(doomed, child, () => ({ stamp, baseline, parents: [] })));
            doomed.get(child)?.parents.push({ row, link });
          }
        });
      }
      if (next.length > 0) levels.push([link.from, next]);
    }
  }

  // A row that goes in the same statement is no obstacle, unless it has to stay itself.
  const asked = new Set([...rows.values()].map((stamp) => nameOf(shape, stamp)));
  const stuck = obstructions.filter(({ child }) => !asked.has(child)).map(({ row, link }) => ({ row, link }));
  for (const { row, link, child } of obstructions) if (asked.has(child)) doomed.get(child)?.parents.push({ row, link });
  for (const { row, link } of stuck) {
    if (row.obstacle) continue;
    row.obstacle = link;
    for (const parent of row.parents) stuck.push({ row: parent.row, link });
  }
  return new Map(
    [...rows].flatMap(([row, stamp]) => {
      const link = doomed.get(nameOf(shape, stamp))?.obstacle;
      return link ? [[row, link]] : [];
    }),
  );
}

const isRequired = ({ from, columns }: ForeignKey) => columns.every((name) => from.column(name)?.notNull);

/** The tables of a loop of required foreign keys that starts with this one. */
function requiredLoop(link: ForeignKey): string[] | undefined {
  if (link.from === link.to || !isRequired(link)) return undefined;
  const paths = new Map([[link.to, [link.from.name, link.to.name]]]);
  for (const [shape, path] of paths) {
    if (shape === link.from) return path;
    for (const { to } of shape.outbound.filter(isRequired)) if (!paths.has(to)) paths.set(to, [...path, to.name]);
  }
  return undefined;
}

export function explain(link: ForeignKey, blocked: Shape): Pick<Refusal, 'reason' | 'fix'> {
  const target = link.to === blocked ? 'it' : `its rows in "${link.to.name}"`;
  const reason = `rows in "${link.from.name}" still point at ${target} (${link.name})`;
  const loop = requiredLoop(link);
  if (loop) {
    return {
      reason: `${reason}, and ${loop.join(' -> ')} is a cycle of NOT NULL foreign keys`,
      fix: 'Make one of those columns nullable, or point one of the rows elsewhere in factory.$defer(...).',
    };
  }
  if (link.action === undefined) {
    return {
      reason,
      fix: 'If the application creates those rows, define the factory with { dependents: true }. If the test pointed older rows at it, point them back in factory.$defer(...).',
    };
  }
  return {
    reason: `${reason}, and ON DELETE ${link.action} would reach rows that may be older than it`,
    fix: 'If the test pointed older rows at it, point them back in factory.$defer(...). If they are new, adopt them.',
  };
}
