import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import mongoose, { Schema } from 'mongoose';

const text = { type: String, required: true };
const link = (ref) => ({ type: Schema.Types.ObjectId, ref, required: true });

export const Team = mongoose.model('Team', new Schema({ name: text, plan: text }));
export const User = mongoose.model(
  'User',
  new Schema({
    name: text,
    email: { ...text, unique: true },
    role: { ...text, enum: ['member', 'admin'] },
    team: link('Team'),
  }),
);
export const Post = mongoose.model('Post', new Schema({ title: text, body: text, author: link('User') }));

const MODELS = [Team, User, Post];

export const teamFields = (n) => ({ name: `Team ${n}`, plan: 'free' });
export const userFields = (n, team) => ({ name: 'Grace', email: `user${n}@example.com`, role: 'member', team });
export const postFields = (n, author) => ({ title: `Post ${n}`, body: 'Some words.', author });

/** Somebody else's row in each collection. It shows that no contender cleans up by emptying one. */
const BYSTANDER = { _id: new mongoose.Types.ObjectId() };

export async function withDatabase(work) {
  await mongoose.connect(process.env.MONGODB_URI);
  try {
    for (const model of MODELS)
      await model.init().then(() => model.collection.replaceOne(BYSTANDER, {}, { upsert: true }));
    return await work();
  } finally {
    await mongoose.disconnect();
  }
}

export async function assertClean(contender) {
  for (const { collection } of MODELS) {
    const rows = await collection.find().limit(2).toArray();
    assert.deepEqual(rows, [BYSTANDER], `${contender} did not leave ${collection.name} as it was`);
  }
}

export function journalFiles() {
  const folder = join(process.env.FIXTURESMITH_DIR, 'journal');
  return existsSync(folder) ? readdirSync(folder) : [];
}

/** What is stored, without its numbers and ids: how many rows there are of each shape, with how many children. */
export async function census() {
  const found = await Promise.all(MODELS.map(({ collection }) => collection.find({ $nor: [BYSTANDER] }).toArray()));
  const children = new Map();
  for (const { team, author } of found.flat()) {
    const parent = String(team ?? author);
    children.set(parent, (children.get(parent) ?? 0) + 1);
  }
  const shapes = {};
  for (const row of found.flat()) {
    const fields = Object.entries(row).map(([name, value]) => `${name}=${value._bsontype ?? value}`);
    const shape = `${fields.sort().join(' ').replace(/\d+/g, '#')}, ${children.get(String(row._id)) ?? 0} children`;
    shapes[shape] = (shapes[shape] ?? 0) + 1;
  }
  return { shapes, counts: found.map((rows) => rows.length) };
}
