/** Stores the records of a call that are ready: one insert a table. */

import { clock } from '../base/realm.ts';
import { isCopy } from '../contracts/copies.ts';
import type { Row, Table, Tracker } from '../contracts/table.ts';
import { planOf } from '../definition/plan.ts';
import { familiesOf, type Recipe } from '../definition/recipe.ts';
import { isOurs, messageOf } from '../errors.ts';
import { madeBy } from '../fields/marks.ts';
import { cached, isObject, isThenable } from '../objects.ts';
import { hookContext, inputOf } from '../resolve/hooks.ts';
import type { Node } from '../resolve/node.ts';
import { blame, problem } from '../resolve/problems.ts';
import { MADE } from '../resolve/stages.ts';
import type { Act, Origin } from './history.ts';
import type { Held } from './ledger.ts';
import type { ScopeState } from './state.ts';

export async function write(scope: ScopeState, act: Act, nodes: readonly Node[]): Promise<void> {
  const batches = new Map<Table, Node[]>();
  for (const node of nodes) cached(batches, node.recipe.table as Table, () => []).push(node);
  // Every insert must have ended before the call fails, or cleanup could run ahead of one.
  const outcomes = await Promise.allSettled([...batches].map(([table, batch]) => insert(scope, act, table, batch)));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

async function insert(scope: ScopeState, act: Act, table: Table, nodes: readonly Node[]): Promise<void> {
  const first = nodes[0] as Node;
  const rows: Held[] = [];
  let started = clock.now();
  try {
    for (const recipe of new Set(nodes.map((node) => node.recipe))) {
      const preparing = scope.prepare(recipe);
      if (preparing) await preparing;
    }
    const context = scope.context();
    const asked = scope.host.journal && table.database.identify(context);
    const identity = (isThenable(asked) ? await asked : asked) as string | undefined;
    scope.checkWritable(first.recipe);
    started = clock.now();
    const tracker: Tracker = {
      isInCopy: isCopy(identity),
      track(tracked) {
        for (const row of tracked as Held[]) if (row.state === undefined) rows.push(row);
        scope.ledger.hold(table, first.recipe.name, tracked, 'writing', identity ?? null);
      },
      untrack: (untracked) => scope.ledger.release(untracked),
    };
    const records = await table.insert(nodes.map(inputOf), tracker, context);
    nodes.forEach((node, at) => {
      node.result = records[at];
      node.stage = MADE;
      if (isObject(node.result)) madeBy.set(node.result, node.recipe);
      for (const family of familiesOf(node.recipe)) cached(scope.created, family, () => []).push(node.result);
    });
  } catch (error) {
    throw explain(table, nodes, error);
  } finally {
    const ms = (clock.now() - started) / nodes.length;
    for (const row of rows) settle(row, nodes[row.index as number], act, ms);
    scope.afterWrite();
  }
}

function settle(row: Held, node: Node | undefined, act: Act, ms: number): void {
  if (row.state === 'writing') row.state = 'stored';
  if (node === undefined) return;
  if (node.stage === MADE) row.record = node.result;
  else if (row.state === 'released') return;
  row.factory = node.recipe.name;
  const origin = originOf(node, act);
  origin.row = row;
  origin.ms = ms;
  if (node.plan.beforeDelete.length > 0) addBeforeDelete(row, node.recipe, hookContext(node));
}

export function addBeforeDelete(row: Row, recipe: Recipe, context: object): void {
  if (row.record === undefined) return;
  const hooks = planOf(recipe).beforeDelete;
  (row as Held).beforeDelete = hooks.map(
    ({ run }) =>
      () =>
        run(row.record, context),
  );
}

function originOf(node: Node, act: Act): Origin {
  if (node.origin === undefined) {
    const { edge, recipe } = node;
    node.origin = {
      factory: recipe.name,
      traits: recipe.applied,
      role: edge?.role ?? 'asked',
      owner: edge && originOf(edge.owner, act),
      field: edge?.frame?.label(edge.slot),
      row: undefined,
      ms: 0,
    };
    act.origins.push(node.origin);
  }
  return node.origin;
}

const DUPLICATE_CODES = new Set<unknown>([11000, '23505', 'P2002', 'ER_DUP_ENTRY', 'SQLITE_CONSTRAINT_UNIQUE']);
const DUPLICATE = /duplicate|unique ?constraint|must be unique|already (exists|taken|in use)/i;

function isDuplicate(error: unknown, depth = 0): boolean {
  if (!isObject(error) || depth > 5) return false;
  return (
    DUPLICATE_CODES.has(error.code) ||
    DUPLICATE.test(`${error.name} ${error.message}`) ||
    isDuplicate(error.cause, depth + 1)
  );
}

function explain(table: Table, nodes: readonly Node[], error: unknown): unknown {
  const { recipe } = nodes[0] as Node;
  const path = [...new Set(nodes.slice(0, 50).map((node) => node.path()))].slice(0, 3).join(' or ');
  if (isOurs(error)) return blame(recipe, path, error, 'its store');
  const fix =
    table.advise?.(error) ??
    (isDuplicate(error)
      ? // biome-ignore lint/suspicious/noTemplateCurlyInString: a line for the user to paste
        'Make the field unique with seq, as in email: ({ seq }) => `user${seq}@example.com`.'
      : 'Give the fields values that the store accepts, or mend the store; the cause of this error is its own.');
  return problem(recipe, path, `it could not be stored: ${messageOf(error)}\n${fix}`, error);
}
