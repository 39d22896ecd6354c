import { createHash, randomBytes } from 'node:crypto';
import validator from 'validator';
import { checked, refTo, required } from '../harness.js';

const hash = (text) => createHash('sha256').update(text).digest('hex');
const later = () => new Promise((resolve) => setImmediate(resolve));
const unique = { unique: true };
const Currency = { Dollar: 'dollar', Euro: 'euro' };
const TAX_ID = /^[A-Z]{5}\d{4}[A-Z]$/;
const MIN_WORDS = 12;
const isProper = (value) => value[0] === value[0].toUpperCase();

export const workflows = {
  'rules that are kept outside their validators': ({ model }) =>
    model('Vendor', {
      money: checked(String, (value) => Object.values(Currency).includes(value)),
      tax: checked(String, (value) => TAX_ID.test(value), unique),
      pitch: checked(String, (value) => value.split(' ').length >= MIN_WORDS),
      sizes: checked([Number], (sizes) => sizes.length > 0 && sizes.every((size) => new Set([320, 640]).has(size))),
      motto: checked(String, isProper, {
        validate: [{ validator: isProper }, { validator: (value) => value.endsWith('!') }],
      }),
    }),
  'a username that is an email, and a slug with a rule': ({ model }) =>
    model('Login', {
      username: checked(String, (value) => /^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$/.test(value), unique),
      slug: checked(String, (value) => /^[a-z]+(-[a-z]+)*$/.test(value) && value.length <= 12, unique),
      github: checked(String, (value) => new URL(value).hostname === 'github.com'),
      video: required(String, { match: /^(https?:\/\/)?(www\.)?(youtube\.com|youtu\.be)\/.+$/ }),
    }),
  'a password of several separate rules': ({ model }) =>
    model('User', {
      password: required(String, {
        maxlength: 40,
        validate: [
          { validator: (value) => value.length >= 16 },
          { validator: (value) => /[A-Z].*[A-Z]/.test(value) },
          { validator: (value) => /[%&]/.test(value) },
          { validator: (value) => !value.toLowerCase().includes('password') },
        ],
      }),
    }),
  'a salt and a hash from a method': ({ model }) =>
    model(
      'User',
      {
        password: { type: String, default: '' },
        salt: String,
        provider: required(String),
        email: {
          type: String,
          default: '',
          validate(email) {
            return this.provider !== 'local' || validator.isEmail(email);
          },
          unique: true,
          sparse: true,
        },
      },
      (schema) => {
        schema.methods.digest = function (text) {
          return hash(this.salt + text);
        };
        schema.pre('save', function () {
          if (!this.password || !this.isModified('password')) return;
          this.salt = randomBytes(8).toString('hex');
          this.password = this.digest(this.password);
        });
      },
    ),
  'a hook that wants a password, through a helper': ({ model }) => {
    const isPresent = (value) => Boolean(value?.length);
    return model('User', { password: String, provider: { type: String, default: '' } }, (schema) =>
      schema.pre('save', async function () {
        await later();
        if (!isPresent(this.password) && this.provider === '') throw new Error('Invalid password');
      }),
    );
  },
  'a hook with a side effect that orders dates and wants content': ({ model }) =>
    model(
      'Event',
      { opensAt: required(Date), closesAt: required(Date), text: { type: String, default: '' }, files: [String] },
      (schema) =>
        schema.pre('save', async function () {
          await later();
          if (this.closesAt <= this.opensAt) throw new Error('Backwards');
          if (!this.text?.trim() && this.files.length === 0) throw new Error('Empty');
        }),
    ),
  'a hook with a side effect that wants two members': ({ model }) => {
    model('User', {});
    return model(
      'Room',
      { members: [{ type: 'ObjectId', ref: 'User' }], key: { type: String, unique: true } },
      (schema) =>
        schema.pre('validate', async function () {
          await later();
          if (this.members.length !== 2) throw new Error('Two members');
          this.key = this.members.map(String).sort().join();
        }),
    );
  },
  'a hook with a side effect whose rules depend on the type': ({ model }) =>
    model('Message', { type: required(String, { enum: ['text', 'image'] }), body: String, image: String }, (schema) =>
      schema.pre('save', async function () {
        await later();
        if (this.type === 'image' && !this.image) throw new Error('No image');
        if (this.type === 'text' && !this.body) throw new Error('No body');
        if (this.type === 'text' && this.image) throw new Error('No image here');
      }),
    ),
  'a harmless hook with several rules': ({ model }) =>
    model(
      'Coupon',
      {
        kind: required(String, { enum: ['percent', 'fixed'] }),
        amount: required(Number),
        floor: Number,
        ceiling: Number,
      },
      (schema) =>
        schema.pre('validate', function () {
          if (this.kind === 'percent' && this.amount > 9) throw new Error('Too much');
          if (this.floor === undefined) throw new Error('No floor');
          if (!(this.ceiling > this.floor)) throw new Error('No room');
        }),
    ),
  'a ledger that must balance': ({ model }) =>
    model('Entry', {
      lines: checked(
        [{ debit: { type: Number, default: 0 }, credit: { type: Number, default: 0 } }],
        (lines) => lines.length >= 2 && lines.reduce((sum, line) => sum + line.debit - line.credit, 0) === 0,
      ),
    }),
  'a counter in another collection, and a hook after the save': ({ model }) => {
    const Counter = model('Counter', { _id: String, n: Number });
    const Shop = model('Shop', { sales: Number });
    return model(
      'Sale',
      { number: { type: Number, unique: true }, shop: refTo('Shop', { required: false }) },
      (schema) => {
        schema.pre('save', async function () {
          this.number = (await Counter.findOneAndUpdate({ _id: 'sale' }, { $inc: { n: 1 } }, { upsert: true }))?.n ?? 0;
        });
        schema.post('save', (sale) => Shop.updateOne({ _id: sale.shop.toString() }, { $inc: { sales: 1 } }));
      },
    );
  },
  'coordinates that a validator checks': ({ model }) =>
    model(
      'Spot',
      {
        position: checked([Number], (pair) => pair.length === 2 && Math.abs(pair[0]) <= 180),
        location: {
          type: { type: String, default: 'Point' },
          coordinates: { type: [Number], default: [0, 0] },
          address: required(String),
        },
      },
      (schema) => schema.index({ location: '2dsphere' }),
    ),
  'nested paths with dots, and a subdocument without required paths': ({ model, Schema }) =>
    model('Config', {
      'mail.from': required(String),
      options: required(new Schema({ debug: Boolean }, { _id: false })),
      any: required(Array),
    }),
  'weekdays, whole hours and a card that has not expired': ({ model }) =>
    model('Visit', {
      day: checked(Date, (date) => date > Date.now() && date.getUTCDay() % 6 !== 0),
      midnight: checked(Date, (date) => date.getTime() % 864e5 === 0),
      year: checked(Number, (year) => year >= new Date().getFullYear()),
      rating: checked(Number, (value) => value * 2 === Math.round(value * 2), { min: 0.5, max: 0.9 }),
    }),
  'a unique pair of optional references': ({ model }) => {
    model('User', {});
    return model(
      'Follow',
      { from: refTo('User', { required: false }), to: refTo('User', { required: false }) },
      (schema) => schema.index({ from: 1, to: 1 }, unique),
    );
  },
  'a partial index that the default falls into': ({ model }) =>
    model(
      'Cart',
      { session: String, status: { type: String, default: 'open' }, email: { type: String, default: null } },
      (schema) => {
        schema.index({ session: 1 }, { unique: true, partialFilterExpression: { status: 'open' } });
        schema.index({ email: 1 }, { unique: true, partialFilterExpression: { email: { $exists: true } } });
      },
    ),
  'a text index, which reads the language field': ({ model }) =>
    model('Doc', { body: required(String), language: required(String) }, (schema) => schema.index({ body: 'text' })),
  'a text index, with a language that is spelt out or listed': ({ model }) =>
    model(
      'Doc',
      {
        tongue: required(String, { minlength: 5 }),
        part: { body: required(String), tongue: required(String, { enum: ['ja', 'de'] }) },
      },
      (schema) => schema.index({ 'part.body': 'text' }, { language_override: 'tongue' }),
    ),
  'a unique date whose setter drops the time': ({ model }) =>
    model('Tally', { day: required(Date, { ...unique, set: (date) => new Date(date).setUTCHours(0, 0, 0, 0) }) }),
  'members that include the owner': ({ model }) => {
    model('User', {});
    function validate(members) {
      return members.some((member) => member.equals(this.owner));
    }
    return model('Club', { owner: refTo('User'), members: { type: [refTo('User', { required: false })], validate } });
  },
};
