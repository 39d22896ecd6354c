/** When the database's word on a model is read: once a connection, and again when there is cause to doubt it. */

import { isThenable } from '@fixturesmith/core';
import { connectionOf } from '../connection.ts';
import type { Model } from '../model.ts';
import type { Tables } from '../rules/tables.ts';

/** For each model, the reading that it has been through. */
const settled = new WeakMap<Model, Tables>();
/** The models whose tables a new reading did not have either. The insert says what is wrong, or finds them after all. */
const missed = new WeakSet<Model>();

async function read(model: Model, isOld: boolean): Promise<void> {
  const connection = connectionOf(model.driver);
  let tables = await connection.tables();
  const isMissing = () => tables.find(model.schema, model.table) === undefined;
  if (isOld && isMissing() && (model.isSchemaless || !missed.has(model))) {
    connection.forgetTables();
    tables = await connection.tables();
  }
  await model.learn?.(tables);
  if (isMissing()) missed.add(model);
  if (!isMissing() || !model.isSchemaless) settled.set(model, tables);
}

/** Gives a promise only if there is something to wait for. */
export function readFor(model: Model): Promise<void> | undefined {
  const tables = connectionOf(model.driver).tables();
  if (isThenable(tables)) return read(model, false);
  if (settled.get(model) === tables) return undefined;
  // To wait half-way through a call would change the order in which a seed's values are drawn.
  if (model.learn || !(tables as Tables).find(model.schema, model.table)) return read(model, true);
  settled.set(model, tables as Tables);
  return undefined;
}
