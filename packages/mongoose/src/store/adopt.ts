import { FixturesmithError, isObject, isPlainObject, kindOf, type Row, showKey } from '@fixturesmith/core';
import { implicitSession, isDocument, type Model } from '../internals.ts';
import { castValue, hasOperator } from './cast.ts';
import { completeAtCommit, provenRow } from './proof/proofs.ts';
import { read } from './proof/read.ts';
import { refuseView } from './server/catalogue.ts';
import { byIds, keyOf } from './server/keys.ts';
import type { Site } from './server/site.ts';
import { transactionOf } from './server/transactions.ts';

export async function adoptRow(site: Site, model: Model, recordOrKey: unknown): Promise<Row> {
  const { name } = model.collection;
  const id = idIn(model, recordOrKey);
  let reading = await read(site, name, byIds([id]));
  refuseView(name, reading.listing);
  const transaction = transactionOf((isDocument(recordOrKey) && recordOrKey.$session()) || implicitSession(model.base));
  // A row that can be seen from outside must be deleted from outside, or an abort would bring it back.
  if (reading.rows.length === 0 && transaction) reading = await read(site, name, byIds([id]), transaction);
  const [stored] = reading.rows;
  if (stored === undefined) {
    throw new FixturesmithError(
      `adopt found no row with _id ${showKey(keyOf(id, site.driver))} in "${name}".\n` +
        'Adopt it once the application has stored it, through the factory of its own model.',
    );
  }
  const record = isDocument(recordOrKey) ? recordOrKey : model.hydrate(stored.values);
  const row = { ...provenRow(site, reading, stored), record };
  completeAtCommit(site, name, [row]);
  return row;
}

function idIn(model: Model, given: unknown): unknown {
  if (isDocument(given)) {
    const { collection, db, modelName } = given.constructor;
    if (collection?.name === model.collection.name && db.name === model.db.name) return given.toBSON()._id;
    // Its key could belong to a stranger in this collection.
    throw new FixturesmithError(
      `adopt got a document of ${modelName ?? 'a subdocument schema'} that is not stored in its collection.\n` +
        "Adopt it through the factory of the document's own model.",
    );
  }
  const type = model.schema.path('_id');
  let key = given;
  if (isObject(given) && !('_bsontype' in given)) {
    // A response body often has `id` in place of `_id`.
    key = given._id ?? (model.schema.path('id') || !isPlainObject(given) ? undefined : given.id) ?? given;
  }
  const id = type ? castValue(type, key, new model()) : key;
  const isEmpty = id === undefined || id === null || (isPlainObject(id) && Object.keys(id).length === 0);
  if (!isEmpty && !hasOperator(id)) return id;
  throw new FixturesmithError(
    `adopt got ${kindOf(given)} that neither is nor has an _id of ${model.modelName}.\n` +
      'Pass the document, an object with its _id, or the _id.',
  );
}
