/** Deletes by address and version, so that the statement itself can only reach the very row that was seen. */

import { cached } from '@fixturesmith/core';
import { cascades, type ForeignKey, type Shape } from '../../catalogue/shape.ts';
import type { Session, Sighting, Unseen } from '../dialect.ts';
import { doubleQuote, MAX_PREPARED, param, pointsAt, split } from '../statement.ts';
import { isCurrent, isOneOf, literal } from './syntax.ts';
import { readTrail, type Trail } from './trail.ts';

/** Rows of one file. */
interface Target<S> {
  /** A condition on `r`. */
  where(): string;
  /** The rows that are at these places: see `PLACE`. */
  at(places: readonly string[]): S[];
  readonly rows: readonly S[];
}

/** An address is not enough: after a vacuum, it may be that of two rows of ours, one after the other. */
const PLACE = 'to_json(concat(r.ctid, r.xmin))::text as v';
const RETURNING = `returning ${PLACE}`;

function targetsOf<S extends Sighting>(rows: readonly S[]): Target<S>[] {
  const files = new Map<string, [S[], Trail[]]>();
  for (const row of rows) {
    const trail = readTrail(row.trail);
    const [group, trails] = cached(files, trail.file, () => [[], []]);
    group.push(row);
    trails.push(trail);
  }
  return [...files].map(([file, [group, trails]]) => ({
    rows: group,
    where() {
      const table = Number(trails[0]?.table);
      const addresses = trails.map(({ address }) => address);
      const versions = [...new Set(trails.map(({ version }) => version))];
      return (
        `${isOneOf('r.ctid', addresses, 'tid')} and ${isOneOf('r.xmin', versions, 'xid')}` +
        ` and r.tableoid = ${table} and pg_relation_filepath(${table}) = ${param(file)}`
      );
    },
    at(places) {
      const wanted = new Set(places);
      return group.filter((_, at) => wanted.has(`${trails[at]?.address}${trails[at]?.version}`));
    },
  }));
}

/** Runs `work` for the rows of each file, and gives all the rows that it returns. */
async function byFile<S extends Sighting>(rows: readonly S[], work: (target: Target<S>) => Promise<S[]>): Promise<S[]> {
  const gone: S[][] = [];
  for (const target of targetsOf(rows)) gone.push(await work(target));
  return gone.flat();
}

const notHeld = ({ sql }: Shape) =>
  ` and exists (select from ${sql} l where l.ctid = r.ctid and l.tableoid = r.tableoid for update skip locked)`;

/** A transaction that points a row at ours holds a lock on ours. Until it ends, what a cascade reaches is not known. */
const unlocked = (shape: Shape) => (shape.raw.isLockable && shape.inbound.some(cascades) ? notHeld(shape) : '');

const isVeiled = (link: ForeignKey) => cascades(link) && link.from.raw.veil;

/** That no cascade leads from `r` to a row, but for those that the statement has deleted as `d0`, `d1` and so on. */
function childless(shape: Shape, earlier: readonly Shape[]): string {
  const tests = shape.inbound.filter(cascades).map((link) => {
    const gone = earlier.map((one, at) => (one === link.from ? ` and c.ctid not in (select ctid from d${at})` : ''));
    return `exists (select from ${link.from.sql} c where ${pointsAt(doubleQuote, link, 'c', 'r')}${gone.join('')})`;
  });
  // Under one NOT, they are not planned as joins, which takes long for many tables.
  return tests.length > 0 ? ` and not (false or ${tests.join(' or ')})` : '';
}

/** A foreign key without a rule is left to the database, whose refusal would spoil a transaction that is open. */
function isSafe(shapes: readonly Shape[]): string {
  const links = shapes.flatMap(({ inbound }) => inbound);
  const children = links.filter(cascades).map(({ from }) => from);
  return isCurrent(shapes, children) + (links.every(cascades) ? '' : ' and txid_current_if_assigned() is null');
}

/** By the first table, and then by the ids of all. */
const guards = new WeakMap<Shape, Map<string, string[]>>();

