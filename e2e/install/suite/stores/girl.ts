import type { Scope } from 'fixturesmith';
import { factory, MongooseAdapter } from 'fixturesmith/factory-girl';
import mongoose from 'mongoose';

const Team = mongoose.model('Team', new mongoose.Schema({ name: String }));
const User = mongoose.model('User', new mongoose.Schema({ name: String, team: mongoose.Schema.Types.ObjectId }));

factory.setAdapter(new MongooseAdapter());
factory.define('team', Team, { name: 'Core' });
factory.define('user', User, { name: factory.seq('name', (n) => `User ${n}`), team: factory.assoc('team', '_id') });

export const factories = {};
export const open = async () => void (await mongoose.connect(process.env.MONGODB_URI as string));
export const close = () => mongoose.disconnect();

export async function createUsers(scope: Scope<typeof factories>) {
  factory.bind(scope);
  return (await factory.createMany<{ name: string }>('user', 2)).map(({ name }) => name);
}
