import * as os from 'node:os';
import mongoose, { Schema } from 'mongoose';

export const Team = mongoose.model('Team', new Schema({ name: { type: String, required: true } }));

export const User = mongoose.model(
  'User',
  new Schema({
    name: { type: String, required: true },
    email: { type: String, required: true, unique: true },
    team: { type: Schema.Types.ObjectId, ref: 'Team', required: true },
  }),
);

export const Post = mongoose.model(
  'Post',
  new Schema({
    title: { type: String, required: true },
    author: { type: Schema.Types.ObjectId, ref: 'User', required: true },
  }),
);

export const Comment = mongoose.model(
  'Comment',
  new Schema({ post: { type: Schema.Types.ObjectId, ref: 'Post', required: true } }),
);

export type UserDocument = InstanceType<typeof User>;

// The driver loads os with import(), which Jest's CommonJS mode lacks.
export const connect = () => mongoose.connect(process.env.MONGODB_URI as string, { runtimeAdapters: { os } });
export const disconnect = () => mongoose.disconnect();
