import { fromModel } from 'fixturesmith/mongoose';
import mongoose, { Schema } from 'mongoose';

const database = mongoose.createConnection();
export const connect = () => database.openUri(String(process.env.MONGODB_URI));
export const disconnect = () => database.close();

const member = new Schema({ team: { type: Schema.Types.ObjectId, ref: 'Team', required: true } });
export const factories = {
  team: fromModel(database.model('Team', new Schema({ name: String }))),
  user: fromModel(database.model('User', member)),
};
