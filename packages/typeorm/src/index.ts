import { checkVersion, definitionsOf, FixturesmithError, isObject, kindOf } from '@fixturesmith/core';
import { defineFromLate, installedVersion, type Model, type ModelOptions } from '@fixturesmith/sql';
import { type Connection, connectionOf } from './connection.ts';
import type { DataSource, Manager } from './internals.ts';
import { modelOf } from './model.ts';
import type { AnyDataSource, AnyEntity, EntityDefinition, EntitySet } from './types.ts';

export type { ModelOptions } from '@fixturesmith/sql';

const USAGE = 'Write fromEntity(dataSource, User), with a class or an EntitySchema.';

/** The name of a class or an `EntitySchema`, and `undefined` for anything else. */
function nameOf(entity: unknown): string | undefined {
  if (typeof entity === 'function') return entity.prototype ? entity.name : undefined;
  const options = isObject(entity) ? entity.options : undefined;
  return isObject(options) && isObject(options.columns) ? String(options.name) : undefined;
}

function connect(given: unknown): Connection {
  if (!isObject(given) || typeof given.getRepository !== 'function' || typeof given.createQueryBuilder !== 'function') {
    throw new FixturesmithError(
      `fromEntity got ${kindOf(given)}, not a TypeORM DataSource.\n${USAGE} For a DataSource that a hook makes, pass () => dataSource.`,
    );
  }
  checkVersion('typeorm', installedVersion('typeorm'), '0.3.20');
  return connectionOf(('createQueryRunner' in given ? (given as unknown as DataSource).manager : given) as Manager);
}

function find(connection: Connection, entity: unknown): Model {
  const { dataSource } = connection;
  const name = nameOf(entity);
  if (dataSource.entityMetadatas.length === 0 && !dataSource.isInitialized) {
    throw new FixturesmithError(
      `the DataSource of ${name} is not initialised.\nAwait dataSource.initialize() before the factory is used, as in a beforeAll.`,
    );
  }
  if (!dataSource.hasMetadata(entity)) {
    throw new FixturesmithError(`${name} is not an entity of its DataSource.\nAdd it to the "entities" option.`);
  }
  const metadata = dataSource.getMetadata(entity);
  if (metadata.tableType !== 'view') return modelOf(connection, metadata);
  throw new FixturesmithError(`${name} is a view.\nUse the factories of the entities that it selects from.`);
}

/**
 * A definition whose required columns, and the parents that its relations need, come from a TypeORM entity. Its records
 * are instances of the entity. The `DataSource` may be initialised later; a transaction's `EntityManager`, or a function
 * that returns either, can take its place.
 *
 * @example
 * const team = fromEntity(dataSource, Team);
 * const user = fromEntity(dataSource, User).fields({ team: ref(team) });
 */
export function fromEntity<E extends AnyEntity>(
  dataSource: AnyDataSource,
  entity: E,
  options?: ModelOptions,
): EntityDefinition<E> {
  const known = typeof dataSource === 'function' ? undefined : connect(dataSource);
  if (nameOf(entity) === undefined) {
    const cycle = entity === undefined ? ' If it is imported, look for a circular import.' : '';
    throw new FixturesmithError(`fromEntity got ${kindOf(entity)}, not an entity.\n${USAGE}${cycle}`);
  }
  // Even a DataSource that is at hand has no metadata until it is initialised.
  const ask = known ? () => dataSource : (dataSource as () => unknown);
  return defineFromLate(ask, (found) => find(known ?? connect(found), entity), options, { takesHooks: true });
}

/**
 * A set with the `fromEntity` of each entity, under its name with a small first letter. Whatever is neither a class nor
 * an `EntitySchema` is passed over.
 *
 * @example
 * const factories = fromEntities(dataSource, { User, Team });
 */
export function fromEntities<Entities extends object>(
  dataSource: AnyDataSource,
  entities: Entities,
  options?: ModelOptions,
): EntitySet<Entities> {
  return definitionsOf(entities as Record<string, AnyEntity>, (entity) =>
    nameOf(entity) === undefined && entity !== undefined ? undefined : fromEntity(dataSource, entity, options),
  ) as never;
}
