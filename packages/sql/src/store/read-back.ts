/** For an ORM that cannot return a stamp: finds the rows of its records, and checks that they are what it wrote. */

import type { Values } from '@fixturesmith/core';
import { idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { describe } from '../description.ts';
import type { Model } from '../model.ts';
import { hasGeneratedKey, lensOf, loosely, ROW, type Stamp } from '../ownership/stamp.ts';
import { fieldAt, keyReader, print, valuesOf } from './fields.ts';

const MAX_COMPARED = 12;

interface Reading {
  readonly shape: Shape;
  readonly stamps: readonly (Stamp | undefined)[];
  /** How many values agree, less those that differ, over the rows that were accepted. Each row counts for one. */
  readonly score: number;
  /** Whether every row was found, with some values to compare and none that differs. */
  readonly isExact: boolean;
}

async function readIn(
  connection: Connection,
  model: Model,
  shape: Shape,
  records: readonly Values[],
  anchor: string | undefined,
  isRewritten = false,
): Promise<Reading> {
  const { dialect, server } = connection;
  const lens = lensOf(dialect, shape);
  const values = records.map((record) => valuesOf(model, record));
  const keys = values.map(keyReader(dialect, model, shape));
  const compared = shape.raw.columns
    .filter((column) => !shape.key.includes(column) && /text|number/.test(column.family) && !/json/i.test(column.type))
    .flatMap((column) => [fieldAt(model, shape, column)].flatMap((field) => (field ? { field, column } : [])))
    .slice(0, MAX_COMPARED);
  const texts = dialect.array(compared.map(({ column }) => `substr(${dialect.text(ROW, column)},1,200)`));
  const known = keys.filter((key) => key !== undefined);
  const from = () => `${shape.sql} ${ROW} where ${dialect.among(ROW, shape.key, known)}`;
  const rows =
    known.length === 0 ? [] : await connection.select<[Key, ...unknown[]]>([texts, ...lens.items(ROW)], from());
  const all = rows.map(([stored, ...rest]) => ({ stored, stamp: lens.read(rest) }));
  // A row that was there before cannot be the one that was just inserted, whatever it holds.
  const areNew = await server.insertedSince(
    shape,
    all.map(({ stamp }) => stamp),
    anchor,
  );
  const fresh = all.filter((_, at) => areNew[at] !== false);
  const exact = new Map(fresh.map((row) => [idOf(row.stamp.key), row]));
  let loose: typeof exact | undefined;

  let [score, isExact] = [0, true];
  const stamps = keys.map((key, at) => {
    let found = key && exact.get(idOf(key));
    if (key && !found) {
      loose ??= new Map(fresh.map((row) => [loosely(row.stamp.key), row]));
      found = loose.get(loosely(key));
    }
    let [same, other] = [0, 0];
    compared.forEach(({ field, column }, index) => {
      const [written, stored] = [print(dialect, field, column, values[at]?.[field.name]), found?.stored[index]];
      if (written === undefined || written.length > 200 || !stored) return;
      if (written === stored || loosely([written]) === loosely([stored])) same++;
      else other++;
    });
    isExact &&= same > 0 && other === 0;
    // A trigger or an extension that encrypts may change some of the values, but another row has others throughout.
    if (found === undefined || (other > same && !isRewritten && areNew[all.indexOf(found)] !== true)) return undefined;
    score += 1 + same - other;
    return found.stamp;
  });
  return { shape, stamps, score, isExact };
}

/** The table that the records were written to, and the stamp of each that is provably there. */
export async function readBack(
  connection: Connection,
  model: Model,
  expected: Shape,
  records: readonly Values[],
  anchor: string | undefined,
): Promise<Pick<Reading, 'shape' | 'stamps'>> {
  const first = await readIn(connection, model, expected, records, anchor);
  const isMissing = first.stamps.includes(undefined);
  // If the model names no schema, the rows may have gone to a table of the same name in another.
  const mayBeElsewhere = model.schema === undefined && connection.dialect.hasSchemas;
  if (isMissing && mayBeElsewhere) connection.forget();
  const namesakes = mayBeElsewhere ? (await connection.catalogue()).namesakes(model.table) : [];
  if (namesakes.every(({ name }) => name === expected.name)) {
    // There is nowhere else for a generated key to lead, so other values are the work of a hook or a trigger.
    const mayRewrite = hasGeneratedKey(expected) && (model.hasHooks?.() || describe(model).facts?.hasInsertTrigger);
    return isMissing && mayRewrite ? readIn(connection, model, expected, records, anchor, true) : first;
  }
  const id = namesakes.length > 1 && !model.isSchemaHidden ? await connection.server.resolve?.(model.table) : undefined;
  if (first.isExact && id === expected.raw.id) return first;
  const readings = [first];
  for (const shape of namesakes.filter(({ name, raw }) => name !== expected.name && raw.veil !== 'privilege')) {
    readings.push(await readIn(connection, model, shape, records, undefined));
  }
  const [best = first, next] = readings.sort((a, b) => b.score - a.score);
  if (best.score !== next?.score) return best;
  // Twins. Only the session can say which the name meant.
  return (
    readings.find(({ shape, score }) => score === best.score && shape.raw.id === id) ?? { shape: expected, stamps: [] }
  );
}
