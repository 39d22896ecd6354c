import mongoose, { Schema } from 'mongoose';

export const User = mongoose.model('User', new Schema({ email: { type: String, required: true, lowercase: true } }));
export const Order = mongoose.model(
  'Order',
  new Schema({ user: { type: Schema.Types.ObjectId, ref: 'User', required: true } }, { timestamps: true }),
);
export const Visit = mongoose.model('Visit', new Schema({ path: String }));

export const signUp = (email: string) => User.create({ email });
export const checkOut = (user: string) => Order.create({ user });
export const visit = (path: string) => Visit.create({ path });
