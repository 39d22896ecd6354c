import { isPlainObject } from '@fixturesmith/core';
import { type Doc, implicitSession, type Values } from '../../internals.ts';
import { byIds } from '../server/keys.ts';
import { storedForm } from './serialize.ts';

/** The paths that the changes name. A nested list is set by itself, so that the fields around it stay. */
function leavesOf(doc: Doc, changes: Values, prefix: string): [string, unknown][] {
  return Object.entries(changes).flatMap(([name, value]) => {
    const path = prefix + name;
    const isBranch = doc.$__schema.pathType(path) === 'nested' || doc.$__schema.path(path)?.instance === 'Embedded';
    return isBranch && isPlainObject(value) ? leavesOf(doc, value, `${path}.`) : [[path, value]];
  });
}

/** Completes a record that is being created, so its save hooks, which have run once, do not run again. */
export async function updateDoc(doc: Doc, changes: Values): Promise<void> {
  const leaves = leavesOf(doc, changes, '');
  for (const [path, value] of leaves) doc.set(path, value);
  if (doc.$__.validationError) throw doc.$__.validationError;
  const stored = storedForm(doc);
  const $set = Object.fromEntries(Object.keys(changes).map((name) => [name, stored[name]]));
  const session = doc.$session() ?? implicitSession(doc.constructor.db.base);
  await doc.collection.updateOne(byIds([stored._id]), { $set }, session ? { session: session as never } : {});
  for (const [path] of leaves) doc.unmarkModified(path);
}
