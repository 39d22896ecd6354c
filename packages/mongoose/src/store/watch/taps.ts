/**
 * Lets watches see the driver's calls. Mongoose's own events would not do: they miss `connection.db.collection()`,
 * and do not say whether `findOneAndUpdate` inserted. The methods are wrapped only while something watches.
 */

import { cached, shared } from '@fixturesmith/core';
import type { Code, Driver } from '../../internals.ts';
import { WRITES } from './outcomes.ts';

/** Returns `undefined` for a call that is none of its business. Otherwise it calls `proceed` and returns the result. */
export type Tap = (
  target: object,
  method: string,
  args: unknown[],
  proceed: (args: unknown[]) => Promise<unknown>,
) => Promise<unknown> | undefined;

/** Calls that insert nothing, but after which a hook may. */
const OTHERS = [
  'findOne',
  'countDocuments',
  'estimatedDocumentCount',
  'distinct',
  'deleteOne',
  'deleteMany',
  'findOneAndDelete',
];

interface Tapped {
  /** Newest first: a test's watch comes before that of the suite around it. */
  readonly taps: Tap[];
  /** Each puts one method back. */
  readonly undo: readonly (() => void)[];
}

const drivers = shared('mongoose.taps', () => new WeakMap<object, Tapped>());

function install(driver: Driver): Tapped {
  const taps: Tap[] = [];
  // The driver builds `insertMany` on `bulkWrite`.
  let isInside = false;
  const wrap = (prototype: object, method: string) => {
    const methods = prototype as Record<string, Code>;
    const original = methods[method] as Code;
    const wrapper = function (this: unknown, ...args: unknown[]) {
      const proceed = (given: unknown[]) => {
        isInside = true;
        try {
          return original.apply(this, given) as Promise<unknown>;
        } finally {
          isInside = false;
        }
      };
      for (const tap of isInside ? [] : taps) {
        const result = tap(this as object, method, args, proceed);
        if (result) return result;
      }
      return original.apply(this, args);
    };
    methods[method] = wrapper;
    return () => {
      // Under somebody else's wrapper ours has to stay, and with no taps it does nothing.
      if (methods[method] === wrapper) methods[method] = original;
    };
  };
  const undo = [...WRITES, ...OTHERS].map((method) => wrap(driver.Collection.prototype, method));
  return { taps, undo: [...undo, wrap(driver.AbstractCursor.prototype, 'toArray')] };
}

/** Returns the function that removes the tap. */
export function addTap(driver: Driver, tap: Tap): () => void {
  const tapped = cached(drivers, driver.Collection, () => install(driver));
  tapped.taps.unshift(tap);
  return () => {
    tapped.taps.splice(tapped.taps.indexOf(tap), 1);
    if (tapped.taps.length > 0) return;
    drivers.delete(driver.Collection);
    for (const step of tapped.undo) step();
  };
}
