import {
  FixturesmithError,
  isObject,
  kindOf,
  type ScopeState,
  stateOf,
  suggest,
  unlessThrown,
} from '@fixturesmith/core';
import type { BindOptions } from '../types.ts';

export function isScope(value: unknown): value is object {
  return isObject(value) && Symbol.for('fixturesmith.scope') in value;
}

/** The scope that a runner's `factory` stands for just now. While a file loads, it has none that can write. */
export function currentOf(scope: object): ScopeState | undefined {
  const state = unlessThrown(() => stateOf(scope));
  return state?.host.refusal === undefined ? state : undefined;
}

export function wrongArgument(method: string, got: unknown, line: string): Error {
  return new FixturesmithError(`${method} cannot use ${kindOf(got)}.\nWrite ${line}.`);
}

export function wantsUnique(options: BindOptions, takesMore = false): boolean {
  if (!isObject(options)) throw wrongArgument('The binding', options, 'its options as { uniqueSequences: true }');
  const { uniqueSequences = false, ...others } = options;
  const [unknown] = takesMore ? [] : Object.keys(others);
  if (unknown !== undefined) {
    throw new FixturesmithError(
      `The binding has no option "${unknown}".\n${suggest(unknown, ['uniqueSequences'], '')}`,
    );
  }
  if (typeof uniqueSequences === 'boolean') return uniqueSequences;
  throw wrongArgument('uniqueSequences', uniqueSequences, 'true or false');
}
