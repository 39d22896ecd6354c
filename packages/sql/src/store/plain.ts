/** Inserts and updates in plain SQL, for a client that has no way of its own to return what it wrote. */

import { isObject, type MaybePromise, type Values } from '@fixturesmith/core';
import { describe } from '../description.ts';
import { type Field, type Model, STAMP, type Write } from '../model.ts';
import { runsOf } from '../runs.ts';
import { insertWith, type Writer } from './batches.ts';

/** SQL text, with `params` to be bound between its `parts`. */
export class Statement {
  readonly parts: string[];
  readonly params: unknown[];

  constructor(parts: string | string[], params: unknown[] = []) {
    this.parts = typeof parts === 'string' ? [parts] : parts;
    this.params = params;
  }

  text(text: string): this {
    this.parts[this.parts.length - 1] += text;
    return this;
  }

  /** Adds a parameter, or another statement in its place. */
  value(value: unknown): this {
    const { parts, params } = value instanceof Statement ? value : { parts: ['', ''], params: [value] };
    this.text(parts[0] as string).parts.push(...parts.slice(1));
    this.params.push(...params);
    return this;
  }

  /** Adds `column = value` for each of the cells. */
  equals(quote: (name: string) => string, cells: Cells, separator: string): this {
    [...cells].forEach(([column, value], at) => {
      this.text(`${at > 0 ? separator : ''}${quote(column)} = `).value(value);
    });
    return this;
  }
}

/** The values of one row as the driver takes them, by column. A column that is left out gets its default. */
export type Cells = ReadonlyMap<string, unknown>;

/** Gives the rows as the client parses them. For an insert that returns none, it may give one `{ insertId }`. */
export type Run = (statement: Statement) => MaybePromise<Values[]>;

/** Some drivers put the statement and all its values on their error, and runners print every property of a cause. */
async function quietly(run: Run, statement: Statement): Promise<Values[]> {
  try {
    return await run(statement);
  } catch (error) {
    if (isObject(error)) for (const name of ['sql', 'query', 'params']) Reflect.deleteProperty(error, name);
    throw error;
  }
}

type Target = Pick<Model, 'driver' | 'schema' | 'table'>;

export function sqlNameOf({ driver: { dialect }, schema, table }: Target): string {
  return schema === undefined ? dialect.quote(table) : `${dialect.quote(schema)}.${dialect.quote(table)}`;
}

/** Where `default` cannot stand among the values, a statement takes only neighbours that write the same columns. */
const columnsIn = (row: Cells) => (row.size === 0 ? row : [...row.keys()].join('\0'));

/** `fields` are those of the table, if it has a model. */
export function insertOf(target: Target, rows: readonly Cells[], fields: readonly Field[] = []): Statement {
  const { quote, takesDefault, overriding } = target.driver.dialect;
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const statement = new Statement(`insert into ${sqlNameOf(target)} `);
  if (columns.length === 0 && !takesDefault) return statement.text('default values');
  const isOverriding = overriding && fields.some(({ isSerial, column }) => isSerial && columns.includes(column));
  if (columns.length === 0) columns.push(fields[0]?.column as string);
  statement.text(
    `(${columns.map((column) => quote(column)).join(', ')})${isOverriding ? ` ${overriding}` : ''} values `,
  );
  rows.forEach((row, at) => {
    columns.forEach((column, place) => {
      statement.text(place > 0 ? ', ' : at > 0 ? '), (' : '(');
      if (row.has(column)) statement.value(row.get(column));
      else statement.text('default');
    });
  });
  return statement.text(')');
}

/** Takes the stamp off a row. It is the last column, under whatever name the client has given it. */
function unstamped(row: Values): [Values, string] {
  const { [Object.keys(row).at(-1) as string]: stamp, ...rest } = row;
  return [rest, stamp as string];
}

export interface PlainClient {
  readonly run: Run;
  cellsOf(input: Values): Cells;
  /** The records for rows that were stored from these inputs. */
  recordsOf(rows: Values[], inputs: readonly Values[]): MaybePromise<readonly Values[]>;
}

/** Does a `Model.insert`, and tells whether every input was stored. */
export async function insertRows(model: Model, write: Write, client: PlainClient): Promise<boolean> {
  const { stamp } = write;
  const { fields } = describe(model);
  const stored: [rows: readonly Values[], stamps: readonly string[] | undefined][] = [];
  let count = 0;
  const settle = async () => {
    for (const [rows, stamps] of stored.splice(0)) {
      const inputs = write.inputs.slice(count, count + rows.length);
      let records = inputs;
      count += rows.length;
      try {
        records = [...(await client.recordsOf([...rows], inputs))];
      } finally {
        // The rows are stored, even if the user's code cannot read them.
        write.wrote(records.length === rows.length ? records : inputs, stamps);
      }
    }
  };
  const writer: Writer = {
    async returning(inputs) {
      const rows = inputs.map(client.cellsOf);
      const returning = stamp === undefined ? ' returning *' : ` returning *, ${stamp} as ${STAMP}`;
      for (const batch of model.driver.dialect.takesDefault ? [rows] : runsOf(rows, columnsIn)) {
        const found = await quietly(client.run, insertOf(model, batch, fields).text(returning));
        const pairs = stamp === undefined ? undefined : found.map(unstamped);
        stored.push([pairs?.map(([row]) => row) ?? found, pairs?.map(([, text]) => text)]);
        await settle();
        // A trigger dropped some, so later rows could not be matched with their inputs.
        if (found.length < batch.length) return;
      }
    },
    async insert(inputs) {
      await settle();
      return (await quietly(client.run, insertOf(model, inputs.map(client.cellsOf), fields)))[0]?.insertId;
    },
    async read(where, text) {
      const statement = new Statement(`select *, ${text} as ${STAMP} from ${sqlNameOf(model)} where ${where}`);
      return (await client.run(statement)).map(unstamped);
    },
  };
  try {
    await insertWith(model, { ...write, wrote: (rows, stamps) => stored.push([rows, stamps]) }, writer);
  } finally {
    await settle();
  }
  return count === write.inputs.length;
}

/** Changes the row that has this key, and gives it as it is afterwards. */
export async function updateRow(model: Model, changes: Cells, key: Cells, run: Run): Promise<Values[]> {
  const { quote } = model.driver.dialect;
  const where = new Statement(' where ').equals(quote, key, ' and ');
  await quietly(run, new Statement(`update ${sqlNameOf(model)} set `).equals(quote, changes, ', ').value(where));
  return run(new Statement(`select * from ${sqlNameOf(model)}`).value(where));
}
