import type { Request } from 'express';
import mongoose from 'mongoose';
import { Refusal } from './board.js';
import { User, type UserDocument } from './models.js';

export function startSession(request: Request, user: UserDocument) {
  request.session = { userId: user.id };
}

export const currentUser = async (request: Request) =>
  request.session?.userId ? User.findById(request.session.userId) : null;

export async function requireUser(request: Request) {
  const user = await currentUser(request);
  if (!user) throw new Refusal(401, 'Sign in first.');
  return user;
}

/** What to tell the client about an error. One that is not the client's doing is thrown again. */
export function asRefusal(error: unknown) {
  if (error instanceof Refusal) return error;
  if (!(error instanceof mongoose.Error.ValidationError)) throw error;
  const messages = Object.values(error.errors).map(({ message }) => message);
  return new Refusal(422, messages.join(' '));
}
