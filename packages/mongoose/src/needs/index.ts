import type { Code } from '../internals.ts';
import { defaultOf, hasDefault, instanceOf, isRef, refOptionOf } from '../shape/declared.ts';
import { readsDocument } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';
import { normalised } from './code.ts';
import { Demands } from './demands.ts';
import { demandForCode } from './hooks.ts';
import { demandForIndexes } from './indexes.ts';

/** The path that holds the model's name for a dynamic reference, if that can be told without a document. */
export function modelFieldOf(path: Path, root: Path): Path | undefined {
  const { ref, refPath } = refOptionOf(path) ?? {};
  if (typeof refPath === 'string') return root.find(refPath) ?? path.owner.find(refPath);
  const returned =
    readsDocument(ref) && /(?:return|=>)\s+this\.([\w.]+)\s*;?\s*\}?$/.exec(normalised(ref as Code, true));
  return returned ? path.owner.find(returned[1] as string) : undefined;
}

function demandKey(root: Path, demands: Demands): void {
  const key = root.fields.get('_id');
  if (!key) return;
  const isMade = typeof defaultOf(key) === 'function';
  for (const part of key.walk())
    if (!isMade || part !== key) demands.add(part, { filled: !hasDefault(part) || part === key, unique: true });
  if (isMade) demands.add(key, { unique: true });
}

/**
 * Where a nested object lacks such a map, Mongoose 8 writes the values' default into a plain object in its place.
 * `validate()` then throws outside its promise, and never settles.
 */
function breaksIfAbsent(path: Path): boolean {
  if (path.form !== 'map' || path.parent?.form !== 'nested' || hasDefault(path)) return false;
  return Object(path.schema.base).version?.startsWith('8.') === true && path.item.type?.options.default !== undefined;
}

/** Everything that a schema asks for beyond what each path declares. */
export function demandsOf(root: Path): Demands {
  const demands = new Demands();
  const paths = [...root.walk()];
  demandKey(root, demands);
  for (const kind of [root, ...root.variants.values()]) demandForIndexes(kind, demands);
  for (const path of paths) {
    if (path.form === 'document' && !path.repeats) demandForCode(path, demands);
    if (breaksIfAbsent(path)) demands.add(path, { filled: true });
    const modelField = isRef(path) ? modelFieldOf(path, root) : undefined;
    if (modelField && instanceOf(modelField.leaf) === 'String') demands.add(modelField, { namesModel: true });
  }
  return demands;
}
