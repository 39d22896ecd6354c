/** Writes the rows of a cycle of foreign keys in one transaction, at whose end the database checks them. */

import { cached, type Tracker } from '@fixturesmith/core';
import type { Shape } from '../catalogue/shape.ts';
import { connectionOf } from '../connection.ts';
import { describe } from '../description.ts';
import type { Sighting } from '../dialects/dialect.ts';
import { MAX_PARAMS, type Model, type Write } from '../model.ts';

/** The rows that an insert has written so far. */
interface Written {
  readonly shape: Shape;
  rows(): Sighting[];
  /** They are gone, and their keys may be another's. */
  forget(): void;
}

interface Part {
  readonly model: Model;
  readonly write: Write;
  readonly written: Written | undefined;
}

/** How many records one call of the model's `insert` takes. */
export function batchSizeOf(model: Model): number {
  return model.hasHooks?.() ? 1 : Math.floor(MAX_PARAMS / Math.max(1, describe(model).fields.length));
}

/** The parts with each parent before its children, where their foreign key cannot wait. */
function inOrder(parts: readonly Part[]): Part[] {
  const needs = (child: Part, { model: { table } }: Part) =>
    describe(child.model).relations.some(
      ({ facts, target }) => facts?.isDeferrable === false && target.table === table,
    );
  const left = [...parts];
  return parts.flatMap(() => {
    const free = left.findIndex((part) => !left.some((other) => other !== part && needs(part, other)));
    return left.splice(Math.max(free, 0), 1);
  });
}

async function writeAll(parts: readonly Part[]): Promise<void> {
  const { driver } = (parts[0] as Part).model;
  const work = async (transaction: unknown) => {
    for (const { model, write } of inOrder(parts)) {
      const size = batchSizeOf(model);
      for (let start = 0; start < write.inputs.length; start += size) {
        await model.insert({ ...write, inputs: write.inputs.slice(start, start + size), transaction });
      }
    }
  };
  const { deferring } = driver.dialect;
  const isChecked = parts.some(({ model }) => describe(model).relations.some(({ facts }) => facts?.isDeferrable));
  if (!isChecked || !deferring || !driver.transaction) return work(undefined);

  const connection = connectionOf(driver);
  const { server } = connection;
  const all = inOrder(parts).flatMap(({ written }) => written ?? []);
  let failure: { error: unknown } | undefined;
  // A rollback would undo what others wrote meanwhile. So our own rows are deleted, and the rest is committed.
  const sparing = async (transaction: unknown) => {
    try {
      await work(transaction);
      for (const { shape, rows } of all) await server.checkLinks?.(shape, rows());
    } catch (error) {
      failure = { error };
      for (const { shape, rows } of all.toReversed()) await server.remove(shape, rows(), 'true');
    }
  };
  try {
    await driver.transaction(deferring, server.checkLinks && driver.isShared?.() ? sparing : work);
  } catch (error) {
    if (connection.faultOf(error) === undefined) throw error;
    failure ??= { error };
  }
  if (failure === undefined) return;
  for (const { forget } of all) forget();
  throw failure.error;
}

/** A `Driver.transaction` for a client with one connection, whose own transactions cannot wait for a promise. */
export async function inSavepoint(
  execute: (statement: string) => unknown,
  first: string,
  work: (none: undefined) => Promise<void>,
): Promise<void> {
  await execute('savepoint fixturesmith');
  try {
    await execute(first);
    await work(undefined);
    await execute('release fixturesmith');
  } catch (error) {
    await execute('rollback to fixturesmith');
    await execute('release fixturesmith');
    throw error;
  }
}

const sent = new WeakMap<readonly Part[], Promise<void>>();

/** Sends an insert, by itself or with those that its rows are tied to. */
export function send(model: Model, write: Write, { meet }: Tracker, written?: Written): Promise<void> {
  if (meet === undefined) return model.insert(write);
  return meet<Part>({ model, write, written }).then((parts) => cached(sent, parts, () => writeAll(parts)));
}
