/** An entity as a model. `save` will not do to store it: given a key that is taken, it overwrites that row. */

import { cached, type Values } from '@fixturesmith/core';
import { insertRows, type Model, noteHookFailure, updateRow, type Write } from '@fixturesmith/sql';
import { cellsOf, hydrate, newCellsOf } from './cells.ts';
import type { Connection } from './connection.ts';
import { describeEntity } from './describe.ts';
import { assign, entityOf, valuesOf } from './entity.ts';
import { codeOfHooks, hasHooks, inherits } from './hooks.ts';
import { broadcast, type DataSource, type InsertEvent, type Metadata } from './internals.ts';
import { checkLinks, linkLists, linkTree } from './links.ts';
import { columnsOf, nameOf, read } from './properties.ts';
import { adaptSource } from './source.ts';

async function insert(connection: Connection, metadata: Metadata, model: Model, write: Write) {
  const { inputs, hooks } = write;
  const { dataSource } = connection;
  const runsHooks = hooks !== false && hasHooks(dataSource, metadata);
  const announce = async (event: InsertEvent) => {
    for (const entity of inputs) {
      await connection.withRunner((runner) =>
        broadcast(runner, event, metadata, entity).catch((error) => {
          noteHookFailure(model, error, codeOfHooks(dataSource, metadata), entity, true);
          throw error;
        }),
      );
    }
  };
  if (runsHooks) await announce('broadcastBeforeInsertEvent');
  checkLinks(connection, metadata, inputs);
  const isStored = await insertRows(model, write, {
    run: connection.run,
    cellsOf: (entity) => newCellsOf(dataSource, metadata, entity),
    recordsOf: (rows, entities) =>
      entities.map((entity, at) => hydrate(dataSource, metadata, entity, rows[at] as Values)),
  });
  if (!isStored) return;
  await linkLists(connection, metadata, inputs);
  for (const entity of metadata.treeType ? inputs : []) await linkTree(connection, metadata, entity);
  if (runsHooks) await announce('broadcastAfterInsertEvent');
}

/** The entities of the same table that it inherits from, nearest first. */
function ancestorsOf({ entityMetadatas }: DataSource, metadata: Metadata): Metadata[] {
  const { parentEntityMetadata: root, target, tablePath } = metadata;
  const between = entityMetadatas.filter(
    (one) => one !== metadata && one !== root && one.tablePath === tablePath && inherits(target, one.target),
  );
  return root ? [...between, root] : [];
}

function newModel(connection: Connection, metadata: Metadata): Model {
  const { dataSource } = connection;
  const modelFor = (other: Metadata) => modelOf(connection, other);
  const model: Model = {
    ...connection.placeOf(metadata),
    name: metadata.name,
    describe: () => describeEntity(dataSource, metadata, modelFor),
    adapt: (source) => adaptSource(source, metadata, ancestorsOf(dataSource, metadata).map(modelFor)),
    hasHooks: () => hasHooks(dataSource, metadata),
    instantiate: (attrs, parents) => entityOf(metadata, { ...attrs, ...parents }),
    valuesOf: (record) => valuesOf(metadata, record),
    modelOf({ constructor: type }) {
      const found = dataSource.entityMetadatas.find(({ target }) => target === type);
      return found && modelFor(found);
    },
    insert: (batch) => insert((batch.transaction as Connection | undefined) ?? connection, metadata, model, batch),
    async update(record, changes, key) {
      const columns = columnsOf(metadata);
      const changed = columns.filter((column) => read(column, changes) !== undefined);
      const where = cellsOf(
        dataSource,
        columns.filter((column) => key.includes(nameOf(column))),
        record,
      );
      const cells = cellsOf(dataSource, changed, changes);
      const [row] = cells.size > 0 ? await updateRow(model, cells, where, connection.run) : [];
      await linkLists(connection, metadata, [record], changes);
      assign(metadata, record, changes);
      if (row) hydrate(dataSource, metadata, record, row, changes);
    },
  };
  return model;
}

const models = new WeakMap<Connection, WeakMap<Metadata, Model>>();

/** A `DataSource` makes its metadata anew each time that it is initialised, and so gets new models. */
export function modelOf(connection: Connection, metadata: Metadata): Model {
  return cached(
    cached(models, connection, () => new WeakMap()),
    metadata,
    () => newModel(connection, metadata),
  );
}
