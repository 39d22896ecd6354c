import type { Code, Schema } from '../internals.ts';

const BUILT_IN = /^(validateBeforeSave|saveSubdocs|timestampsPreSave|shardingPlugin|trackTransaction)/;

/** The application's own hooks for an event of a document, in the order that they run. */
export function hooksOf(schema: Schema, when: 'pre' | 'post', event: 'validate' | 'save'): Code[] {
  const entries = schema.s.hooks[when === 'pre' ? '_pres' : '_posts'].get(event) ?? [];
  return entries
    .filter(({ fn, document }) => document !== false && !BUILT_IN.test(fn.name))
    .map(({ fn }) => fn)
    .filter((fn) => !(Symbol.for('mongoose:built-in-middleware') in fn));
}

/** The hooks before or after a document is stored. Under `{ hooks: false }`, only those of validation. */
export function hooksAround(schema: Schema, when: 'pre' | 'post', saves: boolean): Code[] {
  return [...hooksOf(schema, when, 'validate'), ...(saves ? hooksOf(schema, when, 'save') : [])];
}
