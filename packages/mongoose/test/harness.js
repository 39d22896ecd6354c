import mongoose9 from 'mongoose';
import mongoose7 from 'mongoose7';
import mongoose8 from 'mongoose8';
import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import { freshMongoUri } from '../../../e2e/servers/index.js';
import { openScope } from '../../node/src/main.ts';

/**
 * Declares the same tests for Mongoose 7, 8 and 9, on a real database each. Every test has a registry of its own, so
 * `model('User', ...)` can be used again in the next.
 */
export function onEachVersion(declare) {
  describe.each([
    [7, mongoose7],
    [8, mongoose8],
    [9, mongoose9],
  ])('Mongoose %d', (_, mongoose) => {
    let connection;
    let collections = 0;
    const scopes = [];
    beforeAll(async () => {
      connection = await mongoose.createConnection(freshMongoUri()).asPromise();
    });
    afterEach(async () => {
      try {
        for (const scope of scopes.splice(0)) await scope.$close();
      } finally {
        connection.deleteModel(/.*/);
      }
    });
    afterAll(() => connection.close());

    const schemaOf = (fields, options) =>
      fields instanceof mongoose.Schema ? fields : new mongoose.Schema(fields, options);
    declare({
      mongoose,
      Schema: mongoose.Schema,
      Types: mongoose.Schema.Types,
      ObjectId: mongoose.Schema.Types.ObjectId,
      /** `extend` adds hooks and indexes to the schema before it is compiled. */
      model(name, fields, extend, options) {
        const schema = schemaOf(fields, { autoCreate: false, ...options });
        extend?.(schema);
        return connection.model(name, schema, `${name}${++collections}`);
      },
      scope(factories, options) {
        scopes.push(openScope(factories, options));
        return scopes.at(-1);
      },
      indexed: () => Promise.all(Object.values(connection.models).map((one) => one.init())),
    });
  });
}

export const required = (type, rest) => ({ type, required: true, ...rest });
export const refTo = (ref, rest) => ({ type: 'ObjectId', ref, required: true, ...rest });
export const checked = (type, validator, rest) => required(type, { validate: validator, ...rest });
