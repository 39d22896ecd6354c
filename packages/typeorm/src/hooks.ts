/** The listeners and subscribers that run around an entity's insert. */

import type { DataSource, Metadata } from './internals.ts';

export function inherits(target: unknown, base: unknown): boolean {
  return target === base || (typeof base === 'function' && Object.prototype.isPrototypeOf.call(base, target as object));
}

function subscribedTo({ subscribers }: DataSource, { target }: Metadata): unknown[] {
  return subscribers.flatMap((subscriber) => {
    const heard = subscriber.listenTo?.() ?? Object;
    const hooks = [subscriber.beforeInsert, subscriber.afterInsert].filter(Boolean);
    return heard === Object || inherits(target, heard) ? hooks : [];
  });
}

const listenersOf = (metadata: Metadata) => [...metadata.beforeInsertListeners, ...metadata.afterInsertListeners];

export function hasHooks(dataSource: DataSource, metadata: Metadata): boolean {
  return listenersOf(metadata).length + subscribedTo(dataSource, metadata).length > 0;
}

/** The properties of an entity that the code names. */
export function namesIn(code: string): string[] {
  return code.match(/(?<=\b(this|entity)\.)[\w$]+/g) ?? [];
}

/** It runs no getter. */
function methodOf(object: object | null | undefined, name: string): unknown {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name)?.value ?? methodOf(Object.getPrototypeOf(object), name);
}

/** Their source, with that of the entity's methods which they call. */
export function codeOfHooks(dataSource: DataSource, metadata: Metadata): string {
  // A subscriber's `this` is not the entity.
  let code = subscribedTo(dataSource, metadata)
    .join('\n')
    .replace(/\bthis\.[\w$]+/g, '');
  const names = new Set([...listenersOf(metadata).map(({ propertyName }) => propertyName), ...namesIn(code)]);
  for (const name of names) {
    const method = methodOf(Object(metadata.target).prototype, name);
    if (typeof method === 'function') code += `\n${method}`;
    for (const called of namesIn(code)) names.add(called);
  }
  return code;
}
