/** One random history of several scopes and of strangers, checked against the truth at the end of each scope. */

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const TABLES = ['parents', 'children'];

/** Each database's ways to set a counter back, to tidy its files, and to empty the tables. */
const WAYS = {
  postgres: {
    rewinds: (table) => [`select setval('${table}_id_seq', 1, false)`, `alter sequence ${table}_id_seq restart`],
    vacuum: 'vacuum parents, children',
    truncate: 'truncate parents, children restart identity',
  },
  sqlite: {
    rewinds: (table) => [`delete from sqlite_sequence where name = '${table}'`],
    vacuum: 'vacuum',
    truncate: 'delete from children; delete from parents',
  },
  mysql: {
    rewinds: (table) => [`alter table ${table} auto_increment = 1`],
    vacuum: 'optimize table parents, children',
    truncate: 'set foreign_key_checks = 0; truncate children; truncate parents; set foreign_key_checks = 1',
  },
};

/**
 * The histories that no client could tell from one in which the other outcome is right: docs/reference/guarantees.md.
 * Each gets the row, its `History`, and the rows of the scope that is closing.
 */
export const LIMITS = {
  'a counter was set back and gave a key again, and no trace was left': (row, history, own) =>
    own.some((ours) => ours.table === row.table && ours.key === row.key && history.wasRewoundUnseen(ours)),
  'an older row changed its key, and no trace was left': (row, history) =>
    row.table === 'children' && history.isUntraced(row.moved) && history.hasLostParent(row),
  'a row of ours changed its key and every telling value, and no trace was left': (row, history, own) =>
    own.includes(row) &&
    row.edited &&
    history.isUntraced(row.moved ?? row.edited, row.born) &&
    history.hasOtherKey(row),
};

