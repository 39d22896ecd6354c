import { ok } from 'node:assert';

/** Each store creates two users, and gives the names that they were stored with. */
export async function exercise(stores: (() => Promise<string[]>)[]): Promise<void> {
  for (const createUsers of stores) {
    const names = await createUsers();
    ok(names.length === 2 && names.every((name) => /\w/.test(name)), `The users are called ${names}`);
  }
  if (process.env.FAIL) throw new Error(['Failed', 'on purpose'].join(' '));
}
