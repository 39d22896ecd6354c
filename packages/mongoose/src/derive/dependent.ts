/** Values that follow from other fields: confirmations, and references whose model another field names. */

import type { Draw } from '@fixturesmith/values';
import { type Code, type Doc, isDocument, isModel, type Values } from '../internals.ts';
import { partnerOf } from '../needs/demands.ts';
import { modelFieldOf } from '../needs/index.ts';
import { defaultOf, hasDefault, refOptionOf } from '../shape/declared.ts';
import { modelFor } from '../shape/models.ts';
import type { Location, Path } from '../shape/path.ts';
import type { Deriver } from './deriver.ts';
import { isGivenAt, leavesOf, valueAt, withValue } from './draft.ts';
import { isDynamic, UNDECIDED } from './parents.ts';

export function isDependent(path: Path): boolean {
  return path.form === 'value' && (isDynamic(path) || partnerOf(path) !== undefined);
}

/** The location of `other`, in the same array elements as `path` is at `at`, and otherwise in the first. */
export function locate(other: Path, path: Path, at: Location): Location {
  const chain = (last: Path): Path[] => (last.parent ? [...chain(last.parent), last] : []);
  const beside = chain(path);
  return chain(other).map((step, i) => (step.name === beside[i]?.name ? (at[i] as string) : step.key || '0'));
}

export function withDependents(
  start: Values,
  given: Values,
  deriver: Deriver,
  draw: Draw,
  hydrate: (attrs: Values) => Doc,
): Values {
  const { root, parents } = deriver;
  let attrs = start;
  const set = (at: Location, value: unknown) => {
    if (valueAt(attrs, at) !== value && !isGivenAt(given, at)) attrs = withValue(attrs, at, value) as Values;
  };

  const askDocument = (path: Path, at: Location): unknown => {
    const { ref, refPath } = refOptionOf(path) ?? {};
    const doc = hydrate(attrs);
    const ownerAt = locate(path.owner, path, at);
    const owner = ownerAt.length ? doc.$__getValue(ownerAt.join('.')) : doc;
    if (ref) return (ref as Code).call(owner, owner);
    const name = typeof refPath === 'function' ? refPath.call(owner, owner, at.join('.')) : refPath;
    return (doc as Doc & { get(name: unknown): unknown }).get(name);
  };

  for (const [path, value, at] of leavesOf(root, start)) {
    const partner = partnerOf(path);
    const original = partner && valueAt(attrs, [...at.slice(0, -1), partner.key]);
    if (original !== undefined && value !== undefined) set(at, original);
    if (!isDynamic(path)) continue;

    const field = modelFieldOf(path, root);
    const fieldAt = field && locate(field, path, at);
    if (fieldAt && isDocument(value) && isModel(value.constructor)) {
      const { modelName, baseModelName } = value.constructor;
      const listed = deriver.constraints(field).values;
      set(fieldAt, baseModelName && !listed?.includes(modelName) ? baseModelName : modelName);
    }
    if (value !== UNDECIDED) continue;
    if (fieldAt && valueAt(attrs, fieldAt) === undefined && !hasDefault(field))
      set(fieldAt, deriver.value(field, draw));
    const named = fieldAt && (valueAt(attrs, fieldAt) ?? defaultOf(field));
    const model = modelFor(typeof named === 'string' ? named : askDocument(path, at), parents.registry);
    attrs = withValue(attrs, at, parents.helper(path, model) ?? deriver.scalar(path)(draw, 0)) as Values;
  }
  return attrs;
}
