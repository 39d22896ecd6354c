/**
 * The documents that a record's trials look at. A setter may be a slow hash, so where a schema has setters, one document
 * serves for all: it is put back as it was for earlier attributes, and given only what has changed since.
 */

import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '@fixturesmith/core';
import { withStandIns } from '../derive/parents.ts';
import { surveyOf } from '../dry-run/explore.ts';
import type { Doc, Values } from '../internals.ts';
import { customSettersOf, defaultOf } from '../shape/declared.ts';
import { readsDocument } from '../shape/models.ts';
import type { Location, Path } from '../shape/path.ts';

export interface TrialDocuments {
  /** `isFresh` says that nothing but these attributes has gone into the document. */
  of(attrs: Values, before: Values | undefined): { doc(): Doc; readonly isFresh: boolean };
  /** Notes that a hook has run on the last one. */
  touch(): void;
}

type Hydrate = (attrs: Values) => Doc;
type Change = readonly [path: Path | undefined, at: Location, value: unknown];

function changesIn(path: Path | undefined, before: unknown, after: unknown, at: Location): Change[] {
  if (before === after || isDeepStrictEqual(before, after)) return [];
  if (
    path?.form === 'list' &&
    path.item.isObject &&
    Array.isArray(before) &&
    Array.isArray(after) &&
    before.length === after.length
  )
    return after.flatMap((item, i) => changesIn(path.item, before[i], item, [...at, String(i)]));
  const old = path?.form === 'nested' ? (before ?? {}) : before;
  if (!path?.isObject || !isPlainObject(old) || !isPlainObject(after)) return [[path, at, after]];
  return Object.keys({ ...old, ...after }).flatMap((key) =>
    changesIn(path.variantFor(after).fields.get(key), old[key], after[key], [...at, key]),
  );
}

function copyOf(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, isPlainObject(value) ? copyOf(value) : value]),
  );
}

/** Returns the function that puts a document back as it is, with what its setters keep beside its paths. */
function snapshot(doc: Doc): () => Doc {
  const parts = [doc, ...doc.$getAllSubdocs()].map((part) => [part, { ...part }, copyOf(part._doc)] as const);
  const failed = doc.$__.validationError;
  const errors = { ...failed?.errors };
  return () => {
    for (const [part, own, values] of parts) Object.assign(part, own, { _doc: copyOf(values) });
    doc.$__.validationError = failed ? Object.assign(failed, { errors: { ...errors } }) : null;
    return doc;
  };
}

function reused(root: Path, hydrate: Hydrate, needsFresh: (change: Change) => boolean): TrialDocuments {
  const snapshots = new Map<Values | undefined, () => Doc>();
  let fresh: (() => Doc) | undefined;
  return {
    of(attrs, before) {
      const changes = changesIn(root, before, attrs, []);
      let doc = changes.some(needsFresh) ? undefined : snapshots.get(before);
      if (!doc) fresh = doc = snapshot(hydrate(attrs));
      else if (changes.length > 0) {
        const held = doc();
        for (const [, at, value] of changes)
          held.set(
            at.join('.'),
            withStandIns(value, () => new root.schema.base.Types.ObjectId()),
          );
        [doc, fresh] = [snapshot(held), undefined];
      }
      snapshots.set(attrs, doc);
      return { doc, isFresh: doc === fresh };
    },
    touch() {
      fresh = undefined;
    },
  };
}

export function trialDocumentsOf(
  root: Path,
  hydrate: (attrs: Values, given: Values) => Doc,
): (given: Values) => TrialDocuments {
  const paths = [...root.walk()].filter((path) => path.local !== path.owner.discriminatorKey);
  const settersOf = (path: Path) =>
    path.isVirtual ? (path.schema.virtuals[path.local]?.setters ?? []) : customSettersOf(path);
  if (!paths.some((path) => settersOf(path).length > 0)) {
    return (given) => ({
      of(attrs) {
        const doc = hydrate(attrs, given);
        return { doc: () => doc, isFresh: true };
      },
      touch() {},
    });
  }
  // Only a new document shows what becomes of a path that a setter writes, or that a default is made from.
  const entangled = new Set(
    paths.flatMap((path) => [
      ...settersOf(path).flatMap((setter) => [...surveyOf(setter, 'value', path.owner).writes.keys()]),
      ...(readsDocument(defaultOf(path)) ? surveyOf(defaultOf(path), 'document', path.owner).reads : []),
    ]),
  );
  const needsFresh = ([path, , value]: Change) =>
    !path || value === undefined || entangled.has(path) || path.local === path.owner.discriminatorKey;
  return (given) => reused(root, (attrs) => hydrate(attrs, given), needsFresh);
}