export class History {
  /** `world` has the schema, the library, `random`, and the connections `own` (the factories') and `other`. */
  constructor(world) {
    Object.assign(this, world);
    this.rows = new Map();
    this.scopes = [];
    /** The time of the last of some events. */
    this.last = {};
    this.log = [];
    this.time = 0;
    this.isOrdinary = true;
    this.limits = [];
    this.tally = { deleted: 0, reported: 0, spared: 0 };
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  /** Runs a stranger's statement on either connection. It may break a constraint, and then nothing happens. */
  async write(statement, connection = this.pick(['own', 'other'])) {
    const isDone = await this[connection](statement).then(
      () => true,
      (error) => (/^23|CONSTRAINT/.test(error.sqlState ?? error.code) ? false : Promise.reject(error)),
    );
    this.log.push(`${connection}: ${statement}${isDone ? '' : ' (refused)'}`);
    if (isDone && connection === 'other') this.last.other = this.time;
    return isDone;
  }

  /** What is stored, by `who`. */
  async read() {
    const id = this.schema.keys.children.match(/shared|join|keyless/) ? 'parent' : 'id';
    const rows = await this.other(`select who, cast(id as text) as "key", null as parent from parents
      union all select who, cast(${id} as text), cast(parent as text) from children`);
    return new Map(rows.map((row) => [row.who, row]));
  }

  newRow(table, owner) {
    const row = { who: ++this.counter.value, table, owner, born: this.time, formerParents: [] };
    this.rows.set(row.who, row);
    const values = { who: row.who, name: `name of ${row.who}` };
    if (this.schema.keys[table] === 'natural') values.id = this.pick(NAMES);
    return [row, values];
  }

  some(stored, table) {
    return this.pick([...stored.values()].filter(({ who }) => !table || this.rows.get(who).table === table));
  }

  async create(stored, table) {
    const parent = this.some(stored, 'parents');
    if (table === 'children' && !parent) return;
    if (this.scopes.length === 0 || (this.scopes.length < 3 && this.random() < 0.4)) {
      const dependents = this.random() < 0.4;
      const define = (name) => this.library.fromTable(this.db, this.schema[name], { dependents });
      const factory = this.library.openScope({ parents: define('parents'), children: define('children') });
      this.scopes.push({ factory, dependents, opened: this.time, name: `scope ${this.time}` });
    }
    const scope = this.pick(this.scopes);
    this.schema.isRead = true;
    const made = Array.from({ length: table === 'parents' ? this.pick([1, 1, 2]) : 1 }, () =>
      this.newRow(table, scope),
    );
    const inputs = made.map(([, values]) => (table === 'parents' ? values : { ...values, parent: parent.key }));
    const records = await scope.factory[table].createMany(inputs).catch((error) => {
      if (!/unique|duplicate/i.test(error.message)) throw error;
      return [];
    });
    for (const [at, record] of records.entries()) made[at][0].key = String(record.id ?? record.parent);
    this.log.push(`${scope.name}${scope.dependents ? ' with dependents' : ''}: ${table} ${JSON.stringify(records)}`);
    // A row that a scope hangs on another's is in the way of that one.
    if (table === 'children' && ![scope, undefined].includes(this.rows.get(parent.who).owner)) this.isOrdinary = false;
  }

  insert(stored, table) {
    const parent = this.some(stored, 'parents');
    if (table === 'children' && !parent) return undefined;
    const values = { ...this.newRow(table)[1], ...(table === 'children' && { parent: parent.key }) };
    if (table === 'children' && this.schema.rule === 'no action') this.isOrdinary = false;
    return this.write(`insert into ${table} (${Object.keys(values)}) values ('${Object.values(values).join("', '")}')`);
  }

  /** Changes one row, and notes the time under `event`. */
  async change(stored, table, event, statement) {
    const row = this.rows.get(this.some(stored, table)?.who);
    if (row === undefined || !(await this.write(`${statement(row.table)} where who = ${row.who}`))) return;
    row[event] = this.time;
    if (event === 'moved') row.formerParents.push(this.parentOf(stored, stored.get(row.who))?.who);
  }

  parentOf(stored, child) {
    const parent = [...stored.values()].find(
      ({ who, key }) => key === child.parent && this.rows.get(who).table === 'parents',
    );
    return parent && { ...this.rows.get(parent.who), key: parent.key };
  }

  async reset() {
    const connection = this.pick(['own', 'other']);
    await this.write('delete from children; delete from parents', connection);
    for (const table of TABLES.filter((name) => /serial|cached/.test(this.schema.keys[name]))) {
      const way = this.pick(WAYS[this.dialect].rewinds(table));
      await this.write(way, connection);
      if (!way.startsWith('alter')) this.last.rewind = this.time;
    }
  }

  steps() {
    const ordinary = [
      ...Array(4).fill((stored) => this.create(stored, 'parents')),
      (stored) => this.create(stored, 'children'),
      ...Array(2).fill((stored) => this.insert(stored, 'parents')),
      ...Array(4).fill((stored) => this.insert(stored, 'children')),
      (stored) => this.close(stored, this.pick(this.scopes)),
    ];
    const edit = (stored) =>
      this.change(stored, '', 'edited', (table) => `update ${table} set name = 'edit ${this.time} of ' || who`);
    const remove = (stored) => this.change(stored, '', 'deleted', (table) => `delete from ${table}`);
    const point = (stored) =>
      this.change(
        stored,
        'children',
        'moved',
        () => `update children set parent = '${this.some(stored, 'parents')?.key}'`,
      );
    const others = [
      edit,
      edit,
      remove,
      remove,
      ...Array(3).fill((stored) => this.some(stored, 'parents') && point(stored)),
      (stored) =>
        this.schema.keys.parents === 'natural' &&
        this.change(stored, 'parents', 'moved', () => `update parents set id = '${this.pick(NAMES)}'`),
      async (stored) => {
        // A statement that finds the catalogue out of date fails, which would end the transaction.
        if (!this.schema.isRead) await this.create(stored, 'parents');
        await this.write('begin', 'own');
        await this.create(stored, 'parents').finally(() => this.write('rollback', 'own'));
      },
      async () => {
        await this.write(WAYS[this.dialect].vacuum, 'other');
        this.last.vacuum = this.time;
      },
      () => this.pick([() => this.reset(), () => this.write(WAYS[this.dialect].truncate)])(),
    ];
    return [ordinary, others];
  }

  async run() {
    await this.other('delete from children; delete from parents');
    const [ordinary, others] = this.steps();
    const steps = this.random() < 0.2 ? ordinary : [...ordinary, ...others];
    try {
      for (const length = 6 + this.random() * 12; ++this.time < length; ) {
        const step = this.pick(steps);
        if (others.includes(step)) this.isOrdinary = false;
        await step(await this.read());
        // SQLite's clock has whole milliseconds.
        if (this.schema.witness === 'dated' && this.dialect === 'sqlite')
          await new Promise((done) => setTimeout(done, 2));
      }
      while (this.scopes.length > 0) await this.close(await this.read(), this.pick(this.scopes));
    } finally {
      for (const { factory } of this.scopes) factory.$keep();
    }
  }

  async close(before, scope) {
    if (scope === undefined) return;
    this.scopes.splice(this.scopes.indexOf(scope), 1);
    const said = await this.listen(() => scope.factory.$close());
    const after = await this.read();
    this.log.push(`${scope.name} closes: ${said}`);
    const own = [...this.rows.values()].filter(({ owner }) => owner === scope);
    const fail = (row, what) => {
      const limit = Object.keys(LIMITS).find((name) => row && LIMITS[name](row, this, own));
      if (limit) this.limits.push(limit);
      else
        throw new Error([what, JSON.stringify({ ...this.schema.keys, ddl: this.schema.ddl }), ...this.log].join('\n'));
    };
    [this.before, this.after] = [before, after];
    for (const [who, was] of before) {
      const [row, now] = [this.rows.get(who), after.get(who)];
      if (row.owner === scope) {
        const isNamed = said.includes(
          this.schema.keys[row.table].match(/keyless|join/) ? `  ${row.table} ` : `  ${row.table} ${row.key}`,
        );
        if (now && !isNamed) fail(row, `Row ${who} was neither deleted nor reported.`);
        this.tally[now ? 'reported' : 'deleted']++;
      } else if (now?.parent === was.parent) this.tally.spared++;
      else {
        const parent = this.parentOf(before, was);
        // A new row that points at one of the scope's counts as the application's.
        const isNew = parent?.owner === scope && row.born > (scope.dependents ? scope.opened - 1 : parent.born);
        const blamed = parent && parent.owner !== scope ? parent : { ...row, key: was.key };
        if (!isNew) fail(blamed, `Row ${who} was not the scope's, and was lost.`);
      }
    }
    // Where keys are used again at once, a new row can take the place of an older one.
    const reusesKeys = Object.values(this.schema.keys).some((kind) => /natural|rowid/.test(kind));
    if (this.isOrdinary && !reusesKeys && said)
      fail(undefined, 'Only inserts and cleanups were made, yet cleanup complained.');
  }

  /** Whether the database can have lost what happened to a row at this time. */
  isUntraced(time, since = time) {
    const wasWiped = { postgres: this.last.vacuum >= since, sqlite: this.last.other !== undefined, mysql: true };
    return time !== undefined && wasWiped[this.dialect];
  }

  wasRewoundUnseen(ours) {
    return this.last.rewind > ours.born && this.isUntraced(ours.born);
  }

  hasLostParent(row) {
    return (
      /shared|join|keyless/.test(this.schema.keys.children) &&
      row.formerParents.some(
        (who) =>
          !this.after.has(who) ||
          this.rows.get(who).moved >= row.moved ||
          [...this.before.values()].some((one) => this.parentOf(this.before, one)?.who === who),
      )
    );
  }

  hasOtherKey(row) {
    return this.before.get(row.who).key !== row.key || this.schema.keys[row.table] === 'keyless';
  }
}
