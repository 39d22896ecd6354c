import { fromModel } from 'fixturesmith/mongoose';
import mongoose, { Schema } from 'mongoose';

export const connect = () => mongoose.connect(process.env.MONGODB_URI as string);
export const disconnect = () => mongoose.disconnect();
export const factories = { note: fromModel(mongoose.model('Note', new Schema({ text: String }))) };
