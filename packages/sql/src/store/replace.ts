/** Under `ON CONFLICT REPLACE`, an insert deletes the row that is in its way, where another table would refuse it. */

import { FixturesmithError, quoted, type Values } from '@fixturesmith/core';
import type { Column, Key, Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Model } from '../model.ts';
import { ROW } from '../ownership/stamp.ts';
import { fieldAt, print, valuesOf } from './fields.ts';

/** Refuses inputs that have a unique value of some row's. */
export async function checkFree(
  connection: Connection,
  model: Model,
  shape: Shape,
  inputs: readonly Values[],
): Promise<void> {
  const { dialect } = connection;
  for (const names of [shape.raw.primaryKey, ...shape.raw.uniques].filter(({ length }) => length > 0)) {
    const columns = names.map((name) => shape.column(name) as Column);
    const textsOf = (input: Values) =>
      columns.map((column) => {
        const field = fieldAt(model, shape, column);
        return field && print(dialect, field, column, valuesOf(model, input)[field.name]);
      });
    const lists = inputs.map(textsOf).filter((texts) => !texts.includes(undefined)) as Key[];
    if (lists.length === 0) continue;
    const taken = await connection.select(
      ['1'],
      `${shape.sql} ${ROW} where ${dialect.among(ROW, columns, lists)} limit 1`,
    );
    if (taken.length > 0) {
      throw new FixturesmithError(
        `a row of "${shape.name}" already has this unique ${quoted(names)}, and ON CONFLICT REPLACE would delete it.\nGive a value that no row has.`,
      );
    }
  }
}
