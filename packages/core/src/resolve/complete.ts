/** What a schema reader, or a missing key, adds to a record's attributes after its fields are resolved. */

import type { Source, Values } from '../contracts/source.ts';
import { compileResult } from '../fields/compile.ts';
import { layoutOf, REF } from '../fields/spec.ts';
import { isThenable, withoutUndefined } from '../objects.ts';
import { Call } from './call.ts';
import { KEY_NAME, keyFieldOf } from './children.ts';
import { Frame } from './frame.ts';
import type { Node } from './node.ts';

const MAX_ROUNDS = 100;

/** Asks the source for missing fields until it wants none. False while it waits for a promise or a parent. */
export function complete(node: Node, source: Source): boolean {
  if (source.complete === undefined) return true;
  const { extras } = node;
  extras.completion ??= { call: new Call(node.fields, -1), rounds: 0, frame: undefined, isDone: false };
  const state = extras.completion;
  const fail = (error: unknown) => {
    throw node.blame(error, 'reading its schema');
  };
  const take = (added: unknown) => {
    state.isDone = added === undefined;
    if (state.isDone) return;
    const layout = layoutOf(Object.keys(added as Values), Object.values(added as Values).map(compileResult));
    state.frame = new Frame(node, layout, undefined, 0);
  };

  while (!state.isDone) {
    if (state.frame) {
      const { layout, values } = state.frame;
      if (!state.frame.fill()) return false;
      extras.hasHoles ||= values.includes(undefined);
      for (const [slot, name] of layout.names.entries()) (node.instance as Values)[name] = values[slot];
      state.frame = undefined;
    }
    if (++state.rounds > MAX_ROUNDS) {
      throw node.problem(
        'its schema keeps asking for more fields.\nGive the fields that depend on each other with .fields({ ... }).',
      );
    }
    let added: unknown;
    try {
      added = source.complete(node.instance as Values, state.call);
    } catch (error) {
      fail(error);
    }
    if (isThenable(added)) {
      node.wait(added, 'its schema', take, fail);
      return false;
    }
    take(added);
  }
  if (extras.hasHoles) node.instance = withoutUndefined(node.instance);
  return true;
}

/** Turns the attributes into what hooks see and the table takes. */
export function instantiate(node: Node, source: Source): void {
  const attrs = node.instance as Values;
  const context = node.extras.completion?.call ?? new Call(node.fields, -1);
  try {
    if (node.isAttrsOnly) {
      node.instance = source.plain?.(attrs) ?? attrs;
      return;
    }
    if (!node.isStored && source.standIns) {
      for (const [name, value] of Object.entries(source.standIns(context))) {
        if (attrs[name] === undefined && !node.isGiven(name)) attrs[name] = value;
      }
    }
    node.instance = source.instantiate?.(attrs, context) ?? attrs;
  } catch (error) {
    throw node.blame(error, 'making the record');
  }
}

/** Gives a built record the key that its store would generate, if another record has to point at it. */
export function addStandIns(node: Node): void {
  const { edge, recipe } = node;
  const attrs = node.instance as Values;
  const wanted = edge?.spec?.kind === REF ? edge.spec.key : undefined;
  if (wanted !== undefined && attrs[wanted] === undefined && KEY_NAME.test(wanted)) attrs[wanted] = node.seq();
  const isListed = edge?.role === 'child' || node.extras.broods?.some((brood) => brood.nodes.length > 0);
  if (!isListed && (edge === undefined || recipe.table === undefined)) return;
  for (const name of recipe.keyFields ?? [keyFieldOf(recipe)]) {
    if (attrs[name] === undefined) attrs[name] = node.seq();
  }
}
