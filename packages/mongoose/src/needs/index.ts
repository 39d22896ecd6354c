import { isAtLeast } from '@fixturesmith/core';
import { surveyOf } from '../dry-run/explore.ts';
import { defaultOf, hasDefault, instanceOf, isRef, refOptionOf } from '../shape/declared.ts';
import { readsDocument } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';
import { Demands } from './demands.ts';
import { demandForCode } from './hooks.ts';
import { demandForIndexes } from './indexes.ts';

/** The path that holds the model's name for a dynamic reference, if that can be told without a document. */
export function modelFieldOf(path: Path, root: Path): Path | undefined {
  const { ref, refPath } = refOptionOf(path) ?? {};
  if (typeof refPath === 'string') return root.find(refPath) ?? path.owner.find(refPath);
  return readsDocument(ref) ? surveyOf(ref, 'document', path.owner).returned : undefined;
}

function demandKey(root: Path, demands: Demands): void {
  const key = root.fields.get('_id');
  if (!key) return;
  const isMade = typeof defaultOf(key) === 'function';
  for (const part of key.walk())
    if (!isMade || part !== key) demands.add(part, { filled: !hasDefault(part) || part === key, unique: true });
  demands.add(key, isMade ? { unique: true } : { keepsDefault: hasDefault(key) && Boolean(defaultOf(key)) });
}

/**
 * Where a nested object lacks such a map, Mongoose before 9 writes the values' default into a plain object in its place.
 * `validate()` then throws outside its promise, and never settles.
 */
function breaksIfAbsent(path: Path): boolean {
  if (path.form !== 'map' || path.parent?.form !== 'nested' || hasDefault(path)) return false;
  return !isAtLeast(path.schema.base.version, '9.0.0') && path.item.type?.options.default !== undefined;
}

/** Everything that a schema asks for beyond what each path declares. */
export function demandsOf(root: Path, modelName: string, saves: boolean): Demands {
  const demands = new Demands(saves);
  const paths = [...root.walk()];
  demandKey(root, demands);
  for (const kind of [root, ...root.variants.values()]) demandForIndexes(kind, demands, modelName);
  for (const path of paths) {
    if (path.form === 'document' && !path.repeats) demandForCode(path, demands);
    if (breaksIfAbsent(path)) demands.add(path, { filled: true });
    const modelField = isRef(path) ? modelFieldOf(path, root) : undefined;
    if (modelField && instanceOf(modelField.leaf) === 'String') demands.add(modelField, { namesModel: true });
  }
  return demands;
}
