/** Writes through a model's delegate, so that the client's defaults and extensions apply. */

import type { Values } from '@fixturesmith/core';
import { describe, type Model, runsOf, type Write } from '@fixturesmith/sql';
import { plainly } from './errors.ts';
import { type Client, type Delegate, takesOmit } from './internals.ts';

const delegateOf = ({ driver, name }: Model) => (driver.client as Values)[name] as Delegate;

/** The client may be set to leave any field out of its results. */
function showing({ driver }: Model, fields: readonly string[]): Values {
  return takesOmit(driver.client as Client) ? { omit: Object.fromEntries(fields.map((name) => [name, false])) } : {};
}

export async function insert(model: Model, { inputs, wrote, needKey }: Write): Promise<void> {
  const [delegate, shown] = [delegateOf(model), showing(model, needKey())];
  const columns = new Set(describe(model).fields.map(({ name }) => name));
  // Only `create` takes the records to connect in a many-to-many relation.
  const connects = (input: Values) => Object.keys(input).some((name) => !columns.has(name));
  // Without DEFAULT among a row's values, Prisma sorts the rows by their fields, and returns them in that order.
  const shapeOf = (input: Values) => model.driver.dialect.takesDefault || Object.keys(input).sort().join();
  for (const data of runsOf(inputs, (input) => (connects(input) ? {} : shapeOf(input)))) {
    if (connects(data[0] as Values)) wrote([await plainly(() => delegate.create({ data: data[0], ...shown }))]);
    else wrote(await plainly(() => delegate.createManyAndReturn({ data, ...shown })));
  }
}

/** Not `update`, which takes only a key that the schema declares, under a name of its own. */
export async function update(model: Model, record: Values, changes: Values, key: readonly string[]): Promise<void> {
  const delegate = delegateOf(model);
  const keyIn = (values: Values) => Object.fromEntries(key.map((name) => [name, values[name]]));
  await plainly(() => delegate.updateMany({ where: keyIn(record), data: changes }));
  Object.assign(
    record,
    changes,
    ...(await plainly(() => delegate.findMany({ where: keyIn({ ...record, ...changes }) }))),
  );
}
