/** A trigger may give each new parent a row of its own, as a profile for an account. A record that would be a second takes that row over. */

import { cached, type Held, type Row, type Tracker, type Values } from '@fixturesmith/core';
import { idOf, type Key } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { describe } from '../description.ts';
import type { Description, Field, Model, Relation } from '../model.ts';
import { Baseline, mayHaveSpares } from '../ownership/baseline.ts';
import { lensOf, ROW } from '../ownership/stamp.ts';
import { print, valuesOf } from './fields.ts';
import type { Place } from './place.ts';

/** The names that the user gave for each input of a table that `soleLinksOf` has links for. */
export const givenIn: WeakMap<object, readonly string[]> = new WeakMap();

/** A parent of ours, and the tables that have had their one record for it. */
interface Parent {
  readonly row: Row;
  readonly served: Set<string>;
  /** Of the tables with spare rows, from before the trigger ran. */
  readonly baseline: Baseline | undefined;
}

/** By table, and by the fields and values of each unique key. */
const parents = new WeakMap<Connection, Map<string, Parent>>();
const soleLinks = new WeakMap<Description, readonly Relation[]>();

const nameOf = ({ facts }: Description, names: readonly string[], values: readonly unknown[]) =>
  JSON.stringify([facts?.schema, facts?.name, names, values.map(String)]);

/** The links of which a parent can have one row only, where inserting that parent may run a trigger. */
export function soleLinksOf(model: Model, seen: readonly Model[] = []): readonly Relation[] {
  const description = describe(model);
  const isSole = ({ fields }: Relation) =>
    description.uniques.some((names) => names.every((name) => fields.includes(name)));
  const mayMake = (target: Model) =>
    target !== model &&
    !seen.includes(target) &&
    (describe(target).facts?.hasInsertTrigger || soleLinksOf(target, [...seen, model]).length > 0);
  return cached(soleLinks, description, () =>
    description.relations.filter((one) => one.facts && isSole(one) && mayMake(one.target)),
  );
}

function noteParents(
  { connection, model }: Place,
  rows: readonly Row[],
  records: readonly unknown[],
  baselineOf: (row: Row) => Baseline | undefined,
): void {
  const description = describe(model);
  const known = cached(parents, connection, () => new Map());
  // The oldest are the first to be cleaned up.
  for (const [name, { row }] of known) {
    if ((row as Held).state !== 'released') break;
    known.delete(name);
  }
  for (const row of rows) {
    const values = valuesOf(model, records[row.index as number] as Values);
    const parent = { row, served: new Set<string>(), baseline: baselineOf(row) };
    for (const names of description.uniques)
      known.set(
        nameOf(
          description,
          names,
          names.map((name) => values[name]),
        ),
        parent,
      );
  }
}

type Made = Map<Values, { readonly relation: Relation; readonly parent: Parent }>;

/** The inputs under whose link a new row is there already. Only the first record for a parent of ours is looked for. */
async function findMade(place: Place, inputs: readonly Values[], isInCopy: boolean): Promise<Made> {
  const { connection, model } = place;
  const { dialect } = connection;
  const found: Made = new Map();
  for (const relation of soleLinksOf(model)) {
    const fields = relation.fields.map((name) => describe(model).fields.find((one) => one.name === name) as Field);
    const firsts = inputs.flatMap((input) => {
      const values = fields.map(({ name }) => valuesOf(model, input)[name]);
      const parent = parents.get(connection)?.get(nameOf(describe(relation.target), relation.references, values));
      const isOurs = parent !== undefined && (isInCopy || (parent.row as Held).state === 'stored');
      return isOurs && !parent.served.has(model.table) && parent.served.add(model.table)
        ? { input, values, parent }
        : [];
    });
    if (firsts.length === 0) continue;
    await place.expecting(async (shape) => {
      const columns = fields.flatMap((field) => shape.column(field.baseColumn ?? field.column) ?? []);
      const keys = firsts.map(({ values }) =>
        columns.map((column, at) => print(dialect, fields[at] as Field, column, values[at]) ?? ''),
      );
      const lens = lensOf(dialect, shape);
      const rows = await connection.select<[Key, ...unknown[]]>(
        [dialect.array(columns.map((column) => dialect.text(ROW, column))), ...lens.items(ROW)],
        `${shape.sql} ${ROW} where ${dialect.among(ROW, columns, keys)}`,
      );
      const there = new Map(rows.map(([key, ...values]) => [idOf(key), lens.read(values)]));
      // Under a required link, an older row would have had to be taken from another parent.
      const link = shape.outbound.find(
        (one) => mayHaveSpares(one) && one.columns.every((own) => columns.includes(own)),
      );
      for (const [at, { input, parent }] of firsts.entries()) {
        const stamp = there.get(idOf(keys[at] as Key));
        if (stamp === undefined) continue;
        const [doubt] =
          link && !isInCopy ? ((await parent.baseline?.doubts(connection, shape, [stamp], link)) ?? [true]) : [];
        if (!doubt) found.set(input, { relation, parent });
      }
    });
  }
  return found;
}

type Insert = (inputs: readonly Values[], tracker: Tracker) => Promise<unknown[]>;

async function insertOrTake(
  place: Place,
  inputs: readonly Values[],
  tracker: Tracker,
  insert: Insert,
  adopt: (record: Values) => Promise<Row>,
): Promise<unknown[]> {
  const { connection, model } = place;
  const made = await findMade(place, inputs, tracker.isInCopy === true);
  const mayGive = describe(model).facts?.hasInsertTrigger && !tracker.isInCopy;
  const baseline = mayGive ? await place.expecting((shape) => Baseline.take(connection, shape, 'spares')) : undefined;
  const records: unknown[] = [...inputs];
  const rows = new Set<Row>();
  const noting = {
    ...tracker,
    track(some: readonly Row[]) {
      for (const row of some) rows.add(row);
      tracker.track(some);
    },
  };
  const places = [...inputs.keys()].filter((at) => !made.has(inputs[at] as Values));
  try {
    const stored = await insert(
      places.map((at) => inputs[at] as Values),
      noting,
    );
    for (const [index, at] of places.entries()) records[at] = stored[index];
  } finally {
    for (const row of rows) row.index = places[row.index as number] as number;
  }
  for (const [input, { relation }] of made) {
    const { fields } = relation;
    // What the trigger wrote stays, but for what the user gave.
    const values = valuesOf(model, input);
    const given = [...fields, ...(givenIn.get(input) ?? [])].filter((name) => values[name] !== undefined);
    await model.update(input, Object.fromEntries(given.map((name) => [name, values[name]])), fields);
    noting.track([Object.assign(await adopt(input), { index: inputs.indexOf(input) })]);
  }
  noteParents(
    place,
    [...rows],
    records,
    (row) => made.get(inputs[row.index as number] as Values)?.parent.baseline ?? baseline,
  );
  return records;
}

export function aroundTriggers(...args: Parameters<typeof insertOrTake>): Promise<unknown[]> {
  const [{ model }, inputs, tracker, insert] = args;
  const isConcerned = describe(model).facts?.hasInsertTrigger || soleLinksOf(model).length > 0;
  return isConcerned ? insertOrTake(...args) : insert(inputs, tracker);
}