/** For each table, what its rows must meet to go unexamined. */
function guardsOf(shapes: readonly Shape[]): string[] {
  const known = cached(guards, shapes[0] as Shape, () => new Map());
  return cached(known, String(shapes.map(({ raw }) => raw.id)), () =>
    shapes.map(
      (shape, at) =>
        (at === 0 ? ` and ${isSafe(shapes)}` : '') +
        childless(shape, shapes.slice(0, at)) +
        (shapes.length > 1 ? notHeld(shape) : unlocked(shape)),
    ),
  );
}

export async function removeUntouched<S extends Sighting>(
  session: Session,
  shape: Shape,
  rows: readonly S[],
): Promise<S[]> {
  if (shape.inbound.some(isVeiled)) return [];
  return byFile(rows, async ({ where, at, rows: { length } }) => {
    const statement = `delete from ${shape.sql} r where ${where()}${guardsOf([shape])} ${RETURNING}`;
    return at(await session.ask(statement, length <= MAX_PREPARED));
  });
}

/** While the statement waited, for a lock or for the user's code, it would hold the rows of all the other tables. */
const neverWaits = ({ raw, inbound }: Shape) =>
  raw.isLockable && !raw.runsOnDelete && !raw.isPartitioned && !inbound.some(isVeiled);

export async function removeAtOnce<S extends Sighting>(
  session: Session,
  tables: readonly (readonly [Shape, readonly S[]])[],
): Promise<S[]> {
  if (!tables.every(([shape, rows]) => neverWaits(shape) && rows.length <= MAX_PREPARED)) return [];
  const conditions = guardsOf(tables.map(([shape]) => shape));
  const targets = tables.map(([, rows]) => targetsOf(rows)[0] as Target<S>);
  const deletes = tables.map(([shape], at) => {
    const count = param(String(tables[at - 1]?.[1].length));
    const inTurn = at > 0 ? ` and (select count(*) from d${at - 1}) = ${count}::text::int8` : '';
    const where = `${targets[at]?.where()}${inTurn}${conditions[at]}`;
    return `d${at} as (delete from ${shape.sql} r where ${where} returning r.ctid, r.xmin)`;
  });
  const gone = tables.map((_, at) => `select json_build_array(${at}, concat(ctid, xmin))::text as v from d${at}`);
  const places = await session.ask<[number, string]>(`with ${deletes.join()} ${gone.join(' union all ')}`, true);
  return targets.flatMap(({ at }, index) => at(places.flatMap(([table, place]) => (table === index ? place : []))));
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
  guard: string,
  unseen?: Unseen,
): Promise<S[]> {
  return byFile(rows, async ({ where, at, rows: group }) => {
    const target = `from ${shape.sql} r where`;
    const deletion = `delete ${target} ${where()} and ${guard}${unlocked(shape)}`;
    if (unseen === undefined) return at(await session.ask(`${deletion} ${RETURNING}`));
    // A block takes no parameters.
    const [parts, params] = split(deletion);
    await session.run(
      counted(
        parts.reduce((text, part, index) => text + literal(params[index - 1] as string) + part),
        unseen,
      ),
    );
    const stayed = new Set(at(await session.ask(`select ${PLACE} ${target} ${where()}`)));
    return group.filter((row) => !stayed.has(row));
  });
}

/** Foreign keys are checked at the end of a statement. */
export async function removeTogether(session: Session, tables: ReadonlyMap<Shape, readonly Sighting[]>): Promise<void> {
  const deletes = [...tables].flatMap(([shape, rows]) =>
    targetsOf(rows).map(({ where }) => `delete from ${shape.sql} r where ${where()}`),
  );
  await session.ask(`with ${deletes.map((one, at) => `d${at} as (${one})`)} select '0' as v`);
}

export async function waitFor(session: Session, shape: Shape, rows: readonly Sighting[]): Promise<void> {
  if (unlocked(shape) === '') return;
  for (const { where } of targetsOf(rows))
    await session.ask(`select '0' as v from ${shape.sql} r where ${where()} for update`);
}
