import 'reflect-metadata';
import { fromModel } from '@fixturesmith/mongoose';
import { Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import { getModelForClass, pre, prop } from '@typegoose/typegoose';
import mongoose from 'mongoose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { freshMongoUri } from '../../../e2e/servers/index.js';
import { openScope } from '../../node/src/main.ts';

beforeAll(() => mongoose.connect(freshMongoUri()));
afterAll(() => mongoose.disconnect());

/** Applies property decorators as TypeScript's output does. */
function decorate(Class, decorator, properties) {
  for (const [name, [type, options]] of Object.entries(properties)) {
    Reflect.defineMetadata('design:type', type, Class.prototype, name);
    decorator(options)(Class.prototype, name);
  }
  return Class;
}

async function createAndPopulate(Model, path) {
  const factory = openScope({ record: fromModel(Model) });
  try {
    const [{ _id }] = await factory.record.createMany(3);
    return await Model.findById(_id).populate(path).lean();
  } finally {
    await factory.$close();
  }
}

test('a schema from NestJS', async () => {
  const schemaOf = (Class, properties) => {
    Schema({ timestamps: true })(decorate(Class, Prop, properties));
    return SchemaFactory.createForClass(Class);
  };
  class Owner {}
  class Collar {}
  mongoose.model('Owner', schemaOf(Owner, { email: [String, { required: true, unique: true }] }));
  const Cat = mongoose.model(
    'Cat',
    schemaOf(class Cat {}, {
      mood: [String, { required: true, enum: { Calm: 'calm', Wild: 'wild' } }],
      collar: [Collar, { required: true, type: schemaOf(Collar, { size: [Number, { required: true, min: 200 }] }) }],
      owner: [Owner, { required: true, type: mongoose.Schema.Types.ObjectId, ref: 'Owner' }],
      // A common slip, which NestJS turns into Mixed.
      vet: [Object, { required: true, type: mongoose.Types.ObjectId, ref: 'Owner' }],
    }),
  );
  const owner = { email: expect.stringContaining('@example.com') };
  expect(await createAndPopulate(Cat, 'owner vet')).toMatchObject({
    mood: 'calm',
    collar: { size: expect.any(Number) },
    owner,
    vet: owner,
  });
});

test('a model from Typegoose', async () => {
  const Maker = decorate(class Maker {}, prop, { name: [String, { required: true, unique: true }] });
  const Wheel = decorate(class Wheel {}, prop, { inches: [Number, { required: true, max: 0 }] });
  const Car = decorate(class Car {}, prop, {
    plate: [String, { required: true, unique: true, match: /^[A-Z]{2}\d{4}$/ }],
    nickname: [String, {}],
    maker: [Object, { required: true, ref: () => Maker }],
    wheels: [Array, { type: () => [Wheel], validate: (wheels) => wheels.length === 4 }],
  });
  pre('save', function () {
    this.nickname = this.nickname.toUpperCase();
  })(Car);
  getModelForClass(Maker);
  const car = await createAndPopulate(getModelForClass(Car), 'maker');
  expect(car).toMatchObject({ maker: { name: expect.any(String) }, wheels: { length: 4 } });
});
