import type { Clues, Draw } from '@fixturesmith/values';

import type { Deriver } from '../derive/deriver.ts';
import { hidesRecord } from '../needs/demands.ts';
import { checksOf, hasDefault, instanceOf, isRef, isRequired, refOptionOf } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import { alternativesFor, mentions } from './alternatives.ts';

/** Takes a value out. `undefined` from a move means that it has nothing to offer. */
export const REMOVE: unique symbol = Symbol('remove');

/** One change that may mend a failure. */
export interface Move {
  readonly path: Path;
  /** It applies only where there is no value yet. */
  readonly fillsGap?: boolean;
  /** It does without the refused value, which is the last resort. */
  readonly givesUp?: boolean;
  /** It follows a stored parent, so it may change a value beside one that the user gave. */
  readonly follows?: boolean;
  value(draw: Draw, read: (path: Path) => unknown): unknown;
}

const HOUR = 3_600_000;
const OFFSETS = [24, -24, 1, -1, 0, 24 * 7, -24 * 7, 24 * 31, -24 * 31].map((hours) => hours * HOUR);

/** Values that are equal to, just above or just below the other fields that the code names, or are made from them. */
function relativeMoves(path: Path, named: readonly Path[]): Move[] {
  const instance = instanceOf(path);
  if (path.form !== 'value' || isRef(path)) return [];
  const others = named.filter((other) => other !== path && other.form === 'value' && instanceOf(other) === instance);
  const from = (sources: readonly Path[], compute: (...values: never[]) => unknown): Move => ({
    path,
    value(_, read) {
      const values = sources.map(read);
      return values.some((value) => value === undefined || value === null)
        ? undefined
        : compute(...(values as never[]));
    },
  });
  const lists = named.filter((other) => other.form === 'list' && instanceOf(other.item) === instance);
  const members = lists.map((list) => from([list], (items: unknown[]) => items[0]));
  if (instance === 'Date')
    return others.flatMap((other) => OFFSETS.map((offset) => from([other], (date: Date) => new Date(+date + offset))));
  if (instance !== 'Number') return [...others.map((other) => from([other], (value) => value)), ...members];
  const single = [
    (n: number) => n,
    (n: number) => Math.floor(n / 2),
    (n: number) => Math.floor(n) + 1,
    (n: number) => n / 2,
    (n: number) => n * 2,
  ];
  const combined = [(a: number, b: number) => a + b, (a: number, b: number) => a * b, (a: number, b: number) => a - b];
  return [
    ...members,
    ...others.flatMap((other) => single.map((compute) => from([other], compute))),
    ...(others.length > 1 ? combined.map((combine) => from(others, (...all: number[]) => all.reduce(combine))) : []),
  ];
}

/** A list that holds the value of another field that the code names, as members hold their owner. */
function holdingMoves(path: Path, named: readonly Path[]): Move[] {
  const isAlike = (other: Path) =>
    other.form === 'value' &&
    instanceOf(other) === instanceOf(path.item) &&
    refOptionOf(other)?.ref === refOptionOf(path.item)?.ref;
  return (path.form === 'list' && path.item.form === 'value' ? named.filter(isAlike) : []).map((other) => ({
    path,
    value(_, read) {
      const value = read(other) ?? undefined;
      return value === undefined ? undefined : [value];
    },
  }));
}

/** The fields of the documents around a path that its code or message names. */
export function namedIn(clues: Clues, path: Path): Path[] {
  const owners = [path.form === 'document' ? path : path.owner];
  if (
    path.parent &&
    (path.form === 'document' || ['parent', '$parent', 'ownerDocument'].some((name) => clues.names.has(name)))
  )
    owners.push((owners[0] as Path).owner);
  const paths = owners.flatMap((owner) => owner.reachable());
  return [...new Set(paths)].filter(
    (field) => field.form !== 'nested' && field.key !== '_id' && mentions(clues, field),
  );
}

/** What to try, in order, when code with these clues refuses a path. For a hook that throws, the path is its document. */
export function movesFor(
  path: Path,
  isOwnValue: boolean,
  clues: Clues,
  named: readonly Path[],
  deriver: Deriver,
): Move[] {
  const others = named.filter((other) => other !== path && !hidesRecord(other));
  const changes = (subject: Path): Move[] => {
    // Another parent would be no different from the first.
    const own = isRef(subject)
      ? []
      : alternativesFor(subject, clues, deriver).map((value) => ({ path: subject, value }));
    // Text is copied from a neighbour only if an ordinary value of its own is refused.
    const ordinary = instanceOf(subject) === 'String' ? 1 : 0;
    return [
      ...own.slice(0, ordinary),
      ...relativeMoves(subject, named),
      ...own.slice(ordinary),
      ...holdingMoves(subject, named),
    ];
  };
  const fill = (subject: Path): Move => ({
    path: subject,
    fillsGap: true,
    value: (draw) => deriver.value(subject, draw),
  });
  const removal = (subject: Path, givesUp: boolean): Move[] => {
    // Records that lack a key of a unique index collide on null.
    const { filled, unique } = deriver.demands.of(subject);
    if (!subject.key || subject.form === 'nested' || (filled && unique)) return [];
    if (subject.form === 'list' && subject !== path)
      return checksOf(subject).length ? [] : [{ path: subject, givesUp, value: () => [] }];
    return isRequired(subject) ? [] : [{ path: subject, givesUp, value: () => REMOVE }];
  };
  const around = (inner: Path | undefined): Path[] => (inner?.parent ? [inner, ...around(inner.parent)] : []);
  const [defaulted, free] = [others.filter(hasDefault), others.filter((other) => !hasDefault(other))];
  return [
    ...(isOwnValue ? [fill(path), ...changes(path)] : []),
    ...free.map(fill),
    ...free.flatMap((other) => removal(other, false)),
    ...free.flatMap(changes),
    ...defaulted.flatMap(changes),
    ...around(path).flatMap((outer) => removal(outer, true)),
  ];
}
