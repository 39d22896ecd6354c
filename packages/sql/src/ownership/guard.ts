/** Time passes between a walk and its delete. The delete itself checks that it reaches no more than the walk saw. */

import { cached } from '@fixturesmith/core';
import { type Column, cascades, type ForeignKey, type Key, type Shape, spreads } from '../catalogue/shape.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { pointsAt } from '../dialects/statement.ts';
import { reachedBy } from './blockers.ts';
import { ROW } from './stamp.ts';
import type { Edge, Visit } from './walk.ts';

const [PARENT, CHILD] = ['fixturesmith_parent', 'fixturesmith_child'];

/** The columns that others point at, of the rows with these keys. */
function parentsSql(dialect: Dialect, table: Shape, key: readonly Column[], keys: readonly Key[]): string {
  const columns = new Set(table.inbound.flatMap(({ references }) => references.map(({ name }) => dialect.quote(name))));
  const selects = (dialect.apart?.(keys) ?? [keys]).map(
    (some) => `select ${[...columns]} from ${table.sql} ${ROW} where ${dialect.among(ROW, key, some)}`,
  );
  return selects.join(' union all ');
}

/** An SQL condition, which is true if no cascade from these rows has gained a row. */
export function guardOf(dialect: Dialect, roots: readonly Visit[], edges: readonly Edge[]): string {
  const reached = reachedBy(roots, edges, spreads);
  const levels = new Map<Shape, Visit[]>();
  for (const visit of reached) cached(levels, visit.shape, () => []).push(visit);
  const tests = [...levels].flatMap(([shape, visits]) => {
    // A foreign key to one partition is about that partition's rows alone.
    const byParents = new Map<Shape, ForeignKey[]>();
    for (const link of shape.inbound.filter((one) => cascades(one) && one.from.raw.veil !== 'privilege'))
      cached(byParents, shape.parts.includes(link.to) ? link.to : shape, () => []).push(link);
    const keys = visits.map(({ stamp }) => stamp.key);
    return [...byParents].map(([parents, links]) => {
      const seen = edges.filter(
        ({ parent, link }) => parent.shape === shape && reached.has(parent) && links.includes(link),
      );
      const counts = links.map(
        (link) =>
          `(select count(*) from ${link.from.sql} ${CHILD} where ${pointsAt(dialect.quote, link, CHILD, PARENT)})`,
      );
      const from = `(${parentsSql(dialect, parents, shape.key, keys)}) ${PARENT}`;
      // Only through a derived table may MySQL read the table that it deletes from.
      return `(select n from (select coalesce(sum(${counts.join(' + ')}), 0) as n from ${from}) d) <= ${seen.length}`;
    });
  });
  return tests.join(' and ') || 'true';
}
