// Seeded histories on a real MongoDB, in which several scopes and strangers write to the same two collections. Every
// document carries a tag that says who made it and when, so each cleanup can be held to the truth.
import { openScope } from 'fixturesmith';
import { fromModel } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';

const { ObjectId } = mongoose.Types;
const STEPS = 24;

/** Few keys, so that they are often taken over. `undefined` leaves the key to be generated. */
const KINDS = {
  generated: { type: 'ObjectId', keys: [undefined] },
  given: { type: 'ObjectId', keys: [1, 2, 3].map((digit) => new ObjectId(String(digit).repeat(24))) },
  number: { type: Number, keys: [1, 2, 3] },
  text: { type: String, keys: ['a', 'b', 'c'] },
};

function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % limit;
  };
}

async function makeWorld(connection, outside, kind, name) {
  const { type, keys } = KINDS[kind];
  const model = (suffix, fields) =>
    connection.model(name + suffix, new mongoose.Schema({ tag: Number, code: Number, ...fields }), name + suffix);
  const Parent = model('parents', kind === 'generated' ? {} : { _id: type });
  const Child = model('children', { parent: { type, ref: Parent.modelName } });
  await Promise.all([Parent.init(), Child.init()]);
  const [parents, children] = [Parent, Child].map((Model) => outside.db().collection(Model.modelName));
  return { kind, keys, Parent, Child, parents, children, renamed: [], isReplaced: false };
}

class History {
  scopes = [];
  /** By tag, which is also the time of its making: `{ owner, key, isChild }`, and the `parent` that a child was given. */
  truth = new Map();
  now = 0;
  log = [];

  constructor(world, seed, tally, warnings, mayReshape) {
    Object.assign(this, { world, tally, warnings, mayReshape, below: randomFrom(seed) });
  }

  pick(items) {
    return items[this.below(items.length || 1)];
  }

  /** A key that the open transaction has not locked. */
  key() {
    return this.pick(this.world.keys.filter((key) => key === undefined || key !== this.open?.key));
  }

  /** Any parent that there has been. */
  target() {
    return this.pick([...this.truth.values()].filter((row) => !row.isChild));
  }

  /** Notes the document that `write` stores, unless its key is taken. */
  async add(owner, write, isChild = false) {
    const tag = ++this.now;
    try {
      this.truth.set(tag, { owner, isChild, key: await write(tag), isUnnoted: this.world.isReplaced });
    } catch (error) {
      if ((error.cause ?? error).code !== 11000) throw error;
    }
    return this.truth.get(tag);
  }

  async insert(collection, values, options) {
    return (await collection.insertOne(values, options)).insertedId;
  }

  async documents() {
    const { parents, children, renamed } = this.world;
    const lists = await Promise.all([parents, children, ...renamed].map((collection) => collection.find().toArray()));
    return new Map(lists.flatMap((list, at) => list.map((doc) => [doc.tag, { ...doc, isRenamed: at > 1 }])));
  }

  async endTransaction(commits = this.below(2) === 0) {
    const session = this.open?.session;
    this.open = undefined;
    // The server may have aborted it already.
    await (commits ? session?.commitTransaction() : session?.abortTransaction())?.catch(() => {});
    await session?.endSession();
  }

  begin(client) {
    const session = client.startSession();
    session.startTransaction();
    return session;
  }

