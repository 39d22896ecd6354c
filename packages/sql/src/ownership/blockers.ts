/** Why rows of ours cannot be deleted, and when the database may be left to cascade. */

import { cached, type Refusal } from '@fixturesmith/core';
import { cascades, deletes, type ForeignKey, type Shape, spreads } from '../catalogue/shape.ts';
import type { Unseen } from '../dialects/dialect.ts';
import { OLDER } from './baseline.ts';
import { PRIVATE } from './verify.ts';
import type { Edge, Visit } from './walk.ts';

/** The rows that a delete of these reaches through such links, and the rows themselves. */
export function reachedBy(
  roots: readonly Visit[],
  edges: readonly Edge[],
  follows: (link: ForeignKey) => boolean,
): Set<Visit> {
  const below = new Map<Visit, Visit[]>();
  for (const { parent, link, child, doubt } of edges)
    if (follows(link) && !doubt) cached(below, parent, () => []).push(child);
  const reached = new Set(roots);
  for (const visit of reached) for (const child of below.get(visit) ?? []) reached.add(child);
  return reached;
}

/** For each row that must stay, what is in the way. A row that goes in the same statement is not, unless it must stay. */
export function findBlockers(roots: readonly Visit[], edges: readonly Edge[]): Map<Visit, Edge> {
  const asked = new Set(roots);
  const isFirm = ({ link, doubt }: Edge) => doubt !== undefined || !cascades(link);
  const above = new Map<Visit, Visit[]>();
  for (const edge of edges) {
    const { parent, link, child } = edge;
    if (isFirm(edge) ? asked.has(child) : spreads(link)) cached(above, child, () => []).push(parent);
  }
  const blockers = new Map<Visit, Edge>();
  // A root that must stay spares its children, which may then be in the way of another.
  for (let known = -1; known < blockers.size; ) {
    known = blockers.size;
    const doomed = reachedBy(
      roots.filter((root) => !blockers.has(root)),
      edges,
      deletes,
    );
    for (const edge of edges) if (isFirm(edge) && !doomed.has(edge.child)) cached(blockers, edge.parent, () => edge);
    for (const [visit, edge] of blockers)
      for (const parent of above.get(visit) ?? []) cached(blockers, parent, () => edge);
  }
  return blockers;
}

/** What deleting these rows does to the tables whose rows cannot all be seen, if it can reach any. */
export function unseenBy(shape: Shape, roots: readonly Visit[], edges: readonly Edge[]): Unseen | undefined {
  const tables = [...shape.descendants(cascades)].filter(({ raw }) => raw.veil);
  if (tables.length === 0) return undefined;
  const doomed = reachedBy(roots, edges, deletes);
  const updated = edges
    .filter(({ parent, child }) => doomed.has(parent) && !doomed.has(child))
    .map(({ child }) => child);
  return { tables, expected: [...doomed, ...updated].filter((visit) => tables.includes(visit.shape)).length };
}

export function explainUnseen({ tables }: Unseen): Pick<Refusal, 'reason' | 'fix'> {
  const names = tables.map(({ name }) => `"${name}"`).join(' or ');
  const cause = tables.some(({ raw }) => raw.veil === 'policy')
    ? 'a row-level security policy'
    : 'a missing SELECT privilege';
  return {
    reason: `ON DELETE would reach rows in ${names} that ${cause} hides`,
    fix: `Give the factory a client whose role can see those rows, or delete them in factory.$defer(...). ${PRIVATE}`,
  };
}

const isRequired = ({ columns }: ForeignKey) => columns.every(({ notNull }) => notNull);

/** The tables of a loop of required foreign keys that starts with this one. */
export function requiredLoop(link: ForeignKey): Shape[] | undefined {
  if (link.from === link.to || !isRequired(link)) return undefined;
  const paths = new Map([[link.to, [link.from, link.to]]]);
  for (const [shape, path] of paths) {
    if (shape === link.from) return path;
    for (const { to } of shape.outbound.filter(isRequired)) if (!paths.has(to)) paths.set(to, [...path, to]);
  }
  return undefined;
}

export function explain({ link, parent, doubt }: Edge, blocked: Shape): Pick<Refusal, 'reason' | 'fix'> {
  const target = parent.shape === blocked ? 'it' : `its rows in "${link.to.name}"`;
  const reason = `rows in "${link.from.name}" still point at ${target} (${link.name})`;
  const loop = requiredLoop(link);
  if (loop) {
    return {
      reason: `${reason}, and ${loop.map(({ name }) => name).join(' -> ')} is a cycle of NOT NULL foreign keys`,
      fix: 'Make one of those columns nullable, or point one of the rows elsewhere in factory.$defer(...).',
    };
  }
  const back = 'If the test pointed older rows at it, point them back in factory.$defer(...).';
  if (!cascades(link)) {
    return {
      reason,
      fix: `If the application creates those rows, define the factory with { dependents: true }. ${back} ${PRIVATE}`,
    };
  }
  const fix =
    doubt === OLDER
      ? `${back} If they are new, adopt them.`
      : 'Adopt those rows, or give their table a created_at column.';
  return { reason: `${reason}, and ON DELETE ${link.action} would reach rows that ${doubt}`, fix: `${fix} ${PRIVATE}` };
}
