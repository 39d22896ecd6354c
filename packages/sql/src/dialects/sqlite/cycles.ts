/** Rows that point at each other, on a handle that the application may be writing on too, so that nothing may roll back. */

import { randomUUID } from 'node:crypto';
import type { Shape } from '../../catalogue/shape.ts';
import type { Session, Sighting } from '../dialect.ts';
import { doubleQuote, param, pointsAt, split } from '../statement.ts';
import { among } from './syntax.ts';

function these({ raw, key }: Shape, rows: readonly Sighting[]): string {
  const keys = rows.map((row) => row.key);
  return among(doubleQuote(raw.name), key, keys);
}

export async function checkLinks(session: Session, shape: Shape, rows: readonly Sighting[]): Promise<void> {
  const alias = doubleQuote(shape.raw.name);
  const dangling = shape.outbound.map(
    (
      link,
    ) => `${link.columns.map(({ name }) => `${alias}.${doubleQuote(name)} is not null`).join(' and ')} and not exists
      (select 1 from ${link.to.sql} fixturesmith_parent where ${pointsAt(doubleQuote, link, alias, 'fixturesmith_parent')})`,
  );
  const found = await session.ask(
    `select '1' as v from ${shape.sql} where ${these(shape, rows)} and (${['0', ...dangling].join(' or ')})
    and (select foreign_keys from pragma_foreign_keys)`,
  );
  if (found.length > 0) throw new Error('FOREIGN KEY constraint failed');
}

const restricts = ({ raw }: Shape, parent: Shape) =>
  raw.foreignKeys.some(({ target, onDelete }) => target === parent.raw.id && onDelete === 'RESTRICT');

/** A trigger makes one statement of the deletes. Foreign keys are checked at its end, except under RESTRICT. */
export async function removeTogether(session: Session, tables: ReadonlyMap<Shape, readonly Sighting[]>): Promise<void> {
  const left = [...tables];
  const ordered = [...tables].flatMap(() => {
    const free = left.findIndex(([shape]) => !left.some(([other]) => other !== shape && restricts(other, shape)));
    return left.splice(Math.max(free, 0), 1);
  });
  const [parts, params] = split(
    ordered.map(([shape, rows]) => `delete from ${doubleQuote(shape.raw.name)} where ${these(shape, rows)};`).join(' '),
  );
  // A trigger takes no parameters, and only bare names, which a temporary table could have taken.
  const body = parts.reduce((before, part, at) => `${before}new.p${at - 1}${part}`);
  const names = ordered.map(([{ raw }]) => param(raw.name));
  const view = `fixturesmith_loop_${randomUUID().slice(-12)}`;
  await session.run(`create temp view ${view} as select ${params.map((_, at) => `null as p${at}`)}`);
  try {
    await session.run(`create temp trigger ${view}_run instead of insert on ${view} begin ${body} end`);
    await session.run(
      `insert into ${view} select ${params.map(param)}
      where not exists (select 1 from temp.sqlite_master where name collate nocase in (${names}))`,
    );
  } finally {
    await session.run(`drop view ${view}`);
  }
}
