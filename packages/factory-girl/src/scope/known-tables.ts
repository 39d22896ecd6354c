/** The built-in adapters whose models a store of ours understands. Its table proves ownership and can be swept. */

import { isObject, type Table } from '@fixturesmith/core';
import { tableOf as mongooseTable } from '../../../mongoose/src/store/index.ts';
import type { Adapter, Values } from '../types.ts';

const KNOWN = Symbol.for('fixturesmith.factory-girl.adapter');

const LIBRARIES = {
  mongoose: (Model: Values): Table | undefined =>
    isObject(Model.base) && Model.collection ? mongooseTable(Model as never) : undefined,
  sequelize: (_Model: Values): Table | undefined => undefined,
};

interface Mark {
  readonly library: keyof typeof LIBRARIES;
  readonly original: Adapter;
}

export function markKnown(original: Adapter, library: Mark['library']): void {
  Object.defineProperty(original, KNOWN, { value: { library, original } });
}

/** Nothing if the user has replaced `destroy`, because theirs must be the one that deletes. */
export function knownTable(adapter: Adapter, Model: unknown): Table | undefined {
  const mark = (adapter as { [KNOWN]?: Mark })[KNOWN];
  if (mark === undefined || adapter.destroy !== mark.original.destroy || typeof Model !== 'function') return undefined;
  return LIBRARIES[mark.library](Model as unknown as Values);
}
