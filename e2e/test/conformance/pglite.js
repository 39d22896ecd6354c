/** A PGlite folder takes one instance at a time, so the store and the test share it, and close it for a child. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const open = new Map();

export function pgliteAt(dir) {
  if (!open.has(dir)) open.set(dir, new (require('@electric-sql/pglite').PGlite)(dir));
  return open.get(dir);
}

export async function closePglite(dir) {
  const db = open.get(dir);
  open.delete(dir);
  await db?.close();
}
