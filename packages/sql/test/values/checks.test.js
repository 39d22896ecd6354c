import { describe, expect, test } from 'vitest';
import { DIALECTS, failuresOf, ID, plain, scoped, tableFailures } from './support.js';

/** The columns and checks of one table each. TS is the dialect's type for a moment; HOLDS is for MySQL, which wants a comparison. */
const EVERYWHERE = [
  "s varchar(20) not null check (s in ('packed', 'it''s sent'))",
  "s varchar(20) not null check (s = 'a' or s = 'b'), check (s <> 'a')",
  "größe varchar(9) not null check (größe in ('süß', '日本')), maß int not null check (maß > 9000)",
  "s char(5) not null check (s in ('a', 'bb'))",
  'n int not null unique check (n between 1000 and 9000)',
  'n int not null check (n < -5 and n >= -7)',
  'n int not null check (n not between 0 and 500)',
  'n int not null unique check (n % 15 = 0 and n > 0)',
  'rate decimal(5, 4) not null check (rate > 0 and rate < 0.01)',
  'code varchar(40) not null unique check (length(code) = 7)',
  "name varchar(80) not null check (length(trim(name)) between 30 and 32 and trim(name) <> '')",
  "sku varchar(30) not null unique check (sku like 'SKU-%' and sku = upper(sku))",
  "contact varchar(60) not null check (contact like '%_@_%._%' and contact = lower(contact))",
  "title varchar(60) not null check (title not like '% %')",
  "title varchar(60) not null check (substr(title, 1, 3) = 'ab_')",
  'a int not null, b int not null, c int not null, check (a < b and b < c and c <= 3 and a >= 1)',
  'a int not null, b int not null, check (a + b = 100 and a >= 60 and b >= 30)',
  `price decimal(8, 2) not null, qty int not null check (qty > 0), tax decimal(8, 2) not null,
    total decimal(10, 2) not null, check (total = price * qty + tax)`,
  'debit int not null default 0, credit int not null default 0, check ((debit > 0 and credit = 0) or (credit > 0 and debit = 0))',
  'x TS not null, y TS not null, check (x > y)',
  'made TS not null default current_timestamp, seen TS not null, check (seen > made)',
  "d date not null check (d >= '2090-02-01' and d < '2090-02-03')",
  'x time not null, y time not null, check (x < y)',
  'a varchar(30), b varchar(30), check ((a is null) <> (b is null))',
  'a varchar(30), b int, c date, check (coalesce(a, cast(b as char(9))) is not null or c is not null)',
  `a int, b int, c int, check ((case when a is null then 0 else 1 end) + (case when b is null then 0 else 1 end)
    + (case when c is null then 0 else 1 end) = 1)`,
  "state varchar(9) not null default 'paid', paid_at TS, check (state <> 'paid' or paid_at is not null)",
  "state varchar(9) not null check (state in ('open', 'shut')), shut_at TS, check ((state = 'shut') = (shut_at is not null))",
  `kind varchar(9) not null, pct int, cents int, check (case kind when 'pct' then pct is not null and pct <= 5 and cents is null
    when 'fixed' then cents is not null and cents > 900 else 1 = 0 end HOLDS)`,
  'deleted_at TS, deleted_by int default null, check ((deleted_at is null) = (deleted_by is null))',
  "name varchar(20) not null default '' check (name <> '')",
  'ok boolean not null check (ok HOLDS), lat float, lng float, check ((lat is null) = (lng is null))',
  'n int not null, twice int generated always as (n * 2) stored, check (twice > 1000)',
  'one int, two int, foreign key (one) references parents (id), foreign key (two) references parents (id), check ((one is null) <> (two is null))',
  `kind varchar(9) not null check (kind in ('none', 'some')), one int, foreign key (one) references parents (id),
    check ((kind = 'some' and one is not null) or (kind = 'none' and one is null))`,
  "code varchar(36) not null, foreign key (code) references texts (id), check (code in ('a', 'b', 'c', 'd', 'e', 'f'))",
  "code varchar(36) not null, foreign key (code) references texts (id), check (code like 'EU-%')",
  'low varchar(36) not null, high varchar(36) not null, foreign key (low) references texts (id), foreign key (high) references texts (id), check (low < high)',
];

