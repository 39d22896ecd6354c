// A NestJS application as its own tooling writes and runs it: decorators, ts-jest, and a module that a hook makes.
import { expect, test } from 'vitest';
import { freshMongoUri } from '../../servers/index.js';
import { findMongod } from '../../servers/mongod-binary.js';
import { run, scratchDir } from '../../support/index.js';

const app = `
  import { Body, Controller, Module, Post } from '@nestjs/common';
  import { InjectModel, MongooseModule, Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
  import mongoose from 'mongoose';

  @Schema() export class Owner { @Prop({ required: true, unique: true }) email: string; }
  @Schema() export class Cat {
    @Prop({ required: true }) name: string;
    @Prop({ type: mongoose.Schema.Types.ObjectId, ref: 'Owner', required: true }) owner: Owner;
  }
  @Controller('cats') export class Cats {
    constructor(@InjectModel(Cat.name) private cats: mongoose.Model<Cat>) {}
    @Post() add(@Body() cat: Cat) { return this.cats.create(cat); }
  }
  const models = [Owner, Cat].map((Class) => ({ name: Class.name, schema: SchemaFactory.createForClass(Class) }));
  @Module({ imports: [MongooseModule.forFeature(models)], controllers: [Cats] }) export class CatsModule {}`;

const suite = (hooks) => `
  import { getConnectionToken, getModelToken, MongooseModule } from '@nestjs/mongoose';
  import { Test } from '@nestjs/testing';
  import { useFactories } from 'fixturesmith/jest';
  import { fromModels, watchConnection } from 'fixturesmith/mongoose';
  import { MongoMemoryServer } from 'mongodb-memory-server-core';
  import os from 'node:os';
  import { Cats, CatsModule } from './app';

  let app, server;
  const model = (name) => () => app.get(getModelToken(name));
  const factory = useFactories(fromModels({ Owner: model('Owner'), Cat: model('Cat') }), {
    watch: [watchConnection(() => app.get(getConnectionToken()))],
  });
  async function start(uri) {
    const module = await Test.createTestingModule({ imports: [MongooseModule.forRoot(uri, { runtimeAdapters: { os }, retryAttempts: 0 }), CatsModule] }).compile();
    app = await module.init();
  }
  ${hooks}
  test.each([1, 2])('finds no cat of an earlier test (%i)', async () => {
    expect(await model('Cat')().countDocuments()).toBe(0);
    const { owner } = await factory.cat.create();
    await app.get(Cats).add({ name: 'Tom', owner: owner._id });
    expect(await model('Cat')().countDocuments()).toBe(2);
  });`;

const unopened = `
  import { useFactories } from 'fixturesmith/jest';
  import { watchConnection } from 'fixturesmith/mongoose';
  import mongoose from 'mongoose';
  import os from 'node:os';

  useFactories({}, { watch: [watchConnection(mongoose.connection)] });
  test.each([1, 2])('writes through another connection (%i)', async () => {
    const connection = await mongoose.createConnection(process.env.MONGODB_URI, { runtimeAdapters: { os } }).asPromise();
    await connection.collection('notes').insertOne({}).finally(() => connection.close());
  });`;

test('modules made in beforeAll and in beforeEach are cleaned, and watching the default connection is a warning', async () => {
  const compilerOptions = {
    isolatedModules: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    esModuleInterop: true,
    module: 'commonjs',
    target: 'ES2022',
  };
  const dir = scratchDir({
    'package.json': { jest: { transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] }, testTimeout: 30_000 } },
    'tsconfig.json': { compilerOptions },
    'app.ts': app,
    'all.test.ts': suite(`
      beforeAll(async () => {
        server = await MongoMemoryServer.create();
        await start(server.getUri());
        await factory.owner.create();
      });
      afterAll(() => app.close().then(() => server.stop()));`),
    'each.test.ts': suite('beforeEach(() => start(process.env.MONGODB_URI)); afterEach(() => app.close());'),
    'unopened.test.ts': unopened,
  });
  const env = {
    MONGODB_URI: freshMongoUri(),
    MONGOMS_SYSTEM_BINARY: await findMongod(),
    MONGOMS_SYSTEM_BINARY_VERSION_CHECK: 'false',
  };
  const { code, output } = await run('jest', dir, { env, args: ['--runInBand'], timeout: 100_000 });
  expect(output).toMatch(/Tests: +6 passed/);
  expect([code, output.match(/fixturesmith:.*/g)], output).toEqual([
    0,
    [expect.stringMatching('connection was never open')],
  ]);
}, 120_000);
