import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import os from 'node:os';
import mongoose, { type InferSchemaType, model, Schema } from 'mongoose';

const { ObjectId } = Schema.Types;
const hash = (password: string, salt: string) => scryptSync(password, salt, 32, { N: 1024 });

export const Team = model(
  'Team',
  new Schema({
    name: { type: String, required: true, trim: true, maxlength: 80 },
    slug: { type: String, required: true, unique: true, match: /^[a-z0-9-]+$/ },
  }),
);

const userSchema = new Schema({
  name: { type: String, required: true, trim: true, maxlength: 80 },
  email: { type: String, required: true, unique: true, lowercase: true, match: /^\S+@\S+$/ },
  password: { type: String, required: true, minlength: [8, 'A password needs 8 characters.'], select: false },
  role: { type: String, enum: ['member', 'admin'], default: 'member', required: true },
  team: { type: ObjectId, ref: 'Team', required: true },
});

userSchema.pre('save', function () {
  if (!this.isModified('password')) return;
  const salt = randomBytes(16).toString('hex');
  this.password = `${salt}:${hash(this.password, salt).toString('hex')}`;
});

export const User = model('User', userSchema);
export type UserDocument = mongoose.HydratedDocument<InferSchemaType<typeof userSchema>>;

export const Post = model(
  'Post',
  new Schema(
    {
      title: { type: String, required: true, trim: true, maxlength: 120 },
      body: { type: String, required: true },
      status: { type: String, enum: ['draft', 'published'], default: 'published', required: true },
      author: { type: ObjectId, ref: 'User', required: true },
    },
    { timestamps: true },
  ),
);

export const Comment = model(
  'Comment',
  new Schema(
    {
      body: { type: String, required: true, trim: true, maxlength: 2000 },
      post: { type: ObjectId, ref: 'Post', required: true },
      author: { type: ObjectId, ref: 'User', required: true },
    },
    { timestamps: true },
  ),
);

export async function authenticate(email: string, password: string) {
  const user = await User.findOne({ email }).select('+password');
  if (!user) return undefined;
  const [salt, expected] = user.password.split(':');
  return timingSafeEqual(hash(password, salt), Buffer.from(expected, 'hex')) ? user : undefined;
}

export async function connect() {
  const uri = process.env.MONGODB_URI;
  if (!uri) throw new Error('Set MONGODB_URI, or start the suites with `npm run demo`.');
  // Left to itself, the driver loads `os` with import(), which Jest's CommonJS mode refuses.
  await mongoose.connect(uri, { runtimeAdapters: { os } });
  // Waits for the unique indexes.
  await Promise.all([Team.init(), User.init()]);
}

export const disconnect = () => mongoose.disconnect();