const OWN = {
  postgres: [
    "slug text not null unique check (slug ~ '^[a-z0-9]+(-[a-z0-9]+)*$' and char_length(slug) between 3 and 20)",
    "mail text not null check (mail ~* '^[A-Z0-9._%+-]+@[A-Z0-9.-]+\\.[A-Z]{2,}$')",
    "iso char(3) not null check (iso ~ '^[[:upper:]]{3}$'), tag text not null check (tag !~ '\\s')",
    "ref text not null check (ref similar to '(AB|CD)[0-9]{4}%'), at text not null check (position('@' in at) > 1)",
    'a text, b uuid, c int, d date, check (num_nonnulls(a, b, c, d) = 1)',
    'a text, b text, check ((a is not null)::int + (b is not null)::int = 2), check (a is distinct from b)',
    "j jsonb not null check (jsonb_typeof(j) = 'array' and jsonb_array_length(j) >= 2)",
    "j jsonb not null check (j ? 'version' and j ->> 'kind' in ('a', 'b') and jsonb_typeof(j -> 'size') = 'number')",
    "j jsonb not null check (j ? 'qty' and (j ->> 'qty')::int > 500), pin text not null check (pin !~ '\\D')",
    "j text not null, k text generated always as (j::jsonb ->> 'kind') stored not null, v varchar(99) not null check (v::json is not null)",
    "tags text[] not null check (cardinality(tags) between 2 and 4 and tags <@ array['a', 'b', 'c'])",
    "roles text[] not null check ('owner' = any (roles)), days int[] not null default '{}' check (array_length(days, 1) is not null)",
    "born date not null check (born <= current_date - interval '70 years'), due timestamptz not null check (due > now() + '60 days')",
    "made timestamptz not null default now(), ends timestamptz not null, check (ends > made and ends <= made + '1 hour')",
    "x timestamp not null, y timestamp not null, check (y - x between '15 minutes' and '2 hours')",
    'x date not null, y date not null, nights int not null check (nights > 0), check (nights = y - x)',
    "month date not null check (month = date_trunc('month', month)), week date not null check (extract(isodow from week) = 1)",
    "span interval not null check (span > '30 days'), opens time not null check (opens >= '20:00')",
    "hash bytea not null check (octet_length(hash) = 32), mood mood not null check (mood <> 'sad' and mood <> 'ok')",
    'n small not null, m smaller, mails mail[] not null, "Odd ""name""*" int not null check ("Odd ""name""*" > 999)',
    'during tstzrange not null check (not isempty(during) and lower(during) < upper(during)), exclude using gist (during with &&)',
  ],
  sqlite: [
    "code text not null check (code glob '[A-Z][A-Z]-[0-9]*'), j text not null check (json_valid(j))",
    `[end] int not null, \`limit\` int not null, s text not null check (s in ('x', 'y')), check (end > \`limit\` + 500)`,
    "a text, b text, n not null check (typeof(n) == 'text'), check (a is not b), check (a not null)",
    "pin text not null unique check (pin not glob '*[^0-9]*'), at datetime not null check (at = datetime(at))",
    "j text not null, k text generated always as (json_extract(j, '$.kind')) not null, a int, b int as (a + 1) not null",
    "day text not null check (day is date(day)), tags text not null check (json_type(tags) = 'array')",
    'a text, b text, flag integer not null check (flag in (0, 1)), check ((a is null) + (b is null) = 1) /* check (0) */',
  ],
  mysql: [
    "code varchar(9) not null check (code regexp '^[A-Z]{2}\\\\d{3}$'), s varchar(30) not null check (s not regexp ' ')",
    'a int, b int, c int not null, check (a is null xor b is null), check (not (c <=> a)), check (c mod 7 = 3)',
    'x datetime not null, y datetime not null, check (timestampdiff(minute, x, y) between 15 and 240)',
    'x date not null, y date not null, check (timestampdiff(day, x, y) > 90 and timestampdiff(week, x, y) < 14)',
    "j json not null, check (json_contains_path(j, 'all', '$.v', '$.size.width'))",
    'j json not null check (json_length(j) > 0), t text not null, n int as (json_length(t))',
    'x datetime not null, y datetime not null, check (y > x + interval 90 day)',
    "j json not null check (json_type(j) = 'ARRAY'), e enum('a', 'b', 'c') not null check (e > 'b')",
  ],
};

