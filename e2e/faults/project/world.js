// The application and the factories of every suite. Each row has a `label`, by which it is counted from outside.
import os from 'node:os';
import { fromModel, watchConnection } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';
import { note, options } from './notes.js';

const { Schema } = mongoose;
const model = (name, fields) => mongoose.model(name, new Schema({ label: String, ...fields }));
const link = (ref, required = true) => ({ type: Schema.Types.ObjectId, ref, required });

export const Team = model('Team', { name: { type: String, required: true } });
export const User = model('User', {
  email: { type: String, required: true, unique: true },
  team: link('Team'),
  pinned: link('Post', false),
});
export const Post = model('Post', { author: link('User') });

const user = fromModel(User)
  .fields({ email: ({ seq }) => `user${seq}@example.com` })
  .trait('admin', {});
export const factories = { team: fromModel(Team), user, post: fromModel(Post) };

// A watcher cannot travel in a variable.
if (options.watch) options.watch = [watchConnection(mongoose.connection)];

// Newer drivers load `os` with import(), which Jest's CommonJS mode does not allow.
const adapters = mongoose.version.startsWith('8.') ? {} : { runtimeAdapters: { os } };
export const connect = () => mongoose.connect(process.env.MONGODB_URI, adapters);
export const disconnect = () => mongoose.disconnect();

export async function count(label) {
  const counts = await Promise.all([Team, User, Post].map((Model) => Model.countDocuments({ label })));
  return counts[0] + counts[1] + counts[2];
}

/** Creates a post, its author and the author's team, and notes how many rows of that label there are now. */
export async function three(factory, label) {
  const post = await factory.$having({ label }).post.create();
  note(label, await count(label));
  return post;
}
