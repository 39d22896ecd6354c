import type { Finding, Row, Search } from '@fixturesmith/core';
import type { Doc, Model, ObjectId, Values } from '../internals.ts';
import { adoptRow } from './adopt.ts';
import { CollectionTable, databaseOf } from './database.ts';
import { prepareClaim } from './search/claim.ts';
import { prepareDependents } from './search/dependents.ts';
import { adviceFor } from './write/advice.ts';
import { updateDoc } from './write/update.ts';

/** A collection with the model that casts its keys and filters. */
export class ModelTable extends CollectionTable implements Finding {
  private readonly model: Model;

  constructor(model: Model) {
    super(databaseOf(model.db), model.collection.name);
    this.model = model;
    // `Model.useConnection` can move a model after its factory is defined.
    Object.defineProperty(this, 'database', { get: () => databaseOf(model.db) });
  }

  advise(error: unknown): string | undefined {
    return adviceFor(this.model, error);
  }

  update(record: unknown, changes: Values): Promise<void> {
    return updateDoc(record as Doc, changes);
  }

  async adopt(recordOrKey: unknown): Promise<Row> {
    return adoptRow(await this.database.open(), this.model, recordOrKey);
  }

  claim(where: Values): Promise<Search> {
    return prepareClaim(this, this.model, where);
  }

  /** The counter in this ObjectId is lower than in any that the process makes later. */
  opening(): ObjectId {
    return new this.model.db.base.mongo.ObjectId();
  }

  dependents(since: number, _: unknown, opening?: unknown): Promise<Search> {
    return prepareDependents(this, since, opening as ObjectId | undefined);
  }
}