const PRELUDE = {
  postgres: `create type mood as enum ('sad', 'ok', 'glad');
    create domain small as int check (value between 200 and 300);
    create domain smaller as small not null check (value < 202);
    create domain mail as varchar(30) check (value ~ '^[a-z]+@corp\\.example$');`,
};

describe.each(DIALECTS)('%s', (dialect) => {
  const typed = (sql) =>
    sql
      .replaceAll('TS', dialect === 'postgres' ? 'timestamptz' : 'datetime')
      .replaceAll('HOLDS', dialect === 'mysql' ? 'is true' : '');

  test('meets every common form of CHECK, with no field given', async () => {
    const forms = [...EVERYWHERE, ...OWN[dialect]].map(typed);
    const place = await plain(
      dialect,
      `${PRELUDE[dialect] ?? ''} create table parents (${ID[dialect]}); create table texts (id varchar(36) primary key);
      ${forms.map((form, at) => `create table t${at} (${ID[dialect]}, ${form});`).join('\n')}`,
    );
    expect(
      await tableFailures(
        place,
        [...forms.keys()].map((at) => `t${at}`),
      ),
    ).toEqual({});
  });

  test('names the fields of a check that it cannot solve, and a fix that works', async () => {
    const hash = dialect === 'postgres' ? 'md5' : 'hex';
    const { table } = await plain(
      dialect,
      `create table cards (${ID[dialect]}, digits varchar(20) not null, constraint odd_sum check (${hash}(digits) = ${hash}('42')))`,
    );
    const failures = await failuresOf({ bare: table('cards'), mended: table('cards').fields({ digits: '42' }) });
    expect(failures).toEqual({
      bare: expect.stringContaining(
        'The constraint "odd_sum" reads "digits". Give values that pass: .fields({ digits: ... }).',
      ),
    });
  });

  test('fits what it makes up around what was given, and keeps a default that can stay', async () => {
    const { table } = await plain(
      dialect,
      typed(`create table deals (${ID[dialect]}, low int not null, high int not null, won_at TS,
        state varchar(9) not null default 'open', check (high > low), check ((state = 'won') = (won_at is not null)))`),
    );
    await scoped({ deal: table('deals') }, async (factory) => {
      expect(await factory.deal.create()).toMatchObject({ state: 'open', won_at: null });
      expect((await factory.deal.create({ state: 'won' })).won_at).not.toBeNull();
      expect((await factory.deal.create({ won_at: '2020-01-01 10:00:00' })).state).toBe('won');
      const above = await factory.deal.create({ low: 5000 });
      expect([above.low, above.high > 5000]).toEqual([5000, true]);
      expect((await factory.deal.draft({ high: -20 })).low).toBeLessThan(-20);
      expect(await factory.deal.draft({ low: 2, high: 1 })).toEqual({ low: 2, high: 1 });
    });
  });
});

test('keeps a parent whose key passes a check on the link, and never replaces a reused one', async () => {
  const { table } = await plain(
    'sqlite',
    `create table codes (code text primary key);
    create table items (id integer primary key, code text not null references codes check (code in ('a', 'b')))`,
  );
  await scoped({ item: table('items') }, async (factory) => {
    expect([(await factory.item.create()).code, (await factory.item.create()).code].sort()).toEqual(['a', 'b']);
  });
  await scoped({ code: table('codes').fields({ code: 'b' }).shared(), item: table('items') }, async (factory) => {
    expect((await factory.item.createMany(3)).map(({ code }) => code)).toEqual(['b', 'b', 'b']);
    const reusing = factory.$reuse(await factory.code.create({ code: 'z' }));
    await expect(reusing.item.create()).rejects.toThrow(/reads "code"/);
  });
});

