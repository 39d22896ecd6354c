/** The rows that point at a scope's rows, at any depth, found through the database's own foreign keys. */

import type { Row } from '@fixturesmith/core';
import type { Baseline } from './age.ts';
import type { Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { idOf, newRow } from './rows.ts';
import type { Stamp } from './stamp.ts';
import { childrenOf } from './statements.ts';
import { verify } from './verify.ts';

export interface Matches {
  readonly shape: Shape;
  readonly owned: readonly Row[];
  readonly spared: readonly Row[];
}

export function sortMatches(
  shape: Shape,
  stamps: readonly Stamp[],
  isOwned: readonly boolean[],
  baseline?: Baseline,
): Matches {
  const rows = stamps.map((stamp) => newRow(stamp.key, stamp, baseline));
  return { shape, owned: rows.filter((_, at) => isOwned[at]), spared: rows.filter((_, at) => !isOwned[at]) };
}

/** Children come before their parents. The search goes no further than a row that is spared. */
export async function findDependents(
  connection: Connection,
  shape: Shape,
  own: readonly Row[],
  baseline: Baseline,
): Promise<Matches[]> {
  const roots = [...(await verify(connection, shape, own)).ours.values()];
  const seen = new Set(roots.map(({ key }) => `${shape.name} ${idOf(key)}`));
  const matches: Matches[] = [];
  const levels: [Shape, Stamp[]][] = [[shape, roots]];
  for (const [table, level] of levels) {
    const keys = level.map(({ key }) => key);
    for (const link of table.inbound) {
      const stamps = (await childrenOf(connection, link, keys))
        .map(([, stamp]) => stamp)
        .filter(({ key }) => seen.size < seen.add(`${link.from.name} ${idOf(key)}`).size);
      if (stamps.length === 0) continue;
      const areNew = await baseline.areNew(connection, link.from, stamps, link);
      matches.push(sortMatches(link.from, stamps, areNew));
      levels.push([link.from, stamps.filter((_, at) => areNew[at])]);
    }
  }
  return matches.reverse();
}
