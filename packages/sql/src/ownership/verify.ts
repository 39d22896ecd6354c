/** A key is no proof of ownership: after a reset, it goes to somebody else's row. This decides which rows are ours. */

import { cached, type Refusal, type Row } from '@fixturesmith/core';
import { drawsRandom, idOf, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Fate } from '../dialects/dialect.ts';
import { MAX_LISTED } from './census.ts';
import { lensOfFormat1 } from './format-1.ts';
import { keyOf, type Proof, proofOf } from './proof.ts';
import { hasGeneratedKey, type Lens, look, lookUp, loosely, ROW, type Stamp } from './stamp.ts';

export const PRIVATE = 'To have every change undone, whoever made it, use a private database: see privateDatabase.';

const DOUBTS = {
  replaced: 'the row under this key is not provably the one that was written',
  unseen: 'it could not be read back after its insert: it may be in another schema, behind a policy, or never stored',
  policy: 'it cannot be seen, and a row-level security policy may be hiding it',
  pending: 'it cannot be seen, because the transaction that wrote it is still open',
  moved: 'no row has this key, and one that was written since may be it under another',
};

const FIXES: Record<keyof typeof DOUBTS, string> = {
  replaced: 'If it is, delete it by hand; a created_at column with fractions of a second keeps a row recognisable.',
  unseen:
    'Give the factory a client whose raw queries see the rows that it writes, or delete the row in factory.$defer(...).',
  policy: 'Give the factory a client whose role bypasses the policy, or restore its setting in factory.$defer(...).',
  pending: 'Commit or roll back the transaction before the test ends.',
  moved: 'If the test changes that key, adopt the row under its new one.',
};

export interface Verified {
  /** The rows that are still there, as they are now. */
  readonly ours: Map<Row, Stamp>;
  /** Rows that may be there, but that are not provably ours or cannot be seen. Rows in neither list are gone. */
  readonly doubts: Refusal[];
}

interface Trial {
  readonly row: Row;
  readonly proof: Proof;
  found: Stamp | undefined;
  fate: Fate;
}

const UNKNOWN: Fate = { is: 'unknown' };

const mayHaveMoved = (fate: Fate) => (fate.is === 'deleted' ? fate.isDoubtful : /unknown|emptied/.test(fate.is));

/** The values of ours that tell it from other rows, and which of them the other has. */
function marksKept(written: Stamp, found: Stamp): boolean[] {
  const kind = written.rare.length > 0 ? 'rare' : 'common';
  return written[kind].map((mark) => found[kind].includes(mark));
}

/** Whether the row under our key is ours, when the database does not vouch for it. */
function isSame({ stamp, origin, format }: Proof, found: Stamp, fate: Fate, hasOurParent: boolean): boolean {
  if (origin === 'random') return true;
  if (stamp === undefined || fate.is === 'emptied' || (found.born ?? -Infinity) > (stamp.born ?? Infinity))
    return false;
  if (origin === 'seq' || hasOurParent) return true;
  if (fate.is !== 'unknown') return false;
  if (origin === 'counter' && fate.isReserved) return true;
  const kept = marksKept(stamp, found);
  if (stamp.whole !== found.whole) return kept.includes(true) && (stamp.rare.length > 0 || !fate.isDoubtful);
  if (fate.isRewritten) return false;
  // Since a journal was written, there has been time to empty the table and to write the same rows again.
  return format === undefined || (fate.isDoubtful ? stamp.rare.length > 0 : !kept.includes(false));
}

class Verification {
  private readonly connection: Connection;
  private readonly shape: Shape;
  private readonly lens: Lens | undefined;
  private readonly trials: Trial[];
  private readonly ours = new Map<Row, Stamp>();
  /** Where a row is known by its values alone, the further rows that have the same. */
  private readonly twins = new Map<string, Stamp[]>();

  constructor(connection: Connection, shape: Shape, rows: readonly Row[], lens: Lens | undefined) {
    this.connection = connection;
    this.shape = shape;
    this.lens = lens;
    this.trials = rows.map((row) => ({ row, proof: proofOf(row), found: undefined, fate: UNKNOWN }));
  }

  async run(): Promise<Verified> {
    const { shape, trials, ours } = this;
    await this.find(trials, ({ row }) => keyOf(row));
    await this.trace();
    const moved = trials.filter(
      ({ fate, found }) => fate.is === 'present' && idOf(fate.key) !== idOf(found?.key ?? []),
    );
    await this.find(moved, ({ fate }) => (fate.is === 'present' ? fate.key : []));
    for (const { row, found, fate } of trials) if (found && fate.is === 'present') ours.set(row, found);

    // A key that went from one of our rows to another is nothing to report.
    const held = new Set([...ours.values()].map(({ key }) => idOf(key)));
    const hold = (row: Row, stamp: Stamp) => {
      const id = idOf(stamp.key);
      const twin = held.has(id) ? this.twins.get(id)?.pop() : stamp;
      held.add(id);
      if (twin) ours.set(row, twin);
    };
    const open = trials.filter(({ row }) => !ours.has(row));
    const parents = await this.ourParents(open);
    for (const { row, proof, found, fate } of open) {
      if (found && isSame(proof, found, fate, parents.has(proof.parent?.row))) hold(row, found);
    }
    const lost = open.filter(({ row }) => !ours.has(row));
    // What is missing from a table may be in the one that had its name.
    if (lost.length > 0) await this.connection.survey(shape, [shape], []);
    const strays = await this.strays(lost);
    for (const trial of lost) {
      const [heir, ...others] = strays.filter((stray) => this.isHeir(trial, stray));
      if (heir && others.length === 0) hold(trial.row, heir);
    }
    const free = strays.filter(({ key }) => !held.has(idOf(key)));
    const doubts = lost.flatMap((trial): Refusal[] => {
      const { row, found } = trial;
      const doubt = !ours.has(row) && this.doubtOf(trial, found && !held.has(idOf(found.key)), free);
      return doubt ? [{ row, foreign: true, reason: DOUBTS[doubt], fix: `${FIXES[doubt]} ${PRIVATE}` }] : [];
    });
    return { ours, doubts };
  }

