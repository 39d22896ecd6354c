import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import mongoose9 from 'mongoose';
import mongoose7 from 'mongoose7';
import mongoose8 from 'mongoose8';
import { afterAll, afterEach, beforeAll, beforeEach, describe, vi } from 'vitest';
import { freshMongoUri } from '../../../../e2e/servers/index.js';
import { scratchDir } from '../../../../e2e/support/index.js';
import { openScope, sweep } from '../../../node/src/main.ts';

export { fromModel, fromModels, watchConnection } from '../../src/index.ts';

let collections = 0;

/** The text of each journal in the test's state directory, by file name. */
export function journals() {
  const folder = join(process.env.FIXTURESMITH_DIR, 'journal');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** What a kill at this instant would leave on disk. Returns the function that sweeps it, as a later run would. */
export function remains({ lastSeen = Date.now() } = {}) {
  const dir = scratchDir();
  mkdirSync(join(dir, 'journal'));
  for (const [name, text] of Object.entries(journals())) {
    // With another start time, the owner is a process that had this pid before.
    const file = join(dir, 'journal', name.split('-').with(4, '1').join('-'));
    writeFileSync(file, text);
    utimesSync(file, lastSeen / 1000, lastSeen / 1000);
  }
  return (factories) => {
    const own = process.env.FIXTURESMITH_DIR;
    vi.stubEnv('FIXTURESMITH_DIR', dir);
    return sweep(factories).finally(() => vi.stubEnv('FIXTURESMITH_DIR', own));
  };
}

/** Ends a scope as a kill would, with no cleanup. */
export function kill(scope, options) {
  const sweepRemains = remains(options);
  scope.$keep();
  return sweepRemains;
}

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
