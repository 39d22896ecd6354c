/** The parts of JavaScript and of a document that have no effect beyond their own receiver. */

import { isPlainObject, tagOf } from '@fixturesmith/core';
import { propertyOf, type Script, type Syntax } from '@fixturesmith/values';

export const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const GLOBALS =
  words(`undefined NaN Infinity Math Number String Boolean BigInt Array Object Date JSON RegExp Set Map URL
  parseInt parseFloat isNaN isFinite encodeURIComponent decodeURIComponent Error TypeError RangeError SyntaxError`);

/** Methods that call a function which they are given. */
export const ITERATORS: ReadonlySet<string> = words(`every some filter map flatMap find findIndex findLast findLastIndex
  reduce reduceRight forEach sort toSorted`);

/** Methods that leave their receiver as it is. */
export const READERS: ReadonlySet<string> = words(`every some filter map flatMap find findIndex findLast findLastIndex
  reduce reduceRight forEach toSorted toReversed includes indexOf lastIndexOf has get at slice concat join flat keys values
  entries next split trim trimStart trimEnd toLowerCase toUpperCase startsWith endsWith replace replaceAll test match search
  charAt charCodeAt substring substr padStart padEnd repeat normalize localeCompare toString valueOf toFixed toPrecision
  equals toHexString getTime getFullYear getMonth getDate getDay getHours getMinutes getSeconds getUTCFullYear getUTCMonth
  getUTCDate getUTCDay getUTCHours getUTCMinutes toISOString toDateString now parse stringify UTC from of fromEntries hasOwn
  is isArray isInteger isSafeInteger isNaN isFinite parseInt parseFloat canParse abs min max round floor ceil trunc sign
  pow sqrt log log10 exp`);

/** Methods that change their receiver and nothing else. */
export const WRITERS: ReadonlySet<string> = words(`push pop shift unshift splice sort reverse fill add set delete clear
  addToSet pull setTime setFullYear setMonth setDate setHours setMinutes setSeconds setUTCDate setUTCHours`);

/** A document's own methods that touch nothing but the document. */
export const DOCUMENT_METHODS: ReadonlySet<string> = words(`invalidate isModified isDirectModified modifiedPaths
  markModified $isDefault $isEmpty parent $parent ownerDocument`);

/** The name of the built-in that a chain of members begins with, unless a variable of the application hides it. */
export function builtInOf(script: Script, node: Syntax): string | undefined {
  if (node.type === 'MemberExpression') return builtInOf(script, node.object);
  const name = script.outsideName(node);
  if (name === undefined || !GLOBALS.has(name)) return undefined;
  const hiding = script.outside(node);
  return !hiding || hiding.value === Reflect.get(globalThis, name) ? name : undefined;
}

export function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

export function isErrorClass(value: unknown): boolean {
  let prototype = typeof value === 'function' ? propertyOf(value, 'prototype')?.value : undefined;
  // By name, since a test runner may have an `Error` of its own.
  for (; prototype; prototype = Object.getPrototypeOf(prototype))
    if (Object.getOwnPropertyDescriptor(prototype, 'name')?.value === 'Error') return true;
  return false;
}

/** A copy of a value that is nothing but data, such as a list, a pattern or an enum: it has no code of its own. */
export function copyOfData(value: unknown, room = { left: 5000 }): { readonly value: unknown } | undefined {
  if (isPrimitive(value)) return { value };
  const maker = propertyOf(value, 'constructor');
  if (!maker || typeof value === 'function') return undefined;
  const keys = Object.keys(value as object);
  room.left -= keys.length + 1;
  if (room.left < 0) return undefined;
  const tag = tagOf(value);
  if (maker.value && propertyOf(maker.value, 'name')?.value !== tag) return undefined;
  const parts = keys.map((key) => {
    const found = propertyOf(value, key);
    return [key, found && copyOfData(found.value, room)] as const;
  });
  if (parts.some(([, part]) => !part)) return undefined;
  const entries = parts.map(([key, part]) => [key, part?.value] as const);
  if (tag === 'Array') return { value: entries.map(([, item]) => item) };
  if (tag === 'Date') return { value: new Date(value as Date) };
  // A global or sticky pattern remembers where it stopped.
  if (tag === 'RegExp') return /[gy]/.test((value as RegExp).flags) ? undefined : { value };
  if (tag === 'Set' || tag === 'Map') {
    const items = copyOfData([...(value as Iterable<unknown>)], room)?.value as [unknown, unknown][] | undefined;
    return items && { value: tag === 'Set' ? new Set(items) : new Map(items) };
  }
  return tag === 'Object' && isPlainObject(value) ? { value: Object.fromEntries(entries) } : undefined;
}
