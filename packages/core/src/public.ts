/** What the main entry exports in every environment. Each adds its own `openScope`, `lint` and `sweep`. */

export { defineFactory } from './definition/definition.ts';
export { CleanupError, FixturesmithError, LintError, type LintFailure } from './errors.ts';
export { autoFields } from './fields/auto-fields.ts';
export { cycle, embed, embedMany, exactly, ref, refMany, sequence } from './fields/helpers.ts';
export { type ClassOptions, fromClass } from './stores/from-class.ts';
export type { Definition, DefinitionOf, HookContext, None, Overrides } from './types/definition.ts';
export type { FieldContext, Fields, Helper } from './types/fields.ts';
export type { BoundFactory, Factories, Scope, ScopeOptions, SweepResult, Watcher } from './types/scope.ts';
export type { Store, StoreContext } from './types/store.ts';
