import { cached } from '@fixturesmith/core';
import { cascades, deletes, type ForeignKey, idOf, type Key, type Shape } from '../../catalogue/shape.ts';
import type { Session, Sighting } from '../dialect.ts';
import { pointsAt } from '../statement.ts';
import { hasSameLinks, type MysqlTable } from './catalogue.ts';
import type { Flavour } from './flavour.ts';
import { among, apart, array, asText, hashOf, quote, text } from './syntax.ts';
import { databaseOf, readTrail } from './trace.ts';

/** So many keys fit a `max_allowed_packet` of 1 MB, and keep the optimiser on the key's index. */
const BATCH = 900;

const aliasOf = (shape: Shape) => quote(shape.raw.name);
const keysOf = (rows: readonly Sighting[]) => rows.map(({ key }) => key);
const keySql = (shape: Shape) => asText(array(shape.key.map((column) => text(aliasOf(shape), column))));

/** These rows, unless something has changed them since they were seen. */
function unchanged(shape: Shape, rows: readonly Sighting[]): string {
  const alias = aliasOf(shape);
  const hashes = rows.map(({ trail }) => `'${readTrail(trail).hash.replace(/\W/g, '')}'`);
  return `${among(alias, shape.key, keysOf(rows))} and ${hashOf(alias, shape.raw.columns)} in (${hashes})`;
}

/** Without a key, rows that are alike cannot be told apart, so each statement deletes just as many as are ours. */
function batchesOf<S extends Sighting>(shape: Shape, rows: readonly S[]): S[][] {
  const batches = new Map<unknown, S[]>();
  for (const [at, row] of rows.entries()) {
    cached(batches, shape.isKeyless ? row.key[0] : Math.floor(at / BATCH), () => []).push(row);
  }
  return [...batches.values()];
}

/** Deletes the rows that meet `more` too, newest first, and returns those that went. */
async function deleteWhere<S extends Sighting>(
  session: Session,
  flavour: Flavour,
  shape: Shape,
  rows: readonly S[],
  more: string,
  isChecked = true,
): Promise<S[]> {
  const order = shape.isKeyless ? '' : `order by ${shape.key.map(({ name }) => `${quote(name)} desc`)}`;
  const rest = `from ${shape.sql} where ${unchanged(shape, rows)} and ${more} ${order} limit ${rows.length}`;
  // A delete takes no index hint. Without this it scans a small table, and locks the rows of others.
  const settings = ['sql_safe_updates = on', ...(isChecked ? [] : ['foreign_key_checks = off'])];
  const present = `select ${keySql(shape)} as v from ${shape.sql} where ${among(aliasOf(shape), shape.key, keysOf(rows))}`;
  let gone: Key[];
  if (flavour.isMariadb) {
    gone = await session.ask<Key>(`set statement ${settings} for delete ${rest} returning ${keySql(shape)} as v`);
  } else {
    const before = shape.isKeyless ? await session.ask<Key>(present) : keysOf(rows);
    await session.run(`delete /*+ ${settings.map((one) => `set_var(${one})`).join(' ')} */ ${rest}`);
    const after = await session.ask<Key>(present);
    const left = new Set(after.map(idOf));
    gone = shape.isKeyless ? before.slice(after.length) : before.filter((key) => !left.has(idOf(key)));
  }
  const ids = new Set(gone.map(idOf));
  return shape.isKeyless ? rows.slice(0, gone.length) : rows.filter(({ key }) => ids.has(idOf(key)));
}

export async function removeUntouched<S extends Sighting>(
  session: Session,
  flavour: Flavour,
  shape: Shape,
  rows: readonly S[],
): Promise<S[]> {
  const links = shape.inbound.filter(cascades);
  // MySQL could not say which rows went, and which had never been there.
  if (!flavour.isMariadb || links.some(({ from }) => from.raw.veil)) return [];
  const { era } = readTrail(rows[0]?.trail ?? '');
  const isAlike = ({ trail }: S) => readTrail(trail).era === era && readTrail(trail).database === databaseOf(shape);
  const conditions = [
    hasSameLinks(shape),
    `${(shape.raw as MysqlTable).eraSql} = '${era.replace(/\D/g, '')}'`,
    ...links.map(
      (link) => `not exists (select 1 from ${link.from.sql} c where ${pointsAt(quote, link, 'c', shape.sql)})`,
    ),
  ];
  const gone: S[][] = [];
  for (const batch of batchesOf(shape, rows.filter(isAlike))) {
    // The caller has to hear of the batches that went, and finds out by itself what keeps this one.
    const going = deleteWhere(session, flavour, shape, batch, conditions.join(' and '));
    gone.push(await (gone.length === 0 ? going : going.catch(() => [])));
  }
  return gone.flat();
}

/**
 * InnoDB checks each row as it goes, and so refuses one that points at itself. Such rows go unchecked, all or none, in
 * a statement that makes sure that no other row points at any of them. It applies no rule, so that is done before.
 */
async function removeLoop<S extends Sighting>(
  session: Session,
  flavour: Flavour,
  shape: Shape,
  rows: readonly S[],
  guard: string,
): Promise<S[]> {
  const keys = keysOf(rows);
  const joined = (link: ForeignKey) => `${shape.sql} p join ${link.from.sql} c on ${pointsAt(quote, link, 'c', 'p')}`;
  const others = (link: ForeignKey) =>
    `where ${among('p', shape.key, keys)}${link.from === shape ? ` and not (${among('c', shape.key, keys)})` : ''}`;
  // Only through a derived table may MySQL read the table that it deletes from.
  const isUnused = (link: ForeignKey) =>
    `(select n from (select count(*) n from ${joined(link)} ${others(link)}) d) = 0`;
  const isFree = [guard, ...shape.inbound.filter((link) => !cascades(link)).map(isUnused)].join(' and ');
  for (const link of shape.inbound.filter(cascades)) {
    const cleared = link.columns.map(({ name }) => `c.${quote(name)} = null`);
    const change = deletes(link) ? `delete c from ${joined(link)}` : `update ${joined(link)} set ${cleared}`;
    const [isUsed] = await session.ask(`select '1' as v from ${joined(link)} ${others(link)} and ${isFree} limit 1`);
    if (isUsed) await session.run(`${change} ${others(link)}`);
  }
  return deleteWhere(session, flavour, shape, rows, shape.inbound.map(isUnused).join(' and '), false);
}

export async function waitFor(session: Session, shape: Shape, rows: readonly Sighting[]): Promise<void> {
  const lock = (keys: readonly Key[]) =>
    `(select '0' as v from ${shape.sql} where ${among(aliasOf(shape), shape.key, keys)} for update)`;
  for (const batch of shape.isKeyless ? [] : batchesOf(shape, rows))
    await session.ask(`select v from (${apart(keysOf(batch)).map(lock).join(' union all ')}) held`);
}

export async function remove<S extends Sighting>(
  session: Session,
  flavour: Flavour,
  shape: Shape,
  rows: readonly S[],
  guard: string,
): Promise<S[]> {
  const gone: S[][] = [];
  for (const batch of batchesOf(shape, rows)) {
    const went = await deleteWhere(session, flavour, shape, batch, guard).catch(async (error) => {
      const mayLoop = shape.inbound.some(({ from }) => from === shape) && /foreign key constraint/.test(error.message);
      const freed = mayLoop ? await removeLoop(session, flavour, shape, batch, guard) : [];
      if (freed.length === 0) throw error;
      return freed;
    });
    gone.push(went);
  }
  return gone.flat();
}
