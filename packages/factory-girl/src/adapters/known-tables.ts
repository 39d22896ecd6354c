/** The built-in adapters whose models a store of ours understands. Its table proves ownership and can be swept. */

import { isAtLeast, type Table } from '@fixturesmith/core';
import { markFreshKey, tableOf as mongooseTable } from '../../../mongoose/src/store/index.ts';
import { tableOf as sequelizeTable } from '../../../sequelize/src/store/index.ts';
import type { Adapter } from '../types.ts';

const KNOWN = Symbol.for('fixturesmith.factory-girl.adapter');

interface MongooseModel {
  readonly base?: { readonly version?: string };
  readonly schema?: { path(name: string): { readonly instance: string; readonly options: object } | undefined };
}

interface SequelizeModel {
  readonly sequelize?: { readonly Sequelize?: { readonly version?: string }; getDialect(): string };
}

const LIBRARIES = {
  mongoose(Model: MongooseModel): Table | undefined {
    return Number.parseInt(Model.base?.version ?? '', 10) >= 7 ? mongooseTable(Model as never) : undefined;
  },
  sequelize(Model: SequelizeModel): Table | undefined {
    const { sequelize } = Model;
    const version = sequelize?.Sequelize?.version ?? '';
    const isSupported =
      /^6\./.test(version) &&
      isAtLeast(version, '6.28.0') &&
      /^(postgres|sqlite|mysql|mariadb)$/.test(sequelize?.getDialect() ?? '');
    return isSupported ? sequelizeTable(Model) : undefined;
  },
};

interface Mark {
  readonly library: keyof typeof LIBRARIES;
  readonly original: Adapter;
}

export function markKnown(original: Adapter, library: Mark['library']): void {
  Object.defineProperty(original, KNOWN, { value: { library, original } });
}

/** Nothing if the user has replaced `save` or `destroy`: theirs must run, and we cannot tell what they do. */
export function knownTable(adapter: Adapter, Model: unknown): Table | undefined {
  const { library, original } = (adapter as { [KNOWN]?: Mark })[KNOWN] ?? {};
  const isUnchanged = adapter.save === original?.save && adapter.destroy === original?.destroy;
  return library && isUnchanged && typeof Model === 'function' ? LIBRARIES[library](Model as never) : undefined;
}

/** A document whose `_id` Mongoose has just generated can be journalled before it is written. */
export function noteGeneratedKey(Model: unknown, doc: unknown): void {
  const key = (Model as MongooseModel).schema?.path?.('_id');
  const isGenerated = key?.instance === 'ObjectId' && 'auto' in key.options && !('default' in key.options);
  if (isGenerated && (doc as { $isDefault(path: string): boolean }).$isDefault('_id')) markFreshKey(doc as object);
}
