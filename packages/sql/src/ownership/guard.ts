/** Time passes between a walk and its delete. The delete itself checks that it reaches no more than the walk saw. */

import { cached } from '@fixturesmith/core';
import { cascades, type ForeignKey, type Shape, spreads } from '../catalogue/shape.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { pointsAt } from '../dialects/statement.ts';
import { reachedBy } from './blockers.ts';
import type { Edge, Visit } from './walk.ts';

const [PARENT, CHILD] = ['fixturesmith_parent', 'fixturesmith_child'];

/** An SQL condition, which is true if no cascade from these rows has gained a row. */
export function guardOf(dialect: Dialect, roots: readonly Visit[], edges: readonly Edge[]): string {
  const reached = reachedBy(roots, edges, spreads);
  const levels = new Map<Shape, { visits: Visit[]; seen: Map<ForeignKey, number> }>();
  for (const visit of reached) cached(levels, visit.shape, () => ({ visits: [], seen: new Map() })).visits.push(visit);
  for (const { parent, link } of edges) {
    const seen = reached.has(parent) ? levels.get(parent.shape)?.seen : undefined;
    seen?.set(link, (seen.get(link) ?? 0) + 1);
  }
  const tests = [...levels].flatMap(([shape, { visits, seen }]) => {
    const links = shape.inbound.filter((link) => cascades(link) && link.from.raw.veil !== 'privilege');
    if (links.length === 0) return [];
    const keys = visits.map(({ stamp }) => stamp.key);
    const children = (link: ForeignKey) => `${link.from.sql} ${CHILD}`;
    const on = (link: ForeignKey) => pointsAt(dialect.quote, link, CHILD, PARENT);
    // Only through a derived table may MySQL read the table that it deletes from.
    const atMost = (most: number, from: string, more = 'true') =>
      `(select n from (select count(*) as n from ${from} where ${dialect.among(PARENT, shape.key, keys)} and (${more})) d) <= ${most}`;
    const parents = (link?: ForeignKey) =>
      `${link && shape.parts.includes(link.to) ? link.to.sql : shape.sql} ${PARENT}`;
    const isJoined = (link: ForeignKey) => seen.has(link) || shape.parts.includes(link.to);
    const unused = links
      .filter((link) => !isJoined(link))
      .map((link) => `exists (select 1 from ${children(link)} where ${on(link)})`);
    return [
      ...links
        .filter(isJoined)
        .map((link) => atMost(seen.get(link) ?? 0, `${parents(link)} join ${children(link)} on ${on(link)}`)),
      ...(unused.length > 0 ? [atMost(0, parents(), unused.join(' or '))] : []),
    ];
  });
  return tests.join(' and ') || 'true';
}
