import mongoose, { model, Schema } from 'mongoose';

export const Team = model('Team', new Schema({ name: String }));
const fields = new Schema({
  email: { type: String, required: true, unique: true },
  role: { type: String, enum: ['member', 'admin'] },
  team: { type: Schema.Types.ObjectId, ref: 'Team', required: true },
});
export const User = model('User', fields);

export const connect = () => mongoose.connect(String(process.env.MONGODB_URI));
export const disconnect = () => mongoose.disconnect();