test.each([
  ['postgres', "(body::jsonb ->> 'x')"],
  ['sqlite', "json_extract(body, '$.x')"],
])('fills a text with JSON if an index of %s parses it', async (dialect, key) => {
  const { table } = await plain(
    dialect,
    `create table docs (${ID[dialect]}, title text not null, body text not null); create index by_x on docs (title, ${key})`,
  );
  await scoped({ doc: table('docs') }, async (factory) => {
    expect(await factory.doc.create()).toMatchObject({
      title: expect.not.stringContaining('{'),
      body: expect.stringMatching(/^\{"/),
    });
    expect((await factory.doc.create({ body: '{"x": 1}' })).body).toBe('{"x": 1}');
  });
});

/** Columns, and perhaps the keys of a unique index. */
const ROUNDED = {
  postgres: [
    ["a date not null, b date not null, exclude using gist (daterange(a, b, '[]') with &&)"],
    [
      'starts_at TS not null, ends_at TS check (ends_at > starts_at), exclude using gist (tstzrange(starts_at, ends_at) with &&)',
    ],
    [
      'a timestamp not null, b timestamp not null, r tsrange generated always as (tsrange(a, b)) stored, exclude using gist (r with &&)',
    ],
    ['taken_at timestamp not null check (taken_at < now())', '(taken_at::date)'],
    ['d date not null', 'extract(year from d), extract(month from d)'],
    ["d date not null unique check (d = date_trunc('month', d))"],
    ['d date not null unique check (extract(day from d) = 1), e date not null unique check (extract(day from e) = 15)'],
    ['d date not null unique check (extract(isodow from d) < 6)'],
  ],
  sqlite: [
    ['at datetime not null', 'date(at)'],
    ['d date not null', "strftime('%Y-%m', d)"],
    ['at datetime not null unique check (at = datetime(at))'],
  ],
  mysql: [['at datetime not null, d date as (date(at)) stored', 'd'], ['d date not null unique check (day(d) = 1)']],
};

test.each(DIALECTS)('keeps dates apart that a constraint of %s rounds or makes a range of', async (dialect) => {
  const tables = ROUNDED[dialect].map(
    ([columns, keys], at) => `create table t${at} (${ID[dialect]}, ${columns.replaceAll('TS', 'timestamptz')});
      ${keys ? `create unique index u${at} on t${at} (${keys});` : ''}`,
  );
  const { table } = await plain(dialect, tables.join('').trim());
  expect(await failuresOf(Object.fromEntries(tables.map((sql, at) => [sql, table(`t${at}`)])), 40)).toEqual({});
});

test('leaves dates on the side of today that their names give them', async () => {
  const { table } = await plain(
    'postgres',
    `create table stays (room int4range not null, starts_at timestamptz not null, ends_at timestamptz not null,
      due_at timestamp not null, exclude using gist (room with &&, tstzrange(starts_at, ends_at) with &&));
    create unique index on stays ((due_at::date))`,
  );
  const stay = await scoped({ stay: table('stays') }, (factory) => factory.stay.draft());
  expect([stay.starts_at, stay.ends_at, stay.due_at].map((at) => at > Date.now())).toEqual([false, true, true]);
});

test('gives the same values for the same seed, and spreads them over a list', async () => {
  const { table } = await plain(
    'postgres',
    `create table jobs (state text not null check (state in ('a', 'b', 'c')), x int not null, y int not null,
      due timestamptz not null check (due > now() + '40 days'), check (x > y + 50))`,
  );
  const drafts = (seed) =>
    scoped(
      { job: table('jobs') },
      async (factory) => {
        const all = [];
        while (all.length < 30) all.push(await factory.job.draft());
        return all;
      },
      { seed },
    );
  const first = await drafts(7);
  expect(await drafts(7)).toEqual(first);
  expect(await drafts(8)).not.toEqual(first);
  expect(new Set(first.map(({ state }) => state))).toEqual(new Set(['a', 'b', 'c']));
});

test('keeps dates and amounts believable beside each other', async () => {
  const { table } = await plain(
    'postgres',
    `create table a (created_at timestamptz not null, updated_at timestamptz not null, price int not null, sale_price int not null);
    create table b (created_at timestamptz not null default now(), updated_at timestamptz not null)`,
  );
  await scoped({ a: table('a'), b: table('b') }, async (factory) => {
    const rows = [...(await factory.a.createMany(40, { price: 3 })), ...(await factory.b.createMany(40))];
    expect(rows.filter((row) => row.updated_at < row.created_at || row.sale_price > row.price)).toEqual([]);
  });
});

test("stays inside a table's partitions, on PostgreSQL and MySQL", async () => {
  const postgres = await plain(
    'postgres',
    `create table logs (id serial, at timestamp not null, region text not null, primary key (id, at, region)) partition by range (at);
    create table logs_old partition of logs for values from ('2001-01-01') to ('2001-02-01') partition by list (region);
    create table logs_eu partition of logs_old for values in ('eu', 'uk');
    create table shards (id int primary key) partition by hash (id);
    create table shards_all partition of shards for values with (modulus 1, remainder 0);
    create table sizes (n int primary key) partition by range (n);
    create table sizes_low partition of sizes for values from (minvalue) to (-5)`,
  );
  expect(await tableFailures(postgres, ['logs', 'logs_eu', 'shards', 'sizes'])).toEqual({});
  const mysql = await plain(
    'mysql',
    `create table years (d date, id int, primary key (id, d)) partition by range (year(d)) (partition a values less than (1960));
    create table codes (n int, id int, primary key (id, n)) partition by list (n) (partition a values in (700, 701), partition b values in (900))`,
  );
  expect(await tableFailures(mysql, ['years', 'codes'])).toEqual({});
});

const TYPES = {
  postgres: [
    ...'citext ltree hstore tsvector tsquery xml jsonpath money oid name point line lseg box path polygon circle'.split(
      ' ',
    ),
    ...'int4range int8range numrange tsrange tstzrange daterange int4multirange floatrange pair mood mood[] uuid[]'.split(
      ' ',
    ),
    ...[
      'bit(5)',
      'varbit(9)',
      'timetz',
      'interval',
      'inet',
      'macaddr8',
      '"char"',
      'varchar(3)[]',
      'int[][]',
      'pg_lsn',
      'cube',
    ],
  ],
  mysql: [
    ...[
      'tinyint unsigned',
      'mediumint',
      'bigint unsigned',
      'decimal(3, 2) unsigned',
      'float(4, 1)',
      'bit(1)',
      'bit(6)',
      'year',
    ],
    ...[
      'binary(16)',
      'varbinary(3)',
      'tinytext',
      'tinyblob',
      'char(36)',
      "set('a', 'b')",
      "enum('x''y')",
      'json',
      'timestamp',
    ],
    ...'time point linestring polygon multipoint multipolygon geometrycollection geometry'.split(' '),
  ],
  sqlite: [
    '',
    'boolean',
    'datetime',
    'date',
    'json',
    'blob',
    'unsigned big int',
    'nvarchar(4)',
    'double precision',
    'whatever',
  ],
};

test.each(DIALECTS)('fills the rarer types of %s', async (dialect) => {
  const prelude = `create extension citext; create extension ltree; create extension hstore; create extension cube;
    create type mood as enum ('ok'); create type pair as (n int, s text, at timestamptz); create type floatrange as range (subtype = float8);`;
  const columns = TYPES[dialect].map((type, at) => `c${at} ${type} not null`);
  const { table } = await plain(
    dialect,
    `${dialect === 'postgres' ? prelude : ''} create table wide (${ID[dialect]}, ${columns})`,
  );
  expect(await failuresOf({ wide: table('wide') }, 20)).toEqual({});
});
