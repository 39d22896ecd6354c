/** Deletes by address and version, so that the statement itself can only reach the very row that was seen. */

import { cached } from '@fixturesmith/core';
import { cascades, type ForeignKey, type Shape } from '../../catalogue/shape.ts';
import type { Session, Sighting, Unseen } from '../dialect.ts';
import { doubleQuote, MAX_PREPARED, param } from '../statement.ts';
import { isCurrent, isOneOf, literal } from './syntax.ts';
import { readTrail, type Trail } from './trail.ts';

/** Runs `work` for the rows of each file. It gets a condition on `r`, and returns the places that it deleted. */
async function byFile<S extends Sighting>(
  rows: readonly S[],
  work: (where: (bind: (text: string) => string) => string, places: string[]) => Promise<string[]>,
): Promise<S[]> {
  const files = new Map<string, [S, Trail][]>();
  for (const row of rows) {
    const trail = readTrail(row.trail);
    cached(files, trail.file, () => []).push([row, trail]);
  }
  const gone: S[][] = [];
  for (const [file, group] of files) {
    const { table } = (group[0] as [S, Trail])[1];
    const addresses = group.map(([, { address }]) => address);
    const versions = [...new Set(group.map(([, { version }]) => version))];
    const where = (bind: (text: string) => string) =>
      `${isOneOf('r.ctid', addresses, 'tid', bind)} and ${isOneOf('r.xmin', versions, 'xid', bind)}` +
      ` and r.tableoid = ${Number(table)} and pg_relation_filepath(${Number(table)}) = ${bind(file)}`;
    const places = group.map(([, { address, version }]) => address + version);
    const deleted = new Set(await work(where, places));
    gone.push(group.filter((_, at) => deleted.has(places[at] as string)).map(([row]) => row));
  }
  return gone.flat();
}

/** A transaction that points a row at ours holds a lock on ours. Until it ends, what a cascade reaches is not known. */
function unlocked(shape: Shape): string {
  if (!shape.raw.isLockable || !shape.inbound.some(cascades)) return '';
  return ` and exists (select from ${shape.sql} l where l.ctid = r.ctid and l.tableoid = r.tableoid for update skip locked)`;
}

function pointedAt({ from, columns, references }: ForeignKey): string {
  const pairs = columns.map(({ name }, at) => `c.${doubleQuote(name)} = r.${doubleQuote(references[at]?.name ?? '')}`);
  return `exists (select from ${from.sql} c where ${pairs.join(' and ')})`;
}

const guards = new WeakMap<Shape, string>();

/** A foreign key without a rule is left to the database, whose refusal would spoil a transaction that is open. */
function guardOf(shape: Shape): string {
  const links = shape.inbound.filter(cascades);
  const children = links.map(({ from }) => from);
  const conditions = [isCurrent(shape, children)];
  if (links.length < shape.inbound.length) conditions.push('txid_current_if_assigned() is null');
  // Under one NOT, they are not planned as joins, which takes long for many tables.
  if (links.length > 0) conditions.push(`not (false or ${links.map(pointedAt).join(' or ')})`);
  return conditions.join(' and ') + unlocked(shape);
}

/** An address is not enough: after a vacuum, it may be that of two rows of ours, one after the other. */
const PLACE = 'to_json(concat(r.ctid, r.xmin))::text as v';
const RETURNING = `returning ${PLACE}`;

export async function removeUntouched<S extends Sighting>(
  session: Session,
  shape: Shape,
  rows: readonly S[],
): Promise<S[]> {
  if (shape.inbound.some((link) => cascades(link) && link.from.raw.veil)) return [];
  const guard = cached(guards, shape, () => guardOf(shape));
  return byFile(rows, (where, { length }) =>
    session.ask(`delete from ${shape.sql} r where ${where(param)} and ${guard} ${RETURNING}`, length <= MAX_PREPARED),
  );
}

/** A cascade obeys no policy. So the delete counts what it did to those tables, and undoes itself if that is too much. */
function counted(deletion: string, { tables, expected }: Unseen): string {
  const ids = tables.flatMap((table) => [table, ...table.parts]).map(({ raw }) => raw.id);
  const changes = `(select sum(pg_stat_get_xact_tuples_deleted(o) + pg_stat_get_xact_tuples_updated(o))
    from unnest('{${[...new Set(ids)]}}'::oid[]) o)`;
  return `do ${literal(`declare fixturesmith_limit numeric := ${changes} + ${expected}; begin
    ${deletion};
    if ${changes} > fixturesmith_limit or not current_setting('track_counts')::bool then raise sqlstate 'FS001'; end if;
  exception when sqlstate 'FS001' then null; end`)}`;
}

export function remove<S extends Sighting>(
  session: Session,
  shape: Shape,
  rows: readonly S[],
  unseen?: Unseen,
): Promise<S[]> {
  return byFile(rows, async (where, places) => {
    const target = `from ${shape.sql} r where`;
    if (unseen === undefined) return session.ask(`delete ${target} ${where(param)}${unlocked(shape)} ${RETURNING}`);
    // A block takes no parameters. These are the server's own numbers.
    await session.run(counted(`delete ${target} ${where(literal)}${unlocked(shape)}`, unseen));
    const stayed = new Set(await session.ask(`select ${PLACE} ${target} ${where(param)}`));
    return places.filter((place) => !stayed.has(place));
  });
}

/** Foreign keys are checked at the end of a statement. */
export async function removeTogether(session: Session, tables: ReadonlyMap<Shape, readonly Sighting[]>): Promise<void> {
  const deletes: string[] = [];
  for (const [shape, rows] of tables) {
    await byFile(rows, async (where) => {
      deletes.push(`d${deletes.length} as (delete from ${shape.sql} r where ${where(param)})`);
      return [];
    });
  }
  await session.ask(`with ${deletes.join()} select '0' as v`);
}

export async function waitFor(session: Session, shape: Shape, rows: readonly Sighting[]): Promise<void> {
  if (unlocked(shape) === '') return;
  await byFile(rows, (where) => session.ask(`select '0' as v from ${shape.sql} r where ${where(param)} for update`));
}
