import { checkOptions, type OptionRules } from '../base/index.ts';
import type { ScopeOptions } from '../types/scope.ts';

const DEFAULT_CLEANUP_TIMEOUT = 30_000;

/** The longest delay that a timer takes, with room for what a runner adds to it. */
const MAX_TIMEOUT = 2 ** 30;

const RULES: OptionRules = {
  seed: [(value) => typeof value === 'string' || Number.isFinite(value), 'Pass a number or a string.'],
  faker: [(value) => typeof value === 'function', 'Pass a function that makes a faker: () => new Faker({ locale }).'],
  context: [() => true, ''],
  keep: [(value) => [true, false, 'failed', 'all'].includes(value as string), "Pass 'failed', 'all' or false."],
  cleanupTimeout: [(value) => typeof value === 'number' && value > 0, 'Pass a number of milliseconds above 0.'],
  watch: [
    (value) => Array.isArray(value) && value.every((watch) => typeof watch?.start === 'function'),
    'Pass an array such as [watchConnection(connection)].',
  ],
  name: [(value) => typeof value === 'string', 'Pass a string.'],
};

export function checkScopeOptions(options: ScopeOptions): ScopeOptions {
  checkOptions(options, RULES, "{ keep: 'failed' }");
  return options;
}

export function cleanupTimeoutOf(options: ScopeOptions): number {
  return Math.min(options.cleanupTimeout ?? DEFAULT_CLEANUP_TIMEOUT, MAX_TIMEOUT);
}
