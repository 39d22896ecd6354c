/** For a rule that looks a value up: the values that stored parents hold, and parents that would hold the right one. */

import { inspect } from 'node:util';
import { isPlainObject, tagOf } from '@fixturesmith/core';
import { generatorFor } from '@fixturesmith/values';
import { locate } from '../derive/dependent.ts';
import type { Deriver } from '../derive/deriver.ts';
import { leavesOf, valueAt } from '../derive/draft.ts';
import { fits } from '../derive/parents.ts';
import type { Model, Values } from '../internals.ts';
import { hidesRecord } from '../needs/demands.ts';
import {
  constraintsOf,
  hasDefault,
  instanceOf,
  isManaged,
  isRef,
  isRequired,
  listedOf,
  refOptionOf,
} from '../shape/declared.ts';
import { type Location, Path } from '../shape/path.ts';
import { mentions } from './alternatives.ts';
import { type Failure, isThrown } from './failures.ts';
import type { Lesson } from './lessons.ts';
import type { Move } from './moves.ts';
import type { Parent } from './stored.ts';

const MOST_VALUES = 40;
/** More than a derived quantity or amount, for a parent's stock or balance. */
const PLENTY = 1000;

/** The fields whose values are in question. */
function subjectsOf(failure: Failure, { named }: Lesson): Path[] {
  const subjects = isThrown(failure) ? named : [failure.path];
  return subjects.filter(({ leaf, form }) => leaf.form === 'value' && form !== 'map');
}

function typeOf(value: unknown): string {
  return /^ObjectID?$/i.test(Object(value)._bsontype) ? 'ObjectId' : tagOf(value);
}

/** Every scalar in a value, and the keys of its objects, since a map's keys are data. */
function scalarsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(scalarsIn);
  return isPlainObject(value) ? [...Object.keys(value), ...Object.values(value).flatMap(scalarsIn)] : [value];
}

/** An amount that is bent to suit a stored record, such as a quantity of 0, would hide a refusal that a test is after. */
export function isAmount(failure: Failure, path: Path): boolean {
  return failure.isRemote === true && instanceOf(path.leaf) === 'Number';
}

export function valuesOfParents(failure: Failure, lesson: Lesson, parents: readonly Parent[]): Move[] {
  const held = parents.flatMap(({ root, data }) =>
    [...leavesOf(root, data)].flatMap(([path, value, at]) => {
      const names = path.name.split('.');
      const keys = at.filter((_, i) => names[i] === '$*');
      const rank = names.filter((name) => lesson.clues.names.has(name)).length;
      return isManaged(path) ? [] : [...keys, ...scalarsIn(value)].map((one) => ({ value: one, rank, source: path }));
    }),
  );
  held.sort((a, b) => b.rank - a.rank);
  return subjectsOf(failure, lesson).flatMap((path) => {
    const instance = instanceOf(path.leaf);

    const ref = refOptionOf(path.leaf)?.ref;
    const suited = held.filter(
      ({ value, source }) =>
        typeOf(value) === instance && (!isRef(path.leaf) || (isRef(source) && refOptionOf(source)?.ref === ref)),
    );
    const values = [...new Map(suited.map(({ value }) => [String(value), value])).values()].slice(0, MOST_VALUES);
    return values.map((value) => ({ path, follows: true, value: () => (path.form === 'list' ? [value] : value) }));
  });
}

/** A parent to make, in place of what is at a location. */
export interface Request {
  readonly at: Location;
  readonly label: string;
  readonly helper: object;
  /** Its model, if the location only holds on to its `_id` until one of its values is found to pass. */
  readonly unlinked?: Model;
}

/** What a parent would have to hold at a path for the rule to pass: the `choice`th, where an enum has several. */
function wishAt(
  path: Path,
  has: unknown,
  offered: readonly [Path, unknown][],
  { clues }: Lesson,
  choice: number,
): unknown {
  const instance = instanceOf(path);
  if (instance === 'Boolean') return has === true || hidesRecord(path) ? undefined : true;
  const quoted = listedOf(path)?.filter((value) => clues.strings.includes(value as string) && value !== has);
  if (quoted?.length) return quoted[choice % quoted.length];
  if (instance === 'Number' && path.key && !listedOf(path) && !(Number(has) >= PLENTY))
    return Math.min(PLENTY, Number(constraintsOf(path, '').max ?? PLENTY));
  const [, value] = offered.find(([subject]) => instanceOf(subject.leaf) === instance) ?? [];
  if (has !== undefined && path.key) return undefined;
  return [value].flat()[0] ?? (instance === 'ObjectId' ? undefined : generatorFor(constraintsOf(path, '')));
}

/** Position 0 stands for a list of one element. */
function withWish(held: unknown, [key, ...rest]: Location, wish: unknown): unknown {
  if (key === undefined) return wish;
  const inner = withWish(Object(held)[key], rest, wish);
  return key === '0' ? [inner] : { ...Object(held), [key]: inner };
}

export function* parentsFor(
  failure: Failure,
  lesson: Lesson,
  parents: readonly Parent[],
  deriver: Deriver,
  held: (path: Path) => unknown,
): Generator<Request> {
  const subjects = subjectsOf(failure, lesson);
  const isNamed = (path: Path): boolean =>
    !path.parent || ((!path.key || mentions(lesson.clues, path)) && isNamed(path.parent));
  const namedIn = (root: Path) =>
    [...root.walk()].filter((path) => path.form === 'value' && !path.isVirtual && path.key !== '_id' && isNamed(path));

  for (const choice of [0, 1]) {
    for (const { model, root, data, at } of parents) {
      if (!at) continue;
      const others = subjects.filter((path) => locate(path.leaf, failure.path, failure.at).join() !== at.join());
      const offered = others.map((path): [Path, unknown] => [path, held(path)]);
      let fields: Values = {};
      for (const path of namedIn(root)) {
        const place = locate(path, root, []);
        const wish = wishAt(path, valueAt(data, place), offered, lesson, choice);
        if (wish !== undefined) fields = withWish(fields, place, wish) as Values;
      }
      if (Object.keys(fields).length > 0)
        yield {
          at,
          label: `${at} ${inspect(fields, { depth: 6 })}`,
          helper: deriver.parents.withFields(model, '_id', fields),
        };
    }
  }
  const linked = [deriver.parents.own, ...parents.map(({ model }) => model)];
  for (const model of lesson.models.filter((one) => !linked.includes(one))) {
    const request = (path: Path, key: string, fields: Values = {}) => {
      const at = locate(path.leaf, failure.path, failure.at);
      return { at, label: `${at} ${model.modelName}`, helper: deriver.parents.withFields(model, key, fields) };
    };
    const optional = deriver.root.reachable().find((path) => isRef(path) && deriver.parents.modelOf(path) === model);
    if (optional) yield request(optional, '_id');
    // The schema has no `ref`, but the code says which model the value is looked up in.
    for (const subject of subjects.filter((path) => !isRef(path.leaf) && !isAmount(failure, path))) {
      const keys = namedIn(Path.root(model.schema)).filter((path) => instanceOf(path) === instanceOf(subject.leaf));
      const key = keys.find((path) => path.name === path.key);
      const takesId = fits(subject.leaf, model);
      if (takesId && ['findById', '_id'].some((name) => lesson.clues.names.has(name))) yield request(subject, '_id');
      else if (key)
        yield request(
          subject,
          key.key,
          isRequired(key) || hasDefault(key) ? {} : { [key.key]: [held(subject)].flat()[0] },
        );
      else if (takesId && keys.length > 0) yield { ...request(subject, '_id'), unlinked: model };
    }
  }
}
