/** What a schema does when a document is saved, worked out once. */

import { cached } from '@fixturesmith/core';
import {
  type Code,
  type Doc,
  elementOf,
  implicitSession,
  type Schema,
  type SchemaType,
  schemasAt,
} from '../../internals.ts';
import { hooksOf } from '../../shape/hooks.ts';
import { type Check, checksOf } from './precheck.ts';

interface Traits {
  /** Whether only `save()` itself will do. */
  readonly needsSave: boolean;
  readonly hasSubdocs: boolean;
  /** Mongoose's own hook that sets timestamps. */
  readonly stamp: Code | undefined;
  readonly checks: readonly Check[] | undefined;
}

const known = new WeakMap<Schema, Traits>();

function hasHooks(schema: Schema, event: 'save' | 'validate'): boolean {
  return hooksOf(schema, 'pre', event).length + hooksOf(schema, 'post', event).length > 0;
}

function schemasUnder(type: SchemaType): Schema[] {
  const inner = elementOf(type) ?? type.$__schemaType;
  return inner ? schemasUnder(inner) : schemasAt(type);
}

export function traitsOf(schema: Schema): Traits {
  return cached(known, schema, () => {
    const family = new Set([schema]);
    let hasSubdocs = false;
    for (const member of family) {
      for (const child of Object.values(member.paths).flatMap(schemasUnder)) {
        family.add(child);
        hasSubdocs = true;
      }
    }
    return {
      needsSave: Boolean(schema.options.shardKey) || [...family].some((member) => hasHooks(member, 'save')),
      hasSubdocs,
      stamp: schema.s.hooks._pres.get('save')?.find(({ fn }) => fn.name === 'timestampsPreSave')?.fn,
      checks: hasSubdocs || hasHooks(schema, 'validate') ? undefined : checksOf(schema),
    };
  });
}

const SKIPS_HOOKS = Symbol.for('fixturesmith.skipsHooks');

/** Has the document stored without its save hooks. */
export function skipHooks(doc: Doc): void {
  doc.$__[SKIPS_HOOKS] = true;
}

export function sessionOf(doc: Doc): unknown {
  return doc.$session() ?? implicitSession(doc.constructor.db.base);
}

/** Whether the document is stored without `save()`: because the user said so, or because nobody could tell. */
export function canBatch(doc: Doc): boolean {
  return (
    doc.$__[SKIPS_HOOKS] === true ||
    (doc.$isNew &&
      doc.save === doc.constructor.db.base.Model.prototype.save &&
      doc.save.name === 'save' &&
      doc._doc._id !== undefined &&
      !traitsOf(doc.$__schema).needsSave &&
      !sessionOf(doc))
  );
}