  steps = {
    open: () => {
      if (this.scopes.length === 3) return;
      const hasDependents = this.below(3) > 0;
      const scope = { hasDependents, since: ++this.now };
      const parent = fromModel(this.world.Parent, { dependents: hasDependents });
      scope.factory = openScope({ parent: parent.beforeCreate((doc) => void doc.$session(scope.session ?? null)) });
      this.scopes.push(scope);
    },
    create: async (scope) => {
      const _id = this.key();
      return this.add(scope, async (tag) => (await scope.factory.parent.create({ tag, ...(_id && { _id }) }))._id);
    },
    createInTransaction: async (scope) => {
      await this.endTransaction();
      const session = this.begin(this.world.Parent.db.getClient());
      scope.session = session;
      const row = await this.steps.create(scope);
      scope.session = undefined;
      const key = this.world.keys.find((key) => String(key) === String(row?.key));
      this.open = { session, key, scope, doc: { tag: this.now, _id: row?.key } };
      if (row === undefined) await this.endTransaction(false);
    },
    claim: async (scope) => {
      const code = ++this.now;
      await scope.factory.parent.claim({ code });
      const row = await this.add(scope, (tag) => this.insert(this.world.parents, { _id: this.key(), tag, code }));
      if (row) row.isClaimed = true;
    },
    adopt: async (scope) => {
      const row = await this.add(scope, (tag) => this.insert(this.world.parents, { _id: this.key(), tag }));
      if (row) await scope.factory.parent.adopt(row.key);
    },
    close: (scope) => this.close(scope),
    endTransaction: () => this.endTransaction(),
    stranger: () => this.add(undefined, (tag) => this.insert(this.world.parents, { _id: this.key(), tag })),
    child: async () => {
      const parent = this.target();
      const row = await this.add(
        undefined,
        (tag) => this.insert(this.world.children, { tag, parent: parent?.key }),
        true,
      );
      row.parent = parent;
    },
    update: () => this.world.parents.updateMany({}, { $set: { note: ++this.now } }),
    repoint: async () => {
      const [tag, parent] = [this.pick([...this.truth.keys()]), this.target()];
      const { matchedCount } = await this.world.children.updateOne({ tag }, { $set: { parent: parent?.key } });
      if (matchedCount > 0) this.truth.get(tag).parent = parent;
    },
    delete: () => this.world.parents.deleteOne({ tag: this.pick([...this.truth.keys()]) }),
    truncate: () => this.pick([this.world.parents, this.world.children]).deleteMany(),
    reshape: async () => {
      if (!this.mayReshape) return;
      await this.endTransaction();
      const { parents, renamed } = this.world;
      if (this.below(2) === 0) await parents.drop();
      else renamed.push(await parents.rename(`${parents.collectionName}${renamed.length}`));
      await this.world.Parent.createCollection();
      this.world.isReplaced = true;
    },
  };

  async close(scope) {
    this.scopes.splice(this.scopes.indexOf(scope), 1);
    // Cleanup would wait a while for another scope's transaction.
    if (this.open?.scope !== scope) await this.endTransaction();
    const before = await this.documents();
    const uncommitted = this.open ? [this.open.doc] : [];
    this.warnings.length = 0;
    await scope.factory.$close();
    await this.endTransaction();
    const after = await this.documents();
    const report = this.warnings.join('\n');
    const holderOf = (key) =>
      [...before.values(), ...uncommitted].find(
        (doc) => !doc.isRenamed && !this.truth.get(doc.tag).isChild && String(doc._id) === String(key),
      );
    const hasHeld = (key, owner = scope) =>
      [...this.truth.values()].some((row) => row.owner === owner && String(row.key) === String(key));

    const isShadowed = ({ tag, _id }) =>
      this.truth.get(tag).isClaimed &&
      this.world.renamed.length > 0 &&
      [...this.truth].some(([other, row]) => other !== tag && row.owner && String(row.key) === String(_id));
    // A claim takes no row under a key that another scope has. That scope has to report it.
    for (const row of [...after.keys()].map((tag) => this.truth.get(tag))) {
      if (row.isClaimed && row.owner === scope)
        row.owner = this.scopes.find((other) => hasHeld(row.key, other)) ?? scope;
    }
    for (const [tag, doc] of new Map([...before, ...after])) {
      const row = this.truth.get(tag);
      const holder = row.isChild ? holderOf(doc.parent) : undefined;
      const isDependent = row.isChild && scope.hasDependents && tag > scope.since && hasHeld(doc.parent);
      // An orphan is still the child of the parent that it was given.
      const parent = holder ? this.truth.get(holder.tag) : row.parent;
      const isOurs = row.owner === scope || (isDependent && parent?.owner === scope);
      const isReported = new RegExp(`(parents?|children) (\\S+; )*${doc._id}\\b`).test(report);
      let outcome;
      if (!after.has(tag)) outcome = isOurs ? 'deleted' : 'lost';
      // A claim does not find a row that has been deleted, nor therefore its children.
      else if (!isOurs || (!holder && parent?.isClaimed)) outcome = 'spared';
      else if (isReported || (row.isChild && report.includes(String(doc.parent)))) outcome = 'reported';
      else if (doc.isRenamed && (row.isClaimed || (row.isUnnoted && this.world.kind === 'generated')))
        outcome = LIMITS.renamed;
      else if (isShadowed((row.isChild && holder) || doc)) outcome = LIMITS.renamed;
      else outcome = 'missed';
      if (outcome === 'lost' || outcome === 'missed') throw new Error(`${outcome}: ${JSON.stringify(doc)}\n${report}`);
      this.tally[outcome] = (this.tally[outcome] ?? 0) + 1;
    }
  }

