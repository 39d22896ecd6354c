import { inspect } from 'node:util';
import { isPlainObject, unlessThrown } from '@fixturesmith/core';
import { leavesOf } from '../derive/draft.ts';
import { isDocument, type Model, type Registry, type Values } from '../internals.ts';
import { isRef, refOptionOf } from '../shape/declared.ts';
import { fixedModelFor, modelFor } from '../shape/models.ts';
import { type Location, Path } from '../shape/path.ts';
import type { Steps } from './steps.ts';

/** A stored record that ours points at, itself or through others. */
export interface Parent {
  readonly model: Model;
  readonly root: Path;
  readonly data: Values;
  /** Where our record points at it, unless it is a parent's parent. */
  readonly at: Location | undefined;
}

const GENERATIONS = 3;
const MOST_PARENTS = 12;

/** Asks the collection itself, so that none of the model's query hooks runs. `undefined` is no answer. */
export async function findStored(model: Model, filter: Values): Promise<Values | null | undefined> {
  // On a closed connection, Mongoose would hold the query back for seconds.
  if (model.db._readyState === 0) return undefined;
  const cast = unlessThrown(() => model.findOne(filter).cast());
  const session = model.base.transactionAsyncLocalStorage?.getStore()?.session as never;
  // If the database cannot be read, the write is going to say so.
  return cast && model.collection.findOne(cast, { session }).catch(() => undefined);
}

/** What one record's search has read from the database. */
export class Stored {
  private readonly answers = new Map<string, Values | null | undefined>();
  private readonly waiting = new Map<string, () => Promise<unknown>>();

  /** The models of the parents that were made for a path without a `ref`, by its location. It holds their `_id`. */
  readonly unlinked: Map<string, Model> = new Map();

  /** The answer, if it has been loaded. Otherwise the question is kept for `load`. */
  find(model: Model, filter: Values): Values | null | undefined {
    const key = inspect([model.modelName, filter], { depth: 6 });
    if (!this.answers.has(key))
      this.waiting.set(key, async () => this.answers.set(key, await findStored(model, filter)));
    return this.answers.get(key);
  }

  /** Says whether there was anything to load. */
  *load(): Steps<boolean> {
    const loads = [...this.waiting.values()];
    this.waiting.clear();
    if (loads.length > 0) yield Promise.all(loads.map((load) => load()));
    return loads.length > 0;
  }

  /** Nearest first. */
  *parentsOf(root: Path, attrs: Values, registry: Registry): Steps<Parent[]> {
    const parents: Parent[] = [];
    let children: Pick<Parent, 'root' | 'data'>[] = [{ root, data: attrs }];
    for (let generation = 0; generation < GENERATIONS; generation++) {
      const links = children.flatMap((child) =>
        [...leavesOf(child.root, child.data)].flatMap(([path, value, at]) => {
          const { ref, refPath } = (isRef(path) && refOptionOf(path)) || {};
          const linked =
            typeof refPath === 'string' ? modelFor(child.data[refPath], registry) : fixedModelFor(ref, registry);
          const model = linked ?? (generation === 0 ? this.unlinked.get(at.join()) : undefined);
          const _id = isDocument(value) || isPlainObject(value) ? value._id : value;
          return model && _id ? [{ model, filter: { _id }, at: generation === 0 ? at : undefined }] : [];
        }),
      );
      const read = () =>
        links.slice(0, MOST_PARENTS).flatMap(({ model, filter, at }) => {
          const data = this.find(model, filter);
          return data ? [{ model, root: Path.root(model.schema), data, at }] : [];
        });
      read();
      yield* this.load();
      const found = read();
      parents.push(...found);
      children = found;
    }
    return parents;
  }
}
