/** Writes through a model's delegate, so that the client's defaults and extensions apply. */

import { isObject, type Values } from '@fixturesmith/core';
import { describe, type Field, insertWith, type Model, runsOf, type Write, type Writer } from '@fixturesmith/sql';
import { plainly } from './errors.ts';
import { type Client, type Delegate, isIntercepted, isTransaction, takesOmit } from './internals.ts';

const clientOf = ({ driver }: Model) => driver.client as Client;
const delegateOf = (model: Model, client: unknown = model.driver.client) => (client as Values)[model.name] as Delegate;

/** The client may be set to leave any field out of its results. */
function showing(model: Model, fields: readonly string[]): Values {
  return takesOmit(clientOf(model)) ? { omit: Object.fromEntries(fields.map((name) => [name, false])) } : {};
}

/** For a database on which Prisma has no `createManyAndReturn`, and a key of one number or text. */
function readingWriter(model: Model, key: Field, shown: Values): Omit<Writer, 'returning'> {
  const [client, delegate, { dialect }] = [clientOf(model), delegateOf(model), model.driver];
  return {
    isMute: true,
    async insert(data) {
      const creating = delegate.createMany({ data });
      if (!key.isSerial) return plainly(() => creating);
      const asking = client.$queryRawUnsafe(`select ${dialect.json(dialect.insertId as string)} as v`);
      // Both have to go through one connection, with nothing between them.
      const [, rows] = await plainly(() => client.$transaction([creating, asking]));
      return (rows as Values[])[0]?.v;
    },
    async read(where, stamp, [first]) {
      const source = [model.schema, model.table].flatMap((name) => (name ? dialect.quote(name) : [])).join('.');
      const statement = `select ${dialect.json(dialect.quote(key.column))} as k, ${stamp} as v from ${source} where ${where}`;
      const stamps = new Map((await model.driver.query([statement], [])).map(({ k, v }) => [k as string, v as string]));
      const isText = typeof first?.[key.name] === 'string';
      const keys = [...stamps.keys()].map((k) =>
        isText ? k : Number.isSafeInteger(Number(k)) ? Number(k) : BigInt(k),
      );
      const records = await plainly(() => delegate.findMany({ where: { [key.name]: { in: keys } }, ...shown }));
      return records.map((record) => [record, stamps.get(String(record[key.name])) as string]);
    },
  };
}

/** The field by which a batch can be found again where an insert returns nothing, if it has one. */
function plainKey(model: Model, names: readonly string[], inputs: readonly Values[]): Field | undefined {
  const key = describe(model).fields.find(({ name }) => name === names.join());
  const isKnown = (value: unknown) =>
    value === undefined ? key?.isSerial : ['string', 'number', 'bigint'].includes(typeof value);
  const isPlain = key && !key.filling?.values && inputs.every((input) => isKnown(input[key.name]));
  // An extension could change the rows, or hide them from `findMany`.
  return isPlain && !isIntercepted(clientOf(model), model.name, ['create', 'createMany', 'findMany']) ? key : undefined;
}

/** What was given for the model's many-to-many relations. */
export function listsIn(model: Model, values: Values): Values {
  const { lists = [] } = describe(model);
  return Object.fromEntries(lists.flatMap(({ name }) => (name in values ? [[name, values[name]]] : [])));
}

/** The input, with the records or keys that it lists as a `connect`. Prisma's own notation is left as it is. */
function connecting(model: Model, input: Values): Values {
  const data = { ...input };
  for (const {
    name,
    references: [key = 'id'],
  } of describe(model).lists ?? []) {
    const given = input[name];
    if (given === undefined || (isObject(given) && !Array.isArray(given) && !(key in given))) continue;
    data[name] = { connect: [given ?? []].flat().map((one) => ({ [key]: isObject(one) ? one[key] : one })) };
  }
  return data;
}

export async function insert(model: Model, write: Write): Promise<void> {
  const [delegate, { dialect }, names] = [delegateOf(model, write.transaction), model.driver, write.needKey()];
  const shown = showing(model, names);
  const columns = new Set(describe(model).fields.map(({ name }) => name));
  // Only `create` takes the records to connect in a many-to-many relation.
  const connects = (input: Values) => Object.keys(input).some((name) => !columns.has(name));
  // Without DEFAULT among a row's values, Prisma sorts the rows by their fields, and returns them in that order.
  const shapeOf = (input: Values) => dialect.takesDefault || Object.keys(input).sort().join();
  const createEach = async (inputs: readonly Values[]) => {
    for (const input of inputs) {
      write.wrote([await plainly(() => delegate.create({ data: connecting(model, input), ...shown }))]);
    }
  };

  for (const inputs of runsOf(write.inputs, (input) => (connects(input) ? {} : shapeOf(input)))) {
    if (connects(inputs[0] as Values)) await createEach(inputs);
    else if (!dialect.insertId)
      write.wrote(await plainly(() => delegate.createManyAndReturn({ data: inputs, ...shown })));
    else {
      // In a transaction, another insert could come between a batch and the question for its first key.
      const isBatch = inputs.length > 1 && !write.transaction && !isTransaction(clientOf(model));
      const key = isBatch ? plainKey(model, names, inputs) : undefined;
      const writer = key && { ...readingWriter(model, key, shown), returning: createEach };
      await (writer ? insertWith(model, { ...write, inputs }, writer) : createEach(inputs));
    }
  }
}

/** Not `update`, which takes only a key that the schema declares, under a name of its own. */
export async function update(model: Model, record: Values, changes: Values, key: readonly string[]): Promise<void> {
  const delegate = delegateOf(model);
  const keyIn = (values: Values) => Object.fromEntries(key.map((name) => [name, values[name]]));
  // The children of `has` have connected themselves, so a list is only shown on the record.
  const lists = listsIn(model, changes);
  const data = Object.fromEntries(Object.entries(changes).filter(([name]) => !(name in lists)));
  await plainly(() => delegate.updateMany({ where: keyIn(record), data }));
  const stored = await plainly(() => delegate.findMany({ where: keyIn({ ...record, ...changes }) }));
  Object.assign(record, changes, ...stored);
}
