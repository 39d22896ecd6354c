/** What a model's own setters make of values. */

import { isDeepStrictEqual } from 'node:util';
import { FixturesmithError, kindOf, messageOf, type Values } from '@fixturesmith/core';
import { hasSetter, type Instance, type ModelClass } from './internals.ts';

function attempt(model: ModelClass, attrs: Values): Instance | undefined {
  try {
    return model.build(attrs);
  } catch {
    return undefined;
  }
}

/** A setter that throws is rarely at fault: a made-up value has the column's type, which may not be the setter's. */
export function build(model: ModelClass, attrs: Values): Instance {
  try {
    return model.build(attrs);
  } catch (cause) {
    const entries = Object.entries(attrs);
    const culprit = entries.find((_, at) => !attempt(model, Object.fromEntries(entries.slice(0, at + 1))));
    // A default can throw too.
    if (!culprit || !attempt(model, {})) throw cause;
    const [name, value] = culprit;
    throw new FixturesmithError(
      `the setter of "${name}" threw on ${kindOf(value)}: ${messageOf(cause)}\nGive it a value that it takes: .fields({ ${name}: ... }).`,
      { cause },
    );
  }
}

/** A claim's filter as the setters would store it, and then as it is, if it may be in that form already. */
export function filtersFor(model: ModelClass, where: Values): Values[] {
  const names = Object.keys(where).filter((name) => name in model.tableAttributes && hasSetter(model, name));
  if (names.length === 0) return [where];
  const stored = { ...where };
  for (const name of names) {
    // A setter may read its neighbours, and one that throws was given the stored form.
    const others = Object.entries(stored).filter(([other]) => other !== name && other in model.tableAttributes);
    const [first, second] = [1, 2].map(() => {
      const instance = model.build(Object.fromEntries(others), { raw: true });
      try {
        return instance.set(name, where[name]).dataValues[name];
      } catch {
        return where[name];
      }
    });
    if (!isDeepStrictEqual(first, second)) {
      throw new FixturesmithError(
        `the setter of "${name}" stores another value each time, so no row would match the claim.\nClaim by another field, or use adopt.`,
      );
    }
    if (first !== undefined) stored[name] = first;
  }
  const isAlike = names.every((name) => typeof stored[name] === typeof where[name]);
  return isAlike && !isDeepStrictEqual(stored, { ...where }) ? [stored, where] : [stored];
}
