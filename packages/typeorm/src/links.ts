/** The rows that TypeORM keeps beside an entity's own: those of many-to-many relations, and of trees. */

import { FixturesmithError, isObject, kindOf, type Values } from '@fixturesmith/core';
import { type Cells, insertOf, MAX_PARAMS, runsOf, Statement, sqlNameOf } from '@fixturesmith/sql';
import { cellOf } from './cells.ts';
import type { Connection } from './connection.ts';
import type { Column, Metadata, Relation } from './internals.ts';
import { read, relatedOf } from './properties.ts';

/** The cells that point some columns at a record. */
function pointing({ dataSource }: Connection, columns: readonly Column[], record: unknown): [string, unknown][] {
  return columns.map(({ databaseName, referencedColumn }) => {
    const referenced = referencedColumn as Column;
    return [databaseName, isObject(record) ? cellOf(dataSource, referenced, read(referenced, record)) : undefined];
  });
}

function sidesOf({ junctionEntityMetadata, isOwning }: Relation): Record<'own' | 'other', readonly Column[]> {
  const { ownerColumns, inverseColumns } = junctionEntityMetadata as Metadata;
  return isOwning ? { own: ownerColumns, other: inverseColumns } : { own: inverseColumns, other: ownerColumns };
}

function listed(connection: Connection, relation: Relation, source: Values): [string, unknown][][] {
  const list = relatedOf(relation, source) ?? [];
  const keys = (Array.isArray(list) ? list : [undefined]).map((one) =>
    pointing(connection, sidesOf(relation).other, one),
  );
  if (keys.flat().every(([, value]) => value !== undefined && value !== null)) {
    return [...new Map(keys.map((key) => [JSON.stringify(key.map(String)), key])).values()];
  }
  throw new FixturesmithError(
    `"${relation.propertyPath}" got ${Array.isArray(list) ? 'an item without a key' : kindOf(list)}.\nPass a list of stored records, or use .has(...).`,
  );
}

const manyToMany = (metadata: Metadata) => metadata.relations.filter(({ isManyToMany }) => isManyToMany);

/** Refuses, before anything is written, what could not be linked afterwards. */
export function checkLinks(connection: Connection, metadata: Metadata, entities: readonly Values[]): void {
  if (metadata.treeType === 'nested-set') {
    throw new FixturesmithError(
      'an insert into a nested set renumbers rows that are not ours.\nStore it through its repository, with .store({ create, delete }).',
    );
  }
  for (const relation of manyToMany(metadata)) for (const entity of entities) listed(connection, relation, entity);
}

/** The rows that a junction table lacks. A child of `has` may have linked itself from the other side. */
async function missingIn(connection: Connection, junction: Metadata, rows: readonly Cells[]): Promise<Cells[]> {
  const select = `select 1 from ${sqlNameOf(connection.placeOf(junction))} where `;
  const missing: Cells[] = [];
  for (const row of rows) {
    const found = await connection.run(new Statement(select).equals(connection.driver.dialect.quote, row, ' and '));
    if (found.length === 0) missing.push(row);
  }
  return missing;
}

/** Writes the junction rows for the lists of new entities, or for those in the `changes` to a stored one. */
export async function linkLists(
  connection: Connection,
  metadata: Metadata,
  entities: readonly Values[],
  changes?: Values,
): Promise<void> {
  for (const relation of manyToMany(metadata)) {
    const junction = relation.junctionEntityMetadata as Metadata;
    const wanted = entities.flatMap((entity) => {
      const own = pointing(connection, sidesOf(relation).own, entity);
      return listed(connection, relation, changes ?? entity).map((other): Cells => new Map([...own, ...other]));
    });
    const rows = changes ? await missingIn(connection, junction, wanted) : wanted;
    for (const batch of runsOf(rows, () => true, Math.floor(MAX_PARAMS / junction.columns.length))) {
      await connection.run(insertOf(connection.placeOf(junction), batch));
    }
  }
}

async function linkClosure(connection: Connection, closure: Metadata, entity: Values, parent: unknown): Promise<void> {
  const { quote } = connection.driver.dialect;
  const place = connection.placeOf(closure);
  const [above, below] = [closure.ancestorColumns, closure.descendantColumns];
  await connection.run(insertOf(place, [new Map(pointing(connection, [...above, ...below], entity))]));
  if (!isObject(parent)) return;
  const list = (columns: readonly Column[]) => columns.map(({ databaseName }) => quote(databaseName)).join(', ');
  const copy = new Statement(`insert into ${sqlNameOf(place)} (${list([...above, ...below])}) select ${list(above)}`);
  for (const [, value] of pointing(connection, below, entity)) copy.text(', ').value(value);
  copy.text(` from ${sqlNameOf(place)} where `).equals(quote, new Map(pointing(connection, below, parent)), ' and ');
  await connection.run(copy);
}

async function writePath(connection: Connection, metadata: Metadata, entity: Values, parent: unknown): Promise<void> {
  const { quote } = connection.driver.dialect;
  const table = sqlNameOf(connection.placeOf(metadata));
  const path = (metadata.materializedPathColumn as Column).databaseName;
  const keys = (metadata.treeParentRelation as Relation).joinColumns.map((one) => one.referencedColumn as Column);
  const where = (record: Values) => {
    const cells = keys.map((key) => [key.databaseName, cellOf(connection.dataSource, key, read(key, record))] as const);
    return new Statement(' where ').equals(quote, new Map(cells), ' and ');
  };
  const select = new Statement(`select ${quote(path)} from ${table}`);
  const [above] = isObject(parent) ? await connection.run(select.value(where(parent))) : [];
  const text = `${above?.[path] ?? ''}${keys.map((key) => read(key, entity)).join('_')}.`;
  await connection.run(new Statement(`update ${table} set ${quote(path)} = `).value(text).value(where(entity)));
}

/** Puts a stored entity into its tree, if it has one. */
export async function linkTree(connection: Connection, metadata: Metadata, entity: Values): Promise<void> {
  const { treeParentRelation, closureJunctionTable, materializedPathColumn } = metadata;
  const keys = treeParentRelation?.joinColumns.map((column) => [
    column.referencedColumn?.propertyName,
    read(column, entity),
  ]);
  const parent = keys?.every(([, key]) => (key ?? null) !== null) ? Object.fromEntries(keys) : undefined;
  if (closureJunctionTable) await linkClosure(connection, closureJunctionTable, entity, parent);
  else if (materializedPathColumn) await writePath(connection, metadata, entity, parent);
}
