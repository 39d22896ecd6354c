/** Random schemas whose constraints some row is known to meet. The database itself judges what is made up for them. */
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/src/index.ts';
import { DIALECTS, failuresOf, ID, plain } from './support.js';

const SEED = Number(process.env.SCHEMA_SEED ?? 1);
const TABLES = Number(process.env.SCHEMA_TABLES ?? 25);
const NAMES = 'price total name email starts_at ends_at status code qty title age level due slug note low high'.split(
  ' ',
);

/** Each table is written around a witness: one value for each column, which all its constraints hold of. */
function randomTable(dialect, at, random) {
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (items) => items[whole(0, items.length - 1)];
  const day = (n) => `'${new Date(Date.UTC(2015, 0, n)).toISOString().slice(0, 10)}'`;
  const word = () => Array.from({ length: whole(3, 12) }, () => pick('abcdefghk')).join('');
  const ranges = ({ name, value }, print = String) => [
    `${name} >= ${print(value - whole(0, 40))}`,
    `${name} < ${print(value + whole(1, 40))}`,
    `${name} between ${print(value - whole(0, 9))} and ${print(value + whole(0, 9))}`,
    `${name} in (${[value, value + whole(1, 50), value - whole(1, 50)].map(print)})`,
    `${name} <> ${print(value + 1)}`,
  ];
  const KINDS = [
    { type: 'int', value: () => whole(-500, 5000), forms: ranges },
    { type: 'decimal(9, 2)', value: () => whole(0, 900), forms: ranges },
    { type: 'date', value: () => whole(0, 9000), forms: (column) => ranges(column, day) },
    {
      type: 'varchar(40)',
      value: word,
      forms: ({ name, value }) => [
        `${name} in ('${value}', '${word()}')`,
        `length(${name}) between ${value.length - 1} and ${value.length + 3}`,
        `${name} like '${value.slice(0, 2)}%'`,
        `${name} = lower(${name})`,
        `${name} <> ''`,
      ],
    },
  ];
  const names = new Set(Array.from({ length: whole(2, 7) }, () => pick(NAMES)));
  const columns = [...names].map((name) => {
    const kind = pick(KINDS);
    const isNullable = random() < 0.4;
    return { name, kind, isNullable, value: isNullable && random() < 0.5 ? null : kind.value() };
  });
  const set = columns.filter(({ value }) => value !== null);
  const presence = ({ name, value }) => `${name} is ${value === null ? '' : 'not '}null`;
  const single = (column) => (column.value === null ? presence(column) : pick(column.kind.forms(column)));
  const between = (a, b) => {
    const isOrdered = a.kind === b.kind && typeof a.value === 'number' && typeof b.value === 'number';
    return pick([
      ...(isOrdered ? Array(3).fill(`${a.name} ${a.value < b.value ? '<' : '>='} ${b.name}`) : []),
      `(${a.name} is null) ${(a.value === null) === (b.value === null) ? '=' : '<>'} (${b.name} is null)`,
      `not (${single(a)}) or ${presence(b)}`,
      `(${single(a)} and ${presence(b)}) or ${a.name} is null and ${a.name} is not null`,
    ]);
  };
  const checks = [
    ...set.filter(() => random() < 0.6).map(single),
    ...columns.slice(1).flatMap((column, place) => (random() < 0.6 ? [between(column, columns[whole(0, place)])] : [])),
  ];
  const parent = at > 0 && random() < 0.4 ? [`parent_id int${pick([' not null', ''])}`] : [];
  const parts = [
    ID[dialect],
    ...columns.map(({ name, kind, isNullable }) => `${name} ${kind.type}${isNullable ? '' : ' not null'}`),
    ...(random() < 0.5 ? [pick(['ref varchar(12) not null unique', 'ref int not null unique check (ref > 77)'])] : []),
    ...parent.flatMap((column) => [column, `foreign key (parent_id) references t${whole(0, at - 1)} (id)`]),
    ...checks.map((check) => `check (${check})`),
  ];
  return `create table t${at} (${parts.join(', ')});`;
}

test.each(DIALECTS)(
  'stores the tables of random schemas on %s',
  async (dialect) => {
    const random = seededRandom(SEED + DIALECTS.indexOf(dialect) * 1000);
    const tables = Array.from({ length: TABLES }, (_, at) => randomTable(dialect, at, random));
    const { table, count } = await plain(dialect, tables.join('\n'));
    const definitions = tables.map((sql, at) => [sql, table(`t${at}`, { fill: at % 2 ? 'all' : 'required' })]);
    expect(await failuresOf(Object.fromEntries(definitions), 8, { seed: SEED })).toEqual({});
    expect(await count('t0')).toBe(0);
  },
  280_000,
);
