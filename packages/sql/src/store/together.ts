/** Writes the rows of a cycle of foreign keys in one transaction, at whose end the database checks them. */

import { cached, type Tracker } from '@fixturesmith/core';
import { describe } from '../description.ts';
import { MAX_PARAMS, type Model, type Write } from '../model.ts';

interface Part {
  readonly model: Model;
  readonly write: Write;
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
  await (isChecked && deferring && driver.transaction ? driver.transaction(deferring, work) : work(undefined));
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

const written = new WeakMap<readonly Part[], Promise<void>>();

/** Sends an insert, by itself or with those that its rows are tied to. */
export function send(model: Model, write: Write, { meet }: Tracker): Promise<void> {
  if (meet === undefined) return model.insert(write);
  return meet<Part>({ model, write }).then((parts) => cached(written, parts, () => writeAll(parts)));
}
