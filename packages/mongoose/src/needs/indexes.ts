import { isPlainObject } from '@fixturesmith/core';
import { wordsOf } from '@fixturesmith/values';
import type { IndexOptions, Values } from '../internals.ts';
import { defaultOf, hasDefault, instanceOf, isRef, listedOf } from '../shape/declared.ts';
import { returnsFresh } from '../shape/functions.ts';
import type { Path } from '../shape/path.ts';
import { type Demands, hidesRecord } from './demands.ts';

/** A record that would live less long than this is given a later date. */
const SHORTEST_LIFE_SECONDS = 300;

const isListed = (path: Path) => listedOf(path) !== undefined;

/** Whether it has room for a value of its own in every record. */
const isRoomy = (path: Path) => path.leaf.form === 'value' && !isRef(path.leaf) && !isListed(path);
const isNumeric = ({ leaf }: Path) => !['String', 'ObjectId', 'UUID'].includes(instanceOf(leaf));

function hasFreshDefault(path: Path): boolean {
  return typeof defaultOf(path) === 'function' && instanceOf(path) !== 'Date' && returnsFresh(defaultOf(path));
}

const ONE_ROW =
  /\b(single(ton)?|sole|only|global|default|main|primary|current|system|site|app|settings?|config(uration)?)\b/;

/** Whether a constant default under a unique index holds the model to one row, and is not a placeholder. */
function marksOneRow(path: Path, modelName: string): boolean {
  const written = defaultOf(path);
  if (!hasDefault(path) || typeof written === 'function' || typeof written === 'object' || written === '') return false;
  if (isListed(path) || path.type?.options.immutable || written === 1) return true;
  return ONE_ROW.test(wordsOf(`${modelName} ${path.key} ${written}`));
}

/** A listed value that a partial index does not cover. */
function spareOf(path: Path, { partialFilterExpression: filter }: IndexOptions): unknown {
  const condition = filter?.[path.name];
  const { $eq, $in = [$eq] } = isPlainObject(condition) ? condition : { $eq: condition };
  const covered = $in as unknown[];
  return covered[0] === undefined
    ? undefined
    : listedOf(path)?.find((value) => value !== null && !covered.includes(value));
}

/** Whether a minimal document is left out of a sparse or partial index. */
function staysOut(root: Path, keys: readonly Path[], options: IndexOptions, demands: Demands): boolean {
  const isAbsent = (path: Path): boolean =>
    path.parent !== undefined &&
    (isAbsent(path.parent) || (path.key !== '' && path.form !== 'nested' && !demands.needs(path) && !hasDefault(path)));
  if (options.sparse) return keys.every((key) => key.form !== 'nested' && isAbsent(key));
  const misses = (filter: Values): boolean =>
    Object.entries(filter).some(([name, condition]) => {
      if (name === '$and') return (condition as Values[]).some(misses);
      const path = root.find(name);
      if (!path || demands.reaches(path) || typeof defaultOf(path) === 'function') return false;
      const value = defaultOf(path);
      const test = isPlainObject(condition) ? condition : { $eq: condition };
      if ('$eq' in test) return (value ?? null) !== test.$eq;
      if (Array.isArray(test.$in)) return !test.$in.includes(value ?? null);
      if ('$gt' in test || '$type' in test)
        return (value ?? null) === null ? test.$type !== 'null' : value === test.$gt;
      return value === undefined && test.$exists !== false;
    });
  return misses(options.partialFilterExpression ?? {});
}

function demandUnique(
  root: Path,
  keys: readonly Path[],
  options: IndexOptions,
  demands: Demands,
  modelName: string,
): void {
  const present = keys.filter((key) => demands.reaches(key));
  const roomy = keys.filter(isRoomy);
  const hasParent = present.some(({ leaf }) => isRef(leaf));
  const mark = (path: Path) =>
    demands.add(path, { unique: true, whole: demands.of(path).whole !== false && hasParent });
  const force = (path: Path) => {
    mark(path);
    demands.fill(path);
    if (marksOneRow(path, modelName) && (keys.length === 1 || isListed(path)))
      demands.add(path, { keepsDefault: true });
  };

  // Text is the first choice, since a year or a date that is unique is no longer plausible.
  const text = roomy.filter((key) => !isNumeric(key));
  for (const key of text) mark(key);
  if (text.some((key) => present.includes(key))) return;
  for (const key of roomy) mark(key);
  if (roomy.some((key) => present.includes(key) || (hasFreshDefault(key) && key.owner === root))) return;
  // Siblings may share their parent, and then only these keys tell them apart.
  for (const key of keys.filter(isListed)) {
    mark(key);
    demands.add(key, { spare: spareOf(key, options) });
  }
  if (staysOut(root, keys, options, demands)) {
    const filtered = Object.keys(options.partialFilterExpression ?? {}).flatMap((name) => root.find(name) ?? []);
    if (keys.every(isListed)) for (const path of [...keys, ...filtered]) demands.shun(path);
    return;
  }

  const usable = keys.filter((key) => !hidesRecord(key));
  const open = [...text, ...roomy].filter((key) => usable.includes(key));
  const optional = open.find((key) => (defaultOf(key) ?? null) === null);
  const chosen = hasParent
    ? optional
    : (optional ?? usable.find(({ leaf }) => isRef(leaf)) ?? open[0] ?? usable[0] ?? keys[0]);
  if (chosen) force(chosen);
}

