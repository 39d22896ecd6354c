/** What the main entry exports in every environment. Each adds its own `openScope`, `lint` and `sweep`. */

export { CleanupError, FixturesmithError, LintError, type LintFailure } from '../base/index.ts';
export { autoFields } from '../definition/auto-fields.ts';
export { cycle, embed, embedMany, exactly, ref, refMany, sequence } from '../definition/helpers.ts';
export { defineFactory } from '../factory/define.ts';
export { type ClassOptions, fromClass } from '../factory/from-class.ts';
export type { BoundFactory, Definition, DefinitionOf, HookContext, None, Overrides } from '../types/definition.ts';
export type { FieldContext, Fields, Helper } from '../types/fields.ts';
export type { Factories, Scope, ScopeOptions, SweepResult, Watcher } from '../types/scope.ts';
export type { Store, StoreContext } from '../types/store.ts';
