import {
  FixturesmithError,
  isCopyable,
  isObject,
  isPlainObject,
  MAX_DEPTH,
  tagOf,
  type Values,
} from '../base/index.ts';
import { constant, type Field, listOf } from './field.ts';
import { DEFINITION, FIELD, type Marked, madeBy } from './marks.ts';

/**
 * Where a value was written, which decides how it is read. What is `optional` may go unused: a param is evaluated only
 * when it is read, and an item of `cycle` only in its turn. In a field function's `result`, a function is a value.
 */
export type Reading = 'default' | 'optional' | 'override' | 'result';

const CYCLIC = Symbol('cyclic');

/** The field that results from writing `value` over `base`. Neither is changed. */
export function compile(base: Field | undefined, value: unknown, reading: Reading): Field {
  try {
    return merge(base, value, reading, []);
  } catch (error) {
    // A value that contains itself cannot be copied or merged, so it is used as it is.
    if (error === CYCLIC) return constant(value);
    throw error;
  }
}

/** What a field function returned. Without a helper in it, it is the value itself. */
export function compileResult(value: unknown): Field {
  return holdsHelper(value) ? compile(undefined, value, 'result') : constant(value);
}

export function isReference(field: Field | undefined): boolean {
  return field !== undefined && (field.kind === 'ref' || (field.kind === 'constant' && field.reference));
}

function merge(base: Field | undefined, value: unknown, reading: Reading, trail: object[]): Field {
  if (typeof value === 'function' && reading !== 'result') {
    return { kind: 'function', compute: value as () => unknown, isAsync: tagOf(value) === 'AsyncFunction' };
  }
  const reference = isReference(base);
  if (!isObject(value) || madeBy.get(value) !== undefined) return constant(value, reference);
  if (Array.isArray(value)) return array(value, reference ? base : undefined, reading, trail);
  if (!isPlainObject(value)) return instance(value, reference, reading);
  if (reference || (reading === 'result' && !holdsHelper(value))) return constant(value, reference);
  if (base?.kind === 'embed' && base.key === undefined && base.count === undefined) {
    return { ...base, overrides: [...base.overrides, value] };
  }
  return object(base, value, reading, trail);
}

function instance(value: object, reference: boolean, reading: Reading): Field {
  const field = (value as Marked)[FIELD];
  if (field !== undefined) {
    // A function makes its `cycle` anew for each record, so the turns are counted for the field instead.
    if (field.kind === 'cycle' && reading === 'result') return { ...field, counter: undefined };
    if (field.kind === 'ref' && reading === 'override') return { ...field, isOverride: true };
    const mayGoUnused = reading === 'optional' || reading === 'result';
    return mayGoUnused && 'target' in field ? { ...field, conditional: true } : field;
  }
  const definition = (value as Marked)[DEFINITION];
  if (definition !== undefined) {
    throw new FixturesmithError(
      `the value is the definition "${definition.name}" itself.\nWrap it in ref(...) for a parent, or in embed(...) for nested attributes.`,
    );
  }
  if (tagOf(value) === 'Promise') {
    throw new FixturesmithError('the value is a promise.\nAdd the missing await, or pass a function that returns it.');
  }
  // Each record gets its own copy of a definition's date, map, set or buffer.
  const isDefined = reading === 'default' || reading === 'optional';
  return isDefined && isCopyable(value) ? { kind: 'copy', value } : constant(value, reference);
}

/** `itemBase` is the `refMany` that the array replaces: its items are records, and stay as they are. */
function array(items: readonly unknown[], itemBase: Field | undefined, reading: Reading, trail: object[]): Field {
  enter(items, trail);
  const fields = Array.from(items, (item) => merge(itemBase, item, reading, trail));
  trail.pop();
  return { kind: 'group', list: listOf([], fields, true) };
}

function object(base: Field | undefined, value: Values, reading: Reading, trail: object[]): Field {
  enter(value, trail);
  const under = base?.kind === 'group' && !base.list.isArray ? base.list : undefined;
  const names = under ? [...under.names] : [];
  const fields = under ? [...under.items] : [];
  for (const name of Object.keys(value)) {
    if (name === '__proto__') continue;
    let slot = under ? under.names.indexOf(name) : -1;
    if (slot < 0) slot = names.push(name) - 1;
    fields[slot] = merge(fields[slot], value[name], reading, trail);
  }
  trail.pop();
  return { kind: 'group', list: listOf(names, fields) };
}

function enter(value: object, trail: object[]): void {
  if (trail.includes(value)) throw CYCLIC;
  if (trail.push(value) > MAX_DEPTH) {
    throw new FixturesmithError(
      `the value is nested more than ${MAX_DEPTH} levels deep.\nWrap it in exactly(...) to use it as it is.`,
    );
  }
}

/** Small values, which most are, are searched without the cost of remembering what was seen. */
const SHALLOW = 2;

export function holdsHelper(value: unknown, depth = 0, seen?: Set<unknown>): boolean {
  if (!isObject(value)) return false;
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return (value as Marked)[FIELD] !== undefined;
  if (depth > MAX_DEPTH || seen?.has(value)) return false;
  const visited = depth < SHALLOW ? undefined : (seen ?? new Set()).add(value);
  for (const item of isArray ? value : Object.values(value)) {
    if (holdsHelper(item, depth + 1, visited)) return true;
  }
  return false;
}