  async run() {
    const names = [
      ...Object.keys(this.steps),
      'create',
      'create',
      'child',
      'child',
      'child',
      'stranger',
      'delete',
      'repoint',
    ];
    try {
      for (let at = 0; at < STEPS; at++) {
        const name = this.scopes.length === 0 && this.below(2) === 0 ? 'open' : this.pick(names);
        const scope = this.pick(this.scopes);
        if (scope === undefined && this.steps[name].length > 0) continue;
        this.log.push(`${this.now + 1} ${name}${this.steps[name].length > 0 ? ` in ${scope.since}` : ''}`);
        await this.steps[name](scope);
      }
      while (this.scopes.length > 0) await this.close(this.scopes[0]);
    } finally {
      await this.endTransaction(false);
      await Promise.allSettled(this.scopes.map(({ factory }) => factory.$close()));
    }
  }
}

/** What docs/reference/guarantees.md states as limits. They are counted, not left out. */
const LIMITS = {
  renamed: 'limit: a claimed row, or one with a generated key in a collection made anew, is missed after a rename',
};

/**
 * Runs the histories `seed` to `seed + count - 1` on an empty database of a replica set. Rejects at the first in which
 * a cleanup fails, deletes a stranger's document, or leaves its own without a word. Resolves with a tally of outcomes.
 */
export async function runHistories({ uri, count, seed = 1 }) {
  const connection = await mongoose.createConnection(uri).asPromise();
  const outside = await mongoose.mongo.MongoClient.connect(uri);
  const { warn } = console;
  const [tally, warnings, worlds] = [{}, [], {}];
  console.warn = (text) => warnings.push(text);
  try {
    for (let number = seed; number < seed + count; number++) {
      const kind = Object.keys(KINDS)[number % 4];
      // Making collections is slow, so only the histories that drop or rename them get their own.
      const mayReshape = number % 7 === 0;
      worlds[kind] ??= await makeWorld(connection, outside, kind, kind);
      const world = mayReshape ? await makeWorld(connection, outside, kind, `own${number}`) : worlds[kind];
      const history = new History(world, number, tally, warnings, mayReshape);
      await history.run().catch((cause) => {
        throw new Error(`History ${number} (${kind} keys): ${cause.message}\n${history.log.join(', ')}`, { cause });
      });
      const collections = [world.parents, world.children, ...world.renamed];
      await Promise.all(collections.map((collection) => (mayReshape ? collection.drop() : collection.deleteMany())));
      if (mayReshape) connection.deleteModel(/^own/);
    }
    return tally;
  } finally {
    console.warn = warn;
    await Promise.all([connection.close(), outside.close()]);
  }
}
