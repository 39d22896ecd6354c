/** A foreign key with a default keeps it if a row has that key, as a seeded one would. Otherwise it gets a parent. */

import type { SourceContext } from '@fixturesmith/core';
import { drawsRandom } from '../catalogue/shape.ts';
import { connectionOf } from '../connection.ts';
import type { Field, Model, Relation } from '../model.ts';
import { ROW } from '../ownership/stamp.ts';
import type { ForeignKeyFacts } from '../rules/facts.ts';
import { print } from '../store/fields.ts';
import { constantOf } from './fill.ts';

async function isKept(model: Model, field: Field, key: ForeignKeyFacts): Promise<boolean> {
  const connection = connectionOf(model.driver);
  const { dialect } = connection;
  const shape = (await connection.catalogue()).find(key.schema, key.table);
  const column = shape?.column(key.references[0] as string);
  if (!shape || !column || shape.raw.veil) return !field.mint;
  const value = constantOf(field) ?? field.mint?.();
  const sql = field.facts?.default;
  const text = print(dialect, field, column, value);
  if (text === undefined && (sql === undefined || drawsRandom({ ...column, default: sql }))) return false;
  const where =
    text === undefined ? `${ROW}.${dialect.quote(column.name)} = (${sql})` : dialect.among(ROW, [column], [[text]]);
  const isEmpty = text === undefined && field.isNullable ? ` or (${sql}) is null` : '';
  const statement = `select '1' as v from (select 1) one where exists (select 1 from ${shape.sql} ${ROW} where ${where})${isEmpty}`;
  // A default that cannot be worked out here would fail the insert too.
  return connection.ask(statement).then(
    ({ length }) => length > 0,
    () => false,
  );
}

/** The row may come and go, so each call asks. Its records share the question. */
export function defaultParent(model: Model, field: Field, { facts }: Relation, parent: unknown): unknown {
  if (field.isSerial || field.isRandom) return parent;
  let asking: Promise<boolean> | undefined;
  return ({ storing }: SourceContext) => {
    if (!storing) return undefined;
    asking ??= isKept(model, field, facts as ForeignKeyFacts).finally(() => {
      asking = undefined;
    });
    return asking.then((keeps) => (keeps ? undefined : parent));
  };
}
