/** What the other packages may use. Only `public.ts` reaches users. */

export { type CallSite, callSite, framesOf, pointAt } from './call-site.ts';
export { Budget } from './cleanup/budget.ts';
export { refusalLines } from './cleanup/failures.ts';
export { removeAll } from './cleanup/remove.ts';
export { describeSpared, runSearches } from './cleanup/search.ts';
export type * from './contracts/host.ts';
export type * from './contracts/source.ts';
export type * from './contracts/table.ts';
export { defineFromSource } from './definition/definition.ts';
export { isOurs, messageOf, redact } from './errors.ts';
export { today } from './faker.ts';
export { parentOf } from './fields/helpers.ts';
export { digest, hash32, seededRandom } from './hash.ts';
export { cached, isObject, isPlainObject, isThenable, nest, shared, tagOf } from './objects.ts';
export * from './public.ts';
export type { Act, Origin } from './scope/history.ts';
export { placeOf } from './scope/ledger.ts';
export { lintWith } from './scope/lint.ts';
export { checkOptions, cleanupTimeoutOf } from './scope/options.ts';
export { bindScope, stateOf } from './scope/scope.ts';
export { type FactorySet, setOf, tablesOf } from './scope/set.ts';
export { ScopeState } from './scope/state.ts';
export { kindOf, nearest, plural, quoted, showKey, suggest } from './text.ts';
export type { None } from './types/definition.ts';
export type { OpenOptions } from './types/scope.ts';
export { warn } from './warn.ts';