  private async find(trials: readonly Trial[], keyFor: (trial: Trial) => readonly string[]): Promise<void> {
    // A journal may be older than the table's present key.
    const keys = trials.map(keyFor).filter((key) => key.length === this.shape.key.length);
    const stamps = await lookUp(this.connection, this.shape, keys, this.lens);
    const byKey = new Map(stamps.map((stamp) => [idOf(stamp.key), stamp]));
    for (const stamp of byKey.size < stamps.length ? stamps : [])
      if (byKey.get(idOf(stamp.key)) !== stamp) cached(this.twins, idOf(stamp.key), () => []).push(stamp);
    for (const trial of trials) {
      trial.found = byKey.get(idOf(keyFor(trial)));
      // A key that was noted before its insert is as the ORM had it.
      if (!trial.proof.stamp) trial.found ??= stamps.find(({ key }) => loosely(key) === loosely(keyFor(trial)));
    }
  }

  private async trace(): Promise<void> {
    const { connection, shape } = this;
    const seen = this.trials.filter(({ proof }) => proof.stamp);
    if (seen.length === 0) return;
    const at = shape.key.findIndex(({ counts }) => counts);
    const highest = seen.reduce((most, { row }) => Math.max(most, Number(keyOf(row)[at])), -Infinity);
    const cases = seen.map(({ proof, found }) => {
      const written = proof.stamp as Stamp;
      return { written, found, isAlike: written.whole === found?.whole, isLive: proof.format === undefined };
    });
    const fates = await connection.server.trace(shape, cases, highest);
    seen.forEach((trial, index) => {
      trial.fate = fates[index] as Fate;
    });
  }

  private async ourParents(trials: readonly Trial[]): Promise<Set<Row | undefined>> {
    const byShape = new Map<Shape, Set<Row>>();
    for (const {
      proof: { parent },
      found,
    } of trials) {
      if (parent && found) cached(byShape, parent.shape, () => new Set()).add(parent.row);
    }
    const verified: Row[][] = [];
    for (const [{ name }, rows] of byShape) {
      const shape = this.connection.known?.named(name);
      if (shape) verified.push([...(await verify(this.connection, shape, [...rows])).ours.keys()]);
    }
    return new Set(verified.flat());
  }

  /** The rows that could be the lost ones under other keys. */
  private async strays(lost: readonly Trial[]): Promise<Stamp[]> {
    const { connection, shape } = this;
    const trails = lost.flatMap(({ proof, fate }) => (mayHaveMoved(fate) && proof.stamp?.trail) || []);
    if (trails.length === 0) return [];
    const where = connection.dialect.strays(shape, ROW, trails, !hasGeneratedKey(shape));
    return look(connection, shape, `${where} limit ${MAX_LISTED + this.trials.length}`, this.lens);
  }

  /** A partitioned table's key must hold the partition's column too. The generated part alone is the row's identity. */
  private isHeir({ row, proof: { origin }, fate }: Trial, stray: Stamp): boolean {
    const { shape } = this;
    if (!shape.raw.isPartitioned || fate.is !== 'unknown') return false;
    if (origin === undefined || (origin === 'counter' && !fate.isReserved)) return false;
    const at = shape.key.findIndex(
      (one) => !shape.isLink(one) && (one.counts || drawsRandom(one) || one.type === 'uuid'),
    );
    return at >= 0 && keyOf(row)[at] === stray.key[at];
  }

  private doubtOf(
    { proof, fate }: Trial,
    isTaken: boolean | undefined,
    strays: readonly Stamp[],
  ): keyof typeof DOUBTS | undefined {
    const { shape, connection } = this;
    const { stamp, origin, format } = proof;
    // An address that has gone to another row is no news.
    if (isTaken && !(shape.isKeyless && fate.is === 'deleted')) return 'replaced';
    if (fate.is === 'pending') return 'pending';
    if (fate.is === 'deleted' && !fate.isDoubtful) return undefined;
    if (shape.raw.veil && fate.is !== 'emptied') return 'policy';
    // A dead run may have died before its insert.
    if (stamp === undefined) return origin === 'random' && format !== undefined ? undefined : 'unseen';
    const couldBe = (stray: Stamp) => {
      if (connection.dialect.couldBeOne?.(stamp.trail, stray.trail) === false) return false;
      const kept = marksKept(stamp, stray);
      // Nobody has a reason to change a generated key, and after TRUNCATE every row is another, so those take more.
      if (hasGeneratedKey(shape) || fate.is !== 'unknown')
        return stamp.whole === stray.whole || (kept.length > 0 && !kept.includes(false));
      return kept.length === 0 || kept.includes(true);
    };
    return strays.some(couldBe) ? 'moved' : undefined;
  }
}

export async function verify(connection: Connection, shape: Shape, rows: readonly Row[]): Promise<Verified> {
  const old = rows.filter((row) => proofOf(row).format === 1);
  const present = old.length === 0 ? rows : rows.filter((row) => proofOf(row).format !== 1);
  const verified = await new Verification(connection, shape, present, undefined).run();
  if (old.length === 0) return verified;
  const { ours, doubts } = await new Verification(
    connection,
    shape,
    old,
    lensOfFormat1(connection.dialect, shape),
  ).run();
  return { ours: new Map([...verified.ours, ...ours]), doubts: [...verified.doubts, ...doubts] };
}
