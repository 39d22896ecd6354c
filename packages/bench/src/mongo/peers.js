import factoryGirlPackage from 'factory-girl';
import { Factory } from 'fishery';
import { Post, postFields, Team, teamFields, User, userFields } from './models.js';

const idsOf = (rows) => ({ _id: { $in: rows.map((row) => row._id) } });
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** One `deleteMany` a model, children first. */
const cleanupOf = (batches) => async () => {
  for (const [model, rows] of batches.toReversed()) if (rows.length > 0) await model.deleteMany(idsOf(rows));
};

let created;

async function save(model, fields) {
  const document = await model.create(fields);
  created.get(model).push(document);
  return document;
}

async function tracked(create) {
  created = new Map([Team, User, Post].map((model) => [model, []]));
  await create();
  return cleanupOf([...created]);
}

const teams = Factory.define(({ sequence, onCreate }) => {
  onCreate((team) => save(Team, team));
  return teamFields(sequence);
});
const users = Factory.define(({ sequence, onCreate }) => {
  onCreate(async (user) => save(User, { ...user, team: user.team ?? (await teams.create())._id }));
  return userFields(sequence);
});
const posts = Factory.define(({ sequence, onCreate }) => {
  onCreate(async (post) => save(Post, { ...post, author: post.author ?? (await users.create())._id }));
  return postFields(sequence);
});

/** `createList` runs its creates at the same time, and so do the lists of posts. */
export const fishery = {
  many: (count) => tracked(() => users.createList(count)),
  tree: () =>
    tracked(async () => {
      const team = await teams.create();
      const authors = await users.createList(10, {}, { associations: { team: team._id } });
      await Promise.all(authors.map(({ _id }) => posts.createList(10, {}, { associations: { author: _id } })));
    }),
  one: () => tracked(() => posts.create()),
};

const { factory: girl, MongooseAdapter } = factoryGirlPackage;

/** The published adapter calls `remove`, which Mongoose no longer has. */
class CurrentAdapter extends MongooseAdapter {
  destroy(document) {
    return document.deleteOne();
  }
}
girl.setAdapter(new CurrentAdapter());
girl.define('team', Team, { name: girl.seq('team.name', (n) => `Team ${n}`), plan: 'free' });
girl.define('user', User, {
  ...userFields(0, girl.assoc('team', '_id')),
  email: girl.seq('user.email', (n) => `user${n}@example.com`),
});

export const factoryGirl = {
  async many(count) {
    await girl.createMany('user', count);
    return () => girl.cleanUp();
  },
};

let serial = 0;

/** No library: one insert a level. `targetOf` picks the model or its collection. */
function handWritten(targetOf, insert) {
  async function create(teamCount, usersEach, postsEach) {
    const batches = [];
    const level = async (model, parents, each, fields) => {
      const rows = parents.flatMap(({ _id }) => times(each, () => fields(++serial, _id)));
      const stored = rows.length > 0 ? await insert(targetOf(model), rows) : [];
      batches.push([targetOf(model), stored]);
      return stored;
    };
    const newTeams = await level(Team, [{}], teamCount, teamFields);
    await level(Post, await level(User, newTeams, usersEach, userFields), postsEach, postFields);
    return cleanupOf(batches);
  }
  return { many: (count) => create(count, 1, 0), tree: () => create(1, 10, 10) };
}

export const byHand = handWritten(
  (model) => model,
  (model, rows) => model.insertMany(rows),
);

export const bareDriver = handWritten(
  (model) => model.db.db.collection(model.collection.name),
  async (collection, rows) => {
    // Mongoose's version key, so that the rows are the same. The driver adds each `_id` to the object itself.
    for (const row of rows) row.__v = 0;
    await collection.insertMany(rows);
    return rows;
  },
);
