/** The way of one record, top to bottom. Each step says whether it is finished, and can be called again if not. */

import type { Values } from '../contracts/source.ts';
import { isObject } from '../objects.ts';
import { spawnChildren, unlinkedProblem } from './children.ts';
import { addStandIns, complete, instantiate } from './complete.ts';
import { Frame } from './frame.ts';
import { constructed, runHooks } from './hooks.ts';
import { fillListsEarly, lateChanges } from './lists.ts';
import type { Node } from './node.ts';
import { COMPLETING, DONE, FINISHING, MADE, NEW, PREPARING, QUEUED, RESOLVING } from './stages.ts';

/** Takes the record as far as it can go now, and says whether it is done. */
export function advance(node: Node): boolean {
  if (node.plan.isBare && node.edge === undefined && !node.run.mode.stores) {
    // Nothing below applies to the commonest record of all.
    if (!node.fields.fill()) return false;
    node.result = node.fields.assemble();
    node.stage = DONE;
    return true;
  }
  while (node.stage < DONE && (node.waits === 0 || node.stage <= RESOLVING)) {
    const next = step(node);
    if (next === node.stage) break;
    node.stage = next;
    node.run.progress++;
  }
  return node.stage === DONE;
}

function step(node: Node): number {
  const { recipe, plan, stage } = node;
  switch (stage) {
    case NEW:
      return planChildren(node) ? RESOLVING : stage;
    case RESOLVING:
      return resolveFields(node) ? COMPLETING : stage;
    case COMPLETING:
      if (recipe.source) {
        if (!complete(node, recipe.source)) return stage;
        instantiate(node, recipe.source);
      } else if (!node.run.mode.stores && node.edge?.role !== 'embedded') addStandIns(node);
      if (node.edge?.role === 'child' && node.edge.brood?.needsParent === false && node.edge.brood.into === undefined)
        throw unlinkedProblem(node.edge.brood, recipe);
      if (!node.isAttrsOnly) return PREPARING;
      node.result = node.instance;
      return MADE;
    case PREPARING:
      if (!runHooks(node, plan.before, (hook) => (hook.seesConstructed ? constructed(node) : node.instance)))
        return stage;
      if (node.isStored) {
        node.run.queue(node);
        return QUEUED;
      }
      node.result = constructed(node);
      return MADE;
    case MADE:
      return recipe.children.length === 0 || finishChildren(node) ? FINISHING : stage;
    case FINISHING:
      return !node.isStored || runHooks(node, plan.afterCreate, () => node.result) ? DONE : stage;
    default:
      return stage;
  }
}

function planChildren(node: Node): boolean {
  // Children point at a stored record, which a draft or an embedded record never is.
  if (node.recipe.children.length === 0 || (node.run.mode.stores && node.isAttrsOnly)) return true;
  const { extras } = node;
  extras.counts ??= new Frame(node, node.plan.counts, undefined, 0);
  if (!extras.counts.fill()) return false;
  extras.broods = spawnChildren(node, extras.counts.values);
  // Only once the children have begun is it known whether they point back, which decides how a list is filled.
  for (const brood of extras.broods) for (const child of brood.nodes) node.run.start(child);
  fillListsEarly(node);
  return true;
}

function resolveFields(node: Node): boolean {
  // A param is evaluated only if it is read. A hook cannot wait for one, so with hooks they all are.
  const hasParams = node.recipe.hooks.length === 0 || node.isAttrsOnly || node.params().fill();
  if (!node.fields.fill() || !hasParams) return false;
  node.instance = node.fields.assemble();
  return true;
}

function finishChildren(node: Node): boolean {
  const broods = node.extras.broods ?? [];
  if (!broods.every((brood) => brood.nodes.every((child) => child.stage === DONE))) return false;
  const changes = node.extras.lateLists && lateChanges(node, node.extras.lateLists);
  if (changes) writeLists(node, changes);
  return true;
}

function writeLists(node: Node, changes: Values): void {
  const { result, recipe } = node;
  const show = () => {
    if (isObject(result) && Object.isExtensible(result)) Object.assign(result, changes);
  };
  if (!node.isStored || recipe.table?.update === undefined) {
    show();
    return;
  }
  const update = recipe.table.update(result, changes, node.view.world.context());
  node.wait(update, 'its update', recipe.table === recipe.source?.table ? () => {} : show, (error) => {
    throw node.blame(error, 'writing the list of its children');
  });
}
