import { randomUUID } from 'node:crypto';
import { checked, refTo, required } from '../harness.js';

const point = { type: { type: String, enum: ['Point'], default: 'Point' }, coordinates: [Number] };

export const structures = {
  'every type': ({ model, Types }) => {
    const names = 'String Number Date Buffer Boolean Mixed ObjectId Decimal128 UUID BigInt Double Int32'.split(' ');
    return model(
      'Typed',
      Object.fromEntries(
        names
          .filter((name) => Types[name])
          .flatMap((name) => [
            [`one${name}`, required(Types[name], { unique: name !== 'Boolean' })],
            [`many${name}`, required([Types[name]])],
            [`map${name}`, required(Map, { of: Types[name] })],
          ]),
      ),
    );
  },
  unions: ({ model, Types }) =>
    model('Either', {
      plain: required(Types.Union, { of: [Number, String] }),
      text: checked(Types.Union, (value) => typeof value === 'string', { of: [Number, String] }),
    }),
  'a type from a plugin': ({ model, mongoose }) => {
    class Percent extends mongoose.SchemaType {
      constructor(key, options) {
        super(key, options, 'Percent');
      }
      cast(value) {
        if (typeof value !== 'number' || value > 100) throw new Error('Not a percentage');
        return value;
      }
    }
    mongoose.Schema.Types.Percent = Percent;
    return model('Share', { part: required(Percent) });
  },
  'an array of enums, and a map of subdocuments': ({ model, Schema }) =>
    model('Plan', {
      roles: [required(String, { enum: ['read', 'write'] })],
      levels: required([Number], { enum: [3, 5] }),
      nullable: required(String, { enum: [null, '', 'set'] }),
      limits: required(Map, { of: new Schema({ amount: required(Number, { min: 500 }) }) }),
      grid: required([[new Schema({ mark: required(String, { enum: { values: ['x', 'o'], message: 'no' } }) })]]),
    }),
  'subdocuments that their defaults create': ({ model, Schema }) => {
    const inner = new Schema({ theme: required(String), size: { type: Number, default: 1 } }, { _id: false });
    return model('Prefs', {
      made: { type: inner, default: () => ({}) },
      given: { type: inner, default: {} },
      partial: { type: inner, default: { size: 4 } },
      listed: { type: [inner], default: [{ size: 2 }] },
    });
  },
  'a subdocument with rules of its own': ({ model, Schema }) => {
    const range = new Schema({
      low: Number,
      high: Number,
      unit: {
        type: String,
        required() {
          return this.parent().measured;
        },
      },
    });
    return model('Gauge', {
      measured: { type: Boolean, default: true },
      range: checked(range, (value) => value.low < value.high),
    });
  },
  'a recursive schema': ({ model, Schema }) => {
    const node = new Schema({ text: required(String) });
    node.add({ replies: required([node]), quoted: node });
    return model('Thread', { root: required(node) });
  },
  'a point with a default type': ({ model }) =>
    model('Place', { location: point }, (schema) => schema.index({ location: '2dsphere' })),
  'a point without defaults': ({ model }) =>
    model('Place', { location: { type: { type: String }, coordinates: [] } }, (schema) =>
      schema.index({ location: '2dsphere' }),
    ),
  'geometries of every kind': ({ model, Schema, Types }) =>
    model(
      'Zone',
      {
        area: required(
          new Schema({ type: required(String, { enum: ['Polygon'] }), coordinates: required([[[Number]]]) }),
        ),
        route: { type: required(String), coordinates: required([[Number]]) },
        legacy: required([Number], { index: '2d' }),
        inner: {
          type: { type: String, enum: ['Point'] },
          coordinates: required([Number], { index: '2dsphere' }),
          city: String,
        },
        loose: required(Types.Mixed),
        pair: { lat: required(Number), lng: required(Number) },
        stops: [{ at: point }],
      },
      (schema) => {
        for (const name of ['area', 'route', 'loose', 'pair', 'stops.at']) schema.index({ [name]: '2dsphere' });
      },
    ),
  'required containers that default to null': ({ model, Schema }) =>
    model('Nulls', {
      list: required([String], { default: null }),
      one: required(new Schema({ n: Number }), { default: null }),
      map: required(Map, { default: null }),
    }),
  'patterns on a number and on an array': ({ model }) =>
    model('Dial', { x: required(Number, { validate: /^\d{7}$/ }), y: { type: [String], validate: /^#\d+$/ } }),
  'a string key': ({ model }) => model('Counter', { _id: String, value: { type: Number, default: 0 } }),
  'a key made of fields': ({ model }) => model('Daily', { _id: { site: String, day: Date } }),
  'parents with keys of other types': ({ model }) => {
    model('Country', { _id: { type: Number, min: 1 } });
    model('Tenant', { _id: { type: String, default: () => randomUUID() } });
    model('Device', { _id: { type: 'UUID', default: randomUUID } });
    return model('Visit', {
      country: refTo('Country', { type: Number }),
      tenant: refTo('Tenant', { type: String }),
      device: refTo('Device', { type: 'UUID' }),
      wrong: refTo('Country'),
    });
  },
  'a key that is a reference': ({ model }) => {
    model('User', {});
    return model('Wallet', { _id: refTo('User') });
  },
  'references in every form': ({ model }) => {
    const Tag = model('Tag', { name: required(String, { unique: true }) });
    return model('Item', {
      byModel: refTo(Tag),
      byFunction: refTo(() => 'Tag'),
      unregistered: refTo('Elsewhere'),
      onArray: required(['ObjectId'], { ref: 'Tag' }),
      inMap: required(Map, { of: { type: 'ObjectId', ref: 'Tag' } }),
      kind: String,
      byField: refTo(function () {
        return this.kind;
      }),
      parent: refTo('Item'),
      children: [refTo('Item')],
    });
  },
  'refPath with and without an enum': ({ model }) => {
    model('Photo', { url: required(String) });
    return model('Comment', {
      on: required('ObjectId', { refPath: 'onModel' }),
      onModel: required(String, { enum: ['Missing', 'Photo'] }),
      links: required([{ kind: required(String), item: required('ObjectId', { refPath: 'links.kind' }) }]),
      about: required('ObjectId', { refPath: () => 'onModel' }),
    });
  },
  'two models that require each other': ({ model }) => {
    model('Org', { owner: refTo('User') });
    return model('User', { org: refTo('Org') });
  },
  'a discriminator': ({ model, Schema }) =>
    model('Event', { at: required(Date), key: required(String, { unique: true }) }, undefined, {
      discriminatorKey: 'kind',
    }).discriminator('Click', new Schema({ url: required(String), serial: { type: Number, unique: true } }), 'click'),
  'a base model whose discriminator key is required': ({ model, Schema }) => {
    const Base = model('Person', { role: required(String, { enum: ['Doctor'] }) }, undefined, {
      discriminatorKey: 'role',
    });
    Base.discriminator('Doctor', new Schema({ licence: checked(String, (value) => /^MD\d{5}$/.test(value)) }));
    return Base;
  },
  'embedded discriminators': ({ model, Schema }) => {
    const block = () => new Schema({ order: required(Number) }, { discriminatorKey: 'type', _id: false });
    return model('Page', { blocks: required([block()]), hero: required(block()) }, (schema) => {
      for (const path of ['blocks', 'hero']) {
        schema.path(path).discriminator('Text', new Schema({ text: required(String) }));
        schema.path(path).discriminator('Picture', new Schema({ src: checked(String, URL.canParse) }));
      }
    });
  },
  'strict mode, aliases, immutable paths and another type key': ({ model }) =>
    model(
      'Odd',
      {
        n: { $type: String, required: true, alias: 'name', immutable: true },
        type: { $type: String, required: [true, 'Needed'] },
        asset: { type: { $type: String, required: true } },
      },
      undefined,
      { typeKey: '$type', strict: 'throw', timestamps: { createdAt: 'made' }, optimisticConcurrency: true },
    ),
};
