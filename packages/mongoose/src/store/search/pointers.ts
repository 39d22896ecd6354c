/** Whether a row points at given keys: a query that narrows the rows down, and the exact test of each. */

import type { Row } from '@fixturesmith/core';
import type { Driver, Filter, Values } from '../../internals.ts';
import { idOf, isObjectId, textOf } from '../server/keys.ts';
import type { Link } from './links.ts';
import { ANY_KEY, type Place, placesAt, valuesAt } from './values.ts';

/** The collection of a model, given by name or as itself. */
export type Resolve = (ref: unknown) => string | undefined;

/** The key as the link would store it. */
function keyFor({ instance }: Link, id: unknown, driver: Driver): unknown {
  if (instance === 'String') return isObjectId(id) || typeof id === 'number' ? String(id) : id;
  return instance === 'ObjectId' && typeof id === 'string' ? idOf(id, driver) : id;
}

/** No query can name the values of a map, so for those it finds every row that has the map. */
function queryFor(link: Link, keys: readonly unknown[]): Filter {
  const mapAt = link.steps.indexOf(ANY_KEY);
  if (mapAt >= 0) return { [link.steps.slice(0, mapAt).join('.')]: { $exists: true } };
  return { [link.steps.join('.')]: { $in: keys } };
}

/** A `refPath` starts at the row, though in an array it means the same element; failing that, at its subdocument. */
function modelNameAt(refPath: string, depth: number, link: Link, { holders, path }: Place): unknown {
  const steps = refPath.split('.');
  const exact = steps.reduce<unknown>((value, step) => (value as Values | undefined)?.[step], holders[0]);
  if (typeof exact === 'string') return exact;
  let shared = 0;
  while (shared < holders.length - 1 && shared < steps.length - 1 && steps[shared] === link.steps[shared]) shared++;
  let names = valuesAt(holders[shared], steps.slice(shared));
  if (names.length === 0) names = valuesAt(holders[depth], steps);
  // A list of names goes with a list of keys, position by position.
  return names.length > 1 ? names[Number(path.slice(path.lastIndexOf('.') + 1))] : names[0];
}

function refAt(link: Link, place: Place): unknown {
  if (link.refPath) return modelNameAt(...link.refPath, link, place);
  if (!link.dynamic) return undefined;
  const { model, option, run, depth } = link.dynamic;
  try {
    const doc = model.hydrate(place.holders[0] as Values);
    const leaf = link.steps.slice(depth).join('.');
    const owner = depth === 0 ? doc : doc.get(place.path.slice(0, place.path.lastIndexOf(`.${leaf}`)));
    if (option === 'ref') return run.call(owner, owner);
    // Versions of Mongoose differ in which document they give to a `refPath` function.
    const names = [doc, owner].map((self) => modelNameAt(String(run.call(self, self, place.path)), depth, link, place));
    return names[0] ?? names[1];
  } catch {
    // A row whose target cannot be told is not provably a dependent.
    return undefined;
  }
}

/** For the links of one collection, and parents in `target`. */
export function pointersAt(
  target: string,
  parents: readonly Row[],
  links: Link[],
  driver: Driver,
  resolve: Resolve,
): { query: Filter; test(row: Values): boolean } {
  const queries = new Map<string, Filter>();
  const tests = links.map((link) => {
    const keys = parents.map(({ native }) => keyFor(link, native, driver));
    const texts = new Set(keys.map((key) => textOf(key, driver)));
    queries.set(`${link.steps} ${link.instance}`, queryFor(link, keys));
    const points = (place: Place) =>
      texts.has(textOf(place.value, driver)) &&
      link.kinds.every(([depth, key, value]) => String(place.holders[depth]?.[key]) === String(value)) &&
      (link.to ?? resolve(refAt(link, place))) === target;
    return (row: Values) => placesAt(row, link.steps).some(points);
  });
  return { query: { $or: [...queries.values()] }, test: (row) => tests.some((test) => test(row)) };
}
