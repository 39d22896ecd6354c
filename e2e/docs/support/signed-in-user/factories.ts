import { createHash } from 'node:crypto';
import { defineFactory } from 'fixturesmith';

export interface User {
  email: string;
  hash: string;
}

export const users = new Map<string, User>();
export const hashOf = (password: string) => createHash('sha256').update(password).digest('hex');

const user = defineFactory('user', { email: ({ seq }) => `user${seq}@example.com`, password: 'unknown' }).store({
  key: 'email',
  create({ email, password }): User {
    const record = { email, hash: hashOf(password) };
    users.set(email, record);
    return record;
  },
  delete: ({ email }) => users.delete(email),
});

export const factories = { user };
