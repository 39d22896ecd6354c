export type Values = Record<string, unknown>;

export type Json = string | number | boolean | null | readonly Json[] | { readonly [name: string]: Json };

export type MaybePromise<T> = T | PromiseLike<T>;

/** An object literal, or the like from `JSON.parse` or from another realm. */
export function isPlainObject(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object';
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

/** Whether it can be read as named values: any object but an array or a promise. */
export function isValues(value: unknown): value is Values {
  return isObject(value) && !Array.isArray(value) && typeof value.then !== 'function';
}

/** `'Date'`, `'Map'` and so on, in any realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether it is one of the built-in containers that `copyOf` can duplicate. */
export function isCopyable(value: object): boolean {
  const tag = tagOf(value);
  return tag === 'Date' || tag === 'Map' || tag === 'Set' || (ArrayBuffer.isView(value) && tag !== 'DataView');
}

/** A deep copy of plain data and built-in containers. Other class instances are kept as they are. */
export function copyOf(value: unknown, copies: Map<object, unknown> = new Map()): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const start = <T>(copy: T): T => {
    copies.set(value, copy);
    return copy;
  };
  if (Array.isArray(value)) {
    const copy = start<unknown[]>([]);
    for (const item of value) copy.push(copyOf(item, copies));
    return copy;
  }
  if (isPlainObject(value)) {
    const copy = start({ ...value });
    for (const name of Object.keys(copy)) copy[name] = copyOf(copy[name], copies);
    return copy;
  }
  const instance = value as object;
  if (!isCopyable(instance)) return value;
  if (ArrayBuffer.isView(instance)) return Uint8Array.prototype.slice.call(instance);
  if (tagOf(instance) === 'Date') return new (instance.constructor as DateConstructor)((instance as Date).getTime());
  if (tagOf(instance) === 'Set') {
    const copy = start(new Set<unknown>());
    for (const item of instance as Set<unknown>) copy.add(copyOf(item, copies));
    return copy;
  }
  const copy = start(new Map<unknown, unknown>());
  for (const [key, item] of instance as Map<unknown, unknown>) copy.set(key, copyOf(item, copies));
  return copy;
}

/** The value without its `undefined` properties, at any depth. Only the objects that change are copied. */
export function withoutUndefined(value: unknown, seen: Set<unknown> = new Set()): unknown {
  const isArray = Array.isArray(value);
  if ((!isArray && !isPlainObject(value)) || seen.has(value)) return value;
  seen.add(value);
  const before = Object.entries(value);
  const after = before.map(([name, item]) => [name, withoutUndefined(item, seen)] as const);
  if (after.every(([, item], at) => item === before[at]?.[1] && (isArray || item !== undefined))) return value;
  return isArray ? after.map(([, item]) => item) : Object.fromEntries(after.filter(([, item]) => item !== undefined));
}

/** `nest(['a', 'b'], 1)` is `{ a: { b: 1 } }`. */
export function nest(path: readonly string[], value: unknown): unknown {
  return path.reduceRight((inner, name) => ({ [name]: inner }), value);
}

/** The entry for `key`, made on first use. */
export function cached<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

/** State that the ESM and the CommonJS build must share when both are loaded. */
export function shared<T>(name: string, make: () => T, realm: object = globalThis): T {
  const holder = realm as Record<symbol, T | undefined>;
  const key = Symbol.for(`fixturesmith.${name}`);
  holder[key] ??= make();
  return holder[key];
}
