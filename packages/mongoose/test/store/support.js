import mongoose9 from 'mongoose';
import mongoose7 from 'mongoose7';
import mongoose8 from 'mongoose8';
import { afterAll, afterEach, beforeAll, beforeEach, describe, vi } from 'vitest';
import { freshMongoUri } from '../../../../e2e/servers/index.js';
import { scratchDir } from '../../../../e2e/support/index.js';
import { openScope } from '../../../node/src/main.ts';

export { journals, kill, remains } from '../../../node/test/kill.js';
export { fromModel, fromModels, watchConnection } from '../../src/index.ts';

let collections = 0;

/** Declares the same tests for Mongoose 7, 8 and 9. Each test has its own models, collections and state directory. */
export function withStore(declare, { versions = [7, 8, 9], uri = freshMongoUri } = {}) {
  describe.each(versions)('Mongoose %d', (version) => {
    const mongoose = { 7: mongoose7, 8: mongoose8, 9: mongoose9 }[version];
    const scopes = [];
    const extras = [];
    const t = {
      version,
      mongoose,
      Schema: mongoose.Schema,
      /** The commands that the shared connection has sent during this test. */
      commands: [],
      warnings: [],
      id: (hex) => new mongoose.Types.ObjectId(hex),
      model(name, fields, { extend, on = t.connection, ...options } = {}) {
        const schema = new mongoose.Schema(fields, { autoCreate: false, ...options });
        extend?.(schema);
        return on.model(name, schema, options.collection ?? `${name.toLowerCase()}${++collections}`);
      },
      scope: (factories, options) => scopes[scopes.push(openScope(factories, options)) - 1],
      /** Another connection, closed after the test. Without a URI it is not opened. */
      connect: (...args) => extras[extras.push(mongoose.createConnection(...args)) - 1],
      /** The model's collection through a client that nothing watches. */
      raw: (model) => t.outside.db(model.db.name).collection(model.collection.name),
      rows: (model) => t.raw(model).find().toArray(),
      count: (model) => t.raw(model).countDocuments(),
    };
    beforeAll(async () => {
      t.uri = uri(version);
      t.connection = await mongoose.createConnection(t.uri, { monitorCommands: true }).asPromise();
      t.connection.getClient().on('commandStarted', (event) => t.commands.push(event));
      t.outside = await mongoose.mongo.MongoClient.connect(t.uri);
    });
    beforeEach(() => {
      t.commands.length = 0;
      t.warnings.length = 0;
      vi.stubEnv('FIXTURESMITH_DIR', scratchDir());
      vi.spyOn(console, 'warn').mockImplementation((text) => t.warnings.push(text));
    });
    afterEach(async () => {
      vi.useRealTimers();
      await Promise.allSettled(scopes.splice(0).map((scope) => scope.$close()));
      await Promise.all(extras.splice(0).map((connection) => connection.destroy()));
      t.connection.deleteModel(/.*/);
      vi.unstubAllEnvs();
      vi.restoreAllMocks();
    });
    afterAll(() => Promise.all([t.connection.close(), t.outside.close()]));
    declare(t);
  });
}

export const refTo = (ref, rest) => ({ type: 'ObjectId', ref, ...rest });
export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  );
