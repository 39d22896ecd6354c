/** The parts of TypeORM that are relied on, as 0.3 and 1.x both have them. Little of its metadata is documented. */

import { missingInternal, type Values } from '@fixturesmith/core';
import { installedVersion } from '@fixturesmith/sql';

interface Transformer {
  from(value: unknown): unknown;
}

export interface Embedded {
  readonly propertyName: string;
  readonly propertyPath: string;
  readonly embeddedMetadataTree: readonly Embedded[];
  readonly embeddeds: readonly Embedded[];
  readonly columns: readonly Column[];
  create(options: { fromDeserializer: true }): Values;
}

/** A column or a relation. */
export interface Member {
  readonly propertyName: string;
  readonly propertyPath: string;
  readonly embeddedMetadata?: Embedded | undefined;
}

export interface Column extends Member {
  readonly databaseName: string;
  readonly type: unknown;
  readonly length: string;
  readonly precision?: number | null;
  readonly scale?: number;
  readonly srid?: number;
  readonly enum?: readonly (string | number)[];
  readonly default?: unknown;
  readonly asExpression?: string;
  readonly generationStrategy?: string;
  readonly transformer?: Transformer | Transformer[];
  readonly relationMetadata?: Relation;
  readonly referencedColumn?: Column;
  readonly unsigned: boolean;
  readonly isArray: boolean;
  readonly isPrimary: boolean;
  readonly isNullable: boolean;
  readonly isInsert: boolean;
  readonly isGenerated: boolean;
  readonly isCreateDate: boolean;
  readonly isUpdateDate: boolean;
  readonly isDeleteDate: boolean;
  readonly isVersion: boolean;
  readonly isDiscriminator: boolean;
  /** A column that has no property, such as the key of a relation. */
  readonly isVirtual: boolean;
  /** A property that has no column: `@VirtualColumn`. */
  readonly isVirtualProperty?: boolean;
}

export interface Relation extends Member {
  readonly inverseEntityMetadata: Metadata;
  readonly inverseRelation?: Relation;
  readonly junctionEntityMetadata?: Metadata;
  readonly joinColumns: readonly Column[];
  readonly isWithJoinColumn: boolean;
  readonly isManyToMany: boolean;
  readonly isOwning: boolean;
  /** Does not load a lazy relation. */
  getEntityValue(entity: object): unknown;
}

interface Index {
  readonly columns: readonly Column[];
  readonly isUnique?: boolean;
}

export interface Metadata {
  readonly name: string;
  readonly target: unknown;
  readonly tableType: string;
  readonly tableName: string;
  readonly tablePath: string;
  readonly columns: readonly Column[];
  readonly primaryColumns: readonly Column[];
  readonly relations: readonly Relation[];
  readonly relationIds: readonly { readonly propertyName: string; readonly relation: Relation }[];
  readonly embeddeds: readonly Embedded[];
  readonly uniques: readonly Index[];
  readonly indices: readonly Index[];
  readonly beforeInsertListeners: readonly { readonly propertyName: string }[];
  readonly afterInsertListeners: readonly { readonly propertyName: string }[];
  /** Of a single table's inheritance. */
  readonly parentEntityMetadata?: Metadata;
  readonly childEntityMetadatas: readonly Metadata[];
  readonly discriminatorValue?: string;
  /** Of a junction table. */
  readonly ownerColumns: readonly Column[];
  readonly inverseColumns: readonly Column[];
  readonly treeType?: string;
  readonly treeParentRelation?: Relation;
  readonly materializedPathColumn?: Column;
  readonly closureJunctionTable?: Metadata;
  readonly ancestorColumns: readonly Column[];
  readonly descendantColumns: readonly Column[];
  create(runner: undefined, options: { fromDeserializer: true }): Values;
  getEntityIdMap(entity: object): unknown;
}

interface Broadcast {
  count: number;
  readonly promises: Promise<unknown>[];
}

export type InsertEvent = 'broadcastBeforeInsertEvent' | 'broadcastAfterInsertEvent';

export interface QueryRunner {
  readonly isReleased: boolean;
  readonly isTransactionActive: boolean;
  readonly broadcaster: Record<InsertEvent, (to: Broadcast, of: Metadata, entity: object, id: unknown) => void>;
  query(text: string, params: unknown[], isStructured: true): Promise<{ records: Values[]; raw: unknown }>;
  release(): Promise<void>;
}

interface Subscriber {
  listenTo?(): unknown;
  readonly beforeInsert?: unknown;
  readonly afterInsert?: unknown;
}

export interface DataSource {
  readonly isInitialized: boolean;
  readonly options: { readonly type: string; readonly legacySpatialSupport?: boolean };
  readonly manager: Manager;
  readonly subscribers: readonly Subscriber[];
  readonly entityMetadatas: readonly Metadata[];
  readonly driver: {
    /** The pool or connection of PostgreSQL, of MySQL and of SQLite. */
    readonly master?: unknown;
    readonly pool?: unknown;
    readonly databaseConnection?: unknown;
    readonly spatialTypes: readonly unknown[];
    isUUIDGenerationSupported(): boolean;
    normalizeType(column: Column): string;
    preparePersistentValue(value: unknown, column: Column): unknown;
    prepareHydratedValue(value: unknown, column: Column): unknown;
  };
  hasMetadata(entity: unknown): boolean;
  getMetadata(entity: unknown): Metadata;
  createQueryRunner(): QueryRunner;
}

export interface Manager {
  /** 0.3 has only the second. */
  readonly dataSource?: DataSource;
  readonly connection: DataSource;
  /** That of a transaction. */
  readonly queryRunner?: QueryRunner;
  transaction(work: (manager: Manager) => Promise<void>): Promise<unknown>;
}

export function dataSourceOf(manager: Manager): DataSource {
  return manager.dataSource ?? manager.connection;
}

export const nativeOf = ({ driver }: DataSource): unknown => driver.master ?? driver.pool ?? driver.databaseConnection;

/** Runs the entity's listeners and the subscribers, as `save` does. */
export async function broadcast(runner: QueryRunner, event: InsertEvent, of: Metadata, entity: object): Promise<void> {
  if (typeof runner.broadcaster?.[event] !== 'function') {
    throw missingInternal('TypeORM', installedVersion('typeorm'), `broadcaster.${event}`);
  }
  const result: Broadcast = { count: 0, promises: [] };
  runner.broadcaster[event](result, of, entity, of.getEntityIdMap(entity));
  await Promise.all(result.promises);
}

/** The SQL around a parameter of a type that has to be converted, as TypeORM's own insert writes it. */
export function wrapperOf(dataSource: DataSource, column: Column): [before: string, after: string] | undefined {
  const { driver, options } = dataSource;
  const srid = column.srid == null ? '' : `, ${Number(column.srid)}`;
  if (column.type === 'jsonb' && 'wrapWithJsonFunction' in driver) return ['jsonb(', ')'];
  if (!driver.spatialTypes.includes(column.type)) return undefined;
  if (options.type !== 'postgres') return [`${options.legacySpatialSupport ? '' : 'ST_'}GeomFromText(`, `${srid})`];
  return srid
    ? ['ST_SetSRID(ST_GeomFromGeoJSON(', `)${srid})::${column.type}`]
    : ['ST_GeomFromGeoJSON(', `)::${column.type}`];
}
