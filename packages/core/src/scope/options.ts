import { FixturesmithError, isObject, kindOf, suggest } from '../base/index.ts';
import type { ScopeOptions } from '../types/scope.ts';

export const DEFAULT_CLEANUP_TIMEOUT = 30_000;

/** The longest delay that a timer takes, with room for what a runner adds to it. */
const MAX_TIMEOUT = 2 ** 30;

const RULES: Record<string, readonly [accepts: (value: unknown) => boolean, expected: string]> = {
  seed: [(value) => typeof value === 'string' || Number.isFinite(value), 'a number or a string'],
  faker: [(value) => typeof value === 'function', 'a function that makes a faker: () => new Faker({ locale })'],
  context: [() => true, 'anything'],
  keep: [(value) => typeof value === 'boolean' || value === 'failed' || value === 'all', "'failed', 'all' or false"],
  cleanupTimeout: [(value) => typeof value === 'number' && value > 0, 'a number of milliseconds above 0'],
  watch: [
    (value) => Array.isArray(value) && value.every((watch) => typeof watch?.start === 'function'),
    'an array such as [watchConnection(connection)]',
  ],
  name: [(value) => typeof value === 'string', 'a string'],
};

export function checkOptions(options: unknown): ScopeOptions {
  if (!isObject(options) || Array.isArray(options)) {
    throw new FixturesmithError(`The options are ${kindOf(options)}.\nPass an object, such as { keep: 'failed' }.`);
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (rule === undefined) {
      throw new FixturesmithError(`There is no option "${name}".\n${suggest(name, Object.keys(RULES), '')}`);
    }
    if (value !== undefined && !rule[0](value)) {
      const got = typeof value === 'string' ? `"${value}"` : kindOf(value);
      throw new FixturesmithError(`The option ${name} cannot be ${got}.\nPass ${rule[1]}.`);
    }
  }
  return options;
}

export function cleanupTimeoutOf(options: ScopeOptions): number {
  return Math.min(options.cleanupTimeout ?? DEFAULT_CLEANUP_TIMEOUT, MAX_TIMEOUT);
}
