import { cached, checkCount, FixturesmithError } from '../base/index.ts';
import type { ParentLink, Source } from '../contracts/source.ts';
import type { DefinitionOf, Lazy } from '../types/definition.ts';
import type { Helper, Yielded } from '../types/fields.ts';
import { compile } from './compile.ts';
import { constant } from './field.ts';
import { helper, lazyDefinition } from './marks.ts';
import { type DefinitionState, newDefinition } from './state.ts';

/**
 * A parent record, or one property of it. The parent is built under `build` and stored under `create`.
 *
 * @example
 * const post = defineFactory<Post>('post', { author: ref(user), teamId: ref(team, 'id') });
 */
export function ref<Saved>(definition: Lazy<DefinitionOf<Saved>>): Helper<Saved>;
export function ref<Saved, Key extends keyof Saved & string>(
  definition: Lazy<DefinitionOf<Saved>>,
  key: Key,
): Helper<Saved[Key]>;
export function ref(given: unknown, key?: string): unknown {
  return helper({ kind: 'ref', target: lazyDefinition(given, 'ref'), key, overrides: [] });
}

/**
 * A list of `count` parent records, or of one property of each.
 *
 * @example
 * const post = defineFactory<Post>('post', { tagIds: refMany(tag, 3, 'id') });
 */
export function refMany<Saved>(definition: Lazy<DefinitionOf<Saved>>, count: number): Helper<Saved[]>;
export function refMany<Saved, Key extends keyof Saved & string>(
  definition: Lazy<DefinitionOf<Saved>>,
  count: number,
  key: Key,
): Helper<Saved[Key][]>;
export function refMany(given: unknown, count: number, key?: string): unknown {
  const target = lazyDefinition(given, 'refMany');
  return helper({ kind: 'ref', target, key, count: checkCount(count, 'refMany'), overrides: [] });
}

/**
 * The attributes of another definition, or one of them. They are never stored by themselves.
 *
 * @example
 * const user = defineFactory<User>('user', { address: embed(address) });
 */
export function embed<Attrs>(definition: Lazy<DefinitionOf<unknown, Attrs>>): Helper<Attrs>;
export function embed<Attrs, Key extends keyof Attrs & string>(
  definition: Lazy<DefinitionOf<unknown, Attrs>>,
  key: Key,
): Helper<Attrs[Key]>;
export function embed(given: unknown, key?: string): unknown {
  return helper({ kind: 'embed', target: lazyDefinition(given, 'embed'), key, overrides: [] });
}

/**
 * A list of `count` sets of attributes, or of one attribute from each.
 *
 * @example
 * const order = defineFactory<Order>('order', { lines: embedMany(line, 2) });
 */
export function embedMany<Attrs>(definition: Lazy<DefinitionOf<unknown, Attrs>>, count: number): Helper<Attrs[]>;
export function embedMany<Attrs, Key extends keyof Attrs & string>(
  definition: Lazy<DefinitionOf<unknown, Attrs>>,
  count: number,
  key: Key,
): Helper<Attrs[Key][]>;
export function embedMany(given: unknown, count: number, key?: string): unknown {
  const target = lazyDefinition(given, 'embedMany');
  return helper({ kind: 'embed', target, key, count: checkCount(count, 'embedMany'), overrides: [] });
}

/**
 * The values in turn. Each scope starts from the first.
 *
 * @example
 * const user = defineFactory<User>('user', { role: cycle(['admin', 'member']) });
 */
export function cycle<T>(values: readonly (T | Helper<T>)[]): Helper<T>;
export function cycle<T extends readonly unknown[]>(values: T): Helper<Yielded<T[number]>>;
export function cycle(values: readonly unknown[]): unknown {
  if (!Array.isArray(values) || values.length === 0) {
    throw new FixturesmithError(
      "cycle has no values to take turns.\nPass an array of at least one: cycle(['a', 'b']).",
    );
  }
  return helper({ kind: 'cycle', items: values.map((value) => compile(undefined, value, 'optional')), counter: {} });
}

/**
 * A counter that all the factories of one scope share by its name. It counts from `start`, or else from 1.
 * It starts again in each scope, so use `seq` for values that must be unique in the database.
 *
 * @example
 * const invoice = defineFactory<Invoice>('invoice', { code: sequence('invoice', (n) => `INV-${n}`, { start: 100 }) });
 */
export function sequence<T>(name: string, format: (n: number) => T, options?: { start?: number }): Helper<T>;
export function sequence(name: string, format?: undefined, options?: { start?: number }): Helper<number>;
export function sequence(name: string, format?: (n: number) => unknown, options?: { start?: number }): unknown {
  const start = options?.start ?? 1;
  if (typeof name !== 'string' || (format !== undefined && typeof format !== 'function') || !Number.isFinite(start)) {
    throw new FixturesmithError(
      "sequence takes a name, an optional function and an optional start.\nWrite sequence('order', (n) => 'A' + n, { start: 100 }).",
    );
  }
  return helper({
    kind: 'function',
    isAsync: false,
    compute: (context) => {
      const n = start + context.count(name) - 1;
      return format ? format(n) : n;
    },
  });
}

/**
 * The value itself: a function is not called, and an object is neither merged nor copied.
 *
 * @example
 * const only = user.build({ settings: exactly({ theme: 'dark' }), onSave: exactly(() => {}) });
 */
export function exactly<T>(value: T): Helper<T> {
  return helper(constant(value));
}

const derived = new WeakMap<object, DefinitionState>();

/** A schema's required reference, for the fields of a `Source`. */
export function parentOf(link: ParentLink): Helper<unknown> {
  const define = (source: Source) => newDefinition(source.name, source);
  const target = () => cached(derived, link.kind, () => define(link.source()));
  return helper({ kind: 'ref', target, link, key: link.key, overrides: link.overrides ? [link.overrides] : [] });
}