function demandLife(root: Path, path: Path, seconds: number, demands: Demands): void {
  demands.add(path, { future: true });
  const { createdAt, updatedAt } = root.schema.$timestamps ?? {};
  const isStamp = path.name === createdAt || path.name === updatedAt;
  if (seconds >= SHORTEST_LIFE_SECONDS && (isStamp || typeof defaultOf(path) === 'function')) return;
  // A new document's `updatedAt` is copied from its `createdAt`.
  const stamp = isStamp && createdAt ? root.find(createdAt) : undefined;
  if (stamp) demands.add(stamp, { future: true, filled: true });
  else if (hasDefault(path) && expiresSoon(defaultOf(path), seconds)) demands.add(path, { filled: true });
}

function expiresSoon(written: unknown, seconds: number): boolean {
  try {
    const date = typeof written === 'function' ? written() : written;
    // The second of slack keeps a default of exactly the shortest life.
    return date !== null && new Date(date).getTime() + (seconds + 1 - SHORTEST_LIFE_SECONDS) * 1000 < Date.now();
  } catch {
    // It reads the document, so it is the application's own choice of a date.
    return false;
  }
}

function demandGeometry(path: Path, demands: Demands): void {
  const holder = path.key === 'coordinates' && path.parent?.parent ? path.parent : path;
  demands.add(path, { geo: true });
  // The server refuses half a geometry, such as a default type without coordinates.
  const isStarted = [...holder.walk()].some((part) => part.key !== '_id' && hasDefault(part));
  const coordinates = holder === path ? path.fields.get('coordinates') : undefined;
  const isWhole =
    coordinates && [defaultOf(coordinates)].flat().length > 1 && hasDefault(path.fields.get('type') ?? path);
  const isBare = path.form === 'nested' && coordinates && !hasDefault(coordinates) && coordinates.type?.defaultValue;
  if (path.isObject && !isWhole && (isBare || (isStarted && (path.form === 'nested' || hasDefault(path))))) {
    demands.add(path, { filled: true });
  }
}

/** The server refuses a measurement without its time, and deletes one that is too old. */
function demandTime(root: Path, demands: Demands): void {
  const { timeseries, expireAfterSeconds, expires } = root.schema.options;
  const path = isPlainObject(timeseries) ? root.find(String(timeseries.timeField)) : undefined;
  if (!path || hasDefault(path)) return;
  demands.add(path, { filled: true, future: (expireAfterSeconds ?? expires) !== undefined });
}

/** Each object on the way to indexed text can say which language that is in. */
function demandLanguage(root: Path, text: string, key: string, demands: Demands): void {
  for (const path of root.walk()) {
    const isOnWay = text === '$**' || text.startsWith(path.name.slice(0, -key.length));
    if (path.key === key && isOnWay) demands.add(path, { namesLanguage: true });
  }
}

export function demandForIndexes(root: Path, demands: Demands, modelName: string): void {
  demandTime(root, demands);
  for (const [fields, options] of root.schema.indexes()) {
    const keys = Object.keys(fields).flatMap((name) => root.find(name) ?? []);
    for (const key of keys) {
      if (String(fields[key.name]).startsWith('2d')) demandGeometry(key, demands);
      if (options.expireAfterSeconds !== undefined) demandLife(root, key, options.expireAfterSeconds, demands);
    }
    for (const [name, kind] of Object.entries(fields))
      if (kind === 'text') demandLanguage(root, name, options.language_override ?? 'language', demands);
    const free = keys.filter((key) => key.local !== key.owner.discriminatorKey);
    if (options.unique) demandUnique(root, free, options, demands, modelName);
  }
}
