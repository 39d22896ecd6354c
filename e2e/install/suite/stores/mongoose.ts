import * as os from 'node:os';
import type { Scope } from 'fixturesmith';
import { fromModels } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';

const name = { type: String, required: true } as const;
const team = { type: mongoose.Schema.Types.ObjectId, ref: 'Team', required: true } as const;
const Team = mongoose.model('Team', new mongoose.Schema<{ name: string }>({ name }));
const User = mongoose.model(
  'User',
  new mongoose.Schema<{ name: string; team: mongoose.Types.ObjectId }>({ name, team }),
);

export const factories = fromModels({ Team, User });
export const close = () => mongoose.disconnect();

export async function open() {
  const uri = process.env.MONGODB_URI as string;
  // Under Jest's CommonJS mode, newer drivers have to be handed `os`. Older ones refuse the option.
  const options: object = { runtimeAdapters: { os } };
  await mongoose.connect(uri, options).catch(() => mongoose.connect(uri));
}

export async function createUsers(factory: Pick<Scope<typeof factories>, 'user'>) {
  const users = await factory.user.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
