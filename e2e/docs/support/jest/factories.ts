import os from 'node:os';
import { fromModel } from 'fixturesmith/mongoose';
import mongoose, { Schema } from 'mongoose';

export const connect = () => mongoose.connect(String(process.env.MONGODB_URI), { runtimeAdapters: { os } });
export const disconnect = () => mongoose.disconnect();

const team = { type: Schema.Types.ObjectId, ref: 'Team', required: true } as const;
export const User = mongoose.model('User', new Schema({ role: String, team }));
export const factories = {
  user: fromModel(User),
  team: fromModel(mongoose.model('Team', new Schema({ name: String }))),
};
