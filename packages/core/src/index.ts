/** What the other packages may use. Only `entries/public.ts` reaches users. */

export * from './base/index.ts';
export { Budget } from './cleanup/budget.ts';
export { refusalLines } from './cleanup/failures.ts';
export { removeAll } from './cleanup/remove.ts';
export { describeSpared, runSearches } from './cleanup/search.ts';
export type * from './contracts/host.ts';
export type * from './contracts/source.ts';
export * from './contracts/table.ts';
export { parentOf } from './definition/helpers.ts';
export { DEFINITION } from './definition/marks.ts';
export { definitionsOf, type FactorySet, setOf } from './definition/set.ts';
export * from './entries/public.ts';
export { bindDefinition } from './factory/bound.ts';
export { defineFromSource, defineLate, tablesOf } from './factory/define.ts';
export { bindScope, scopeOf, stateOf } from './factory/factory.ts';
export { lintWith } from './factory/lint.ts';
export { type Held, placeOf } from './ledger/ledger.ts';
export { checkScopeOptions, cleanupTimeoutOf } from './scope/options.ts';
export { logCall, ScopeState } from './scope/state.ts';
export { isAlreadyGone, isDuplicate } from './stores/requests.ts';
export type { OpenOptions } from './types/scope.ts';
