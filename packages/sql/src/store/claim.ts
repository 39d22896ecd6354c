/** Rows that the application is about to create, known by some of their values. */

import { digest, FixturesmithError, type Json, showKey } from '@fixturesmith/core';
import { allOf, quote } from '../sql.ts';
import { Baseline, cascades } from './age.ts';
import type { Column, Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { type Matches, sortMatches } from './dependents.ts';
import type { Condition } from './fields.ts';
import { type Key, keySql, type Stamp } from './stamp.ts';
import { inspect, ROW } from './statements.ts';

/** A `seq` or a random id, which no later run and no person would use again. */
const UNREPEATABLE = /\d{7}|[0-9a-f]{8}-[0-9a-f]{4}-/i;

type Saved = { columns: string[]; hash: string; isUnrepeatable: boolean; baseline: Json };

function columnOf(shape: Shape, name: string): Column {
  const column = shape.column(name);
  if (column) return column;
  throw new Error(`"${shape.name}" no longer has the column "${name}"`);
}

function matching(connection: Connection, shape: Shape, conditions: readonly Condition[], limit = ''): Promise<Key[]> {
  const { dialect } = connection;
  const tests = conditions.map(([name, text], at) =>
    text === null ? `${ROW}.${quote(name)} is null` : dialect.equals(ROW, columnOf(shape, name), dialect.part(at)),
  );
  return connection.ask<Key>(
    `select ${dialect.result(keySql(dialect, shape, ROW))} from ${dialect.keys} cross join ${shape.sql} ${ROW} where ${allOf(tests)}${limit}`,
    [conditions.map(([, text]) => text)],
  );
}

async function sort(
  connection: Connection,
  shape: Shape,
  keys: readonly Key[],
  baseline: Baseline,
  isInTime: (stamp: Stamp) => boolean,
): Promise<Matches> {
  const stamps = (await inspect(connection, shape, keys)).filter((stamp) => stamp !== undefined);
  const areNew = await baseline.areNew(connection, shape, stamps);
  const isOwned = stamps.map((stamp, at) => areNew[at] === true && isInTime(stamp));
  return sortMatches(shape, stamps, isOwned, baseline);
}

export interface Claim {
  readonly saved: Json;
  find(shape: Shape): Promise<Matches>;
}

export async function openClaim(
  connection: Connection,
  shape: Shape,
  conditions: readonly Condition[],
): Promise<Claim> {
  const texts = conditions.map(([, text]) => text);
  if (texts.every((text) => text === null)) {
    throw new FixturesmithError(
      "the filter of claim holds only null, and could match others' rows.\nAdd a value that only this test uses.",
    );
  }
  const baseline = await Baseline.take(connection, shape, shape.descendants(cascades).add(shape));
  const [existing] = await matching(connection, shape, conditions, ' limit 1');
  if (existing) {
    throw new FixturesmithError(
      `the filter of claim already matches ${showKey(existing)}.\nClaim before the application creates the record, with a value that is unique to this test.`,
    );
  }
  const saved: Saved = {
    columns: conditions.map(([name]) => name),
    hash: digest(JSON.stringify(texts)),
    isUnrepeatable: texts.some((text) => UNREPEATABLE.test(text ?? '')),
    baseline: baseline.saved(),
  };
  return {
    saved,
    find: async (now) => sort(connection, now, await matching(connection, now, conditions), baseline, () => true),
  };
}

/** The journal has only a hash of the claimed values, so each row's are hashed and compared. */
export async function findClaimed(connection: Connection, shape: Shape, saved: Json, until: number): Promise<Matches> {
  const { dialect } = connection;
  const { columns, hash, isUnrepeatable, baseline } = saved as Saved;
  const values = dialect.array(columns.map((name) => dialect.text(ROW, columnOf(shape, name))));
  const rows = await connection.ask<[Key, unknown]>(
    `select ${dialect.result(dialect.array([keySql(dialect, shape, ROW), values]))} from ${shape.sql} ${ROW}`,
  );
  const keys = rows.flatMap(([key, texts]) => (digest(JSON.stringify(texts)) === hash ? [key] : []));
  const isInTime = ({ born }: Stamp) => (born === undefined ? isUnrepeatable : born <= until);
  return sort(connection, shape, keys, Baseline.restore(baseline), isInTime);
}
