/** Whether a row points at given keys: a query that narrows the rows down, and the exact test of each. */

import type { Row } from '@fixturesmith/core';
import type { Driver, Filter, Values } from '../../internals.ts';
import { idOf, isObjectId, keyOf, textOf } from '../server/keys.ts';
import type { Link } from './links.ts';
import { ANY_KEY, type Place, placesAt, valuesAt } from './values.ts';
import type { Kind } from './virtuals.ts';

/** The collection of a model, given by name or as itself. */
export type Resolve = (ref: unknown) => string | undefined;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** The key as the link would store it: the value of the link's type that has the same text. */
function keyFor({ instance }: Link, id: unknown, driver: Driver): unknown {
  if (instance === 'String') {
    return isObjectId(id) || typeof id === 'number' ? String(id) : (Object(keyOf(id, driver)).$uuid ?? id);
  }
  if (typeof id !== 'string') return id;
  if (instance === 'UUID' && UUID.test(id)) return idOf({ $uuid: id }, driver);
  if (instance === 'Number' && String(Number(id)) === id) return Number(id);
  return instance === 'ObjectId' ? idOf(id, driver) : id;
}

/** The path of the link's first map or array of arrays, whose values no query can name. */
export function opaquePath({ steps, nestedAt }: Link): string | undefined {
  const end = steps.slice(0, nestedAt).includes(ANY_KEY) ? steps.indexOf(ANY_KEY) : nestedAt;
  return end === undefined ? undefined : steps.slice(0, end).join('.');
}

function queryFor(link: Link, keys: readonly unknown[]): Filter {
  const opaque = opaquePath(link);
  return opaque ? { [opaque]: { $exists: true } } : { [link.steps.join('.')]: { $in: keys } };
}

function isOfKind({ holders }: Place, [depth, key, value]: Kind): boolean {
  return String(holders[depth]?.[key] ?? null) === String(value);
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
  if (names.length <= 1) return names[0];
  // A list of names goes with a flat list of keys, position by position.
  return link.nestedAt ? undefined : names[Number(path.slice(path.lastIndexOf('.') + 1))];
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
    const names = [doc, owner]
      .map((self) => String(run.call(self, self, place.path)))
      .map((path) =>
        Object.hasOwn(model.schema.virtuals, path) ? doc.get(path) : modelNameAt(path, depth, link, place),
      );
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
    queries.set(`${link.steps} ${link.instance} ${link.nestedAt}`, queryFor(link, keys));
    const points = (place: Place) =>
      texts.has(textOf(place.value, driver)) &&
      link.kinds.every((kind) => isOfKind(place, kind)) &&
      !link.except?.some((kind) => isOfKind(place, kind)) &&
      (link.to ?? resolve(refAt(link, place))) === target;
    return (row: Values) => placesAt(row, link.steps).some(points);
  });
  return { query: { $or: [...queries.values()] }, test: (row) => tests.some((test) => test(row)) };
}
