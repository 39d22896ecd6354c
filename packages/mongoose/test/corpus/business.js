import { checked, refTo, required } from '../harness.js';

const slugify = (text) => text.toLowerCase().replace(/\W+/g, '-');
const unique = { unique: true };
const LEVELS = ['bronze', 'silver'];

export const business = {
  'a unique slug from an optional title': ({ model }) =>
    model('Article', { title: String, slug: { type: String, unique: true } }, (schema) =>
      schema.pre('validate', function () {
        if (!this.slug) this.slug = slugify(this.title);
      }),
    ),
  'a unique slug that the hook always overwrites': ({ model }) =>
    model('Category', { name: required(String, { maxlength: 7 }), slug: required(String, unique) }, (schema) =>
      schema.pre('save', function () {
        const { name } = this;
        this.slug = slugify(name);
      }),
    ),
  'a number from a count of the documents': ({ model }) =>
    model('Invoice', { number: { type: String, unique: true } }, (schema) =>
      schema.pre('save', async function () {
        if (!this.number) this.number = `INV-${(await this.constructor.countDocuments()) + 1}`;
      }),
    ),
  'a total from optional numbers': ({ model }) =>
    model('Line', { price: Number, quantity: Number, total: required(Number) }, (schema) =>
      schema.pre('validate', function () {
        this.total = this.price * this.quantity;
      }),
    ),
  'a total from the optional fields of elements': ({ model }) =>
    model('Cart', { rows: required([{ price: Number, count: Number }]), total: Number }, (schema) =>
      schema.pre('save', function () {
        this.total = this.rows.reduce((sum, row) => sum + row.price * row.count, 0);
      }),
    ),
  'elements that nothing satisfies, in an array that may be empty': ({ model }) =>
    model('Log', { entries: required([{ proof: checked(String, (value) => btoa(value) === 'b3Blbg==') }]) }),
  'a unique default that is computed from a name': ({ model }) =>
    model('Brand', {
      name: required(String, { maxlength: 6 }),
      key: {
        type: String,
        unique: true,
        default() {
          return slugify(this.name);
        },
      },
    }),
  'a setter that throws': ({ model }) =>
    model('Hook', { target: required(String, { set: (value) => new URL(value).href }) }),
  'prices that are compared': ({ model }) =>
    model('Product', {
      price: required(Number, { min: 0, max: 3 }),
      offer: checked(Number, function (value) {
        return value < this.price;
      }),
      listed: checked(Number, function (value) {
        return value >= this.price * 2;
      }),
      step: checked(Number, (value) => value % 25 === 0),
      cents: checked(Number, Number.isInteger, { min: 0.5, set: (value) => value / 2 }),
    }),
  'a sum of other fields': ({ model }) =>
    model('Bill', {
      net: required(Number),
      tax: required(Number),
      gross: checked(Number, function (value) {
        return Math.abs(value - this.net - this.tax) < 0.001;
      }),
    }),
  'dates in order and in the future': ({ model }) =>
    model('Booking', {
      from: checked(Date, (value) => value > new Date()),
      leaving: checked(Date, function (value) {
        return value > this.from && value - this.from <= 2 * 864e5;
      }),
      paid: required(Date, { max: Date.now }),
      opens: required(Date, { min: Date.now }),
      built: required(Date, { min: '1990-01-01', max: () => new Date('2000-01-01') }),
    }),
  'a hook that orders two dates': ({ model }) =>
    model('Shift', { a: required(Date), b: required(Date) }, (schema) =>
      schema.pre('validate', function () {
        if (this.b <= this.a) this.invalidate('b', 'Too early');
      }),
    ),
  'an async hook that wants exactly one of two references': ({ model }) => {
    model('Post', {});
    model('Reply', {});
    return model(
      'Like',
      { post: refTo('Post', { required: false }), reply: refTo('Reply', { required: false }) },
      (schema) =>
        schema.pre('save', async function () {
          if (Boolean(this.post) === Boolean(this.reply)) throw new Error('Like one thing');
        }),
    );
  },
  'an order of at least one item': ({ model }) => {
    model('Product', { sku: required(String, { unique: true, uppercase: true, match: /^[A-Z]{3}-\d{4}$/ }) });
    return model('Order', {
      items: {
        type: [{ product: refTo('Product'), quantity: required(Number, { min: 1 }) }],
        validate: (items) => items.length > 0,
      },
      address: { street: required(String), zip: required(String, { match: /^\d{5}(-\d{4})?$/ }) },
    });
  },
  'a question with four options, of which one is right': ({ model }) =>
    model('Question', {
      options: {
        type: [{ text: required(String), isRight: { type: Boolean, default: false } }],
        validate: [
          { validator: (options) => options.length === 4, message: 'Four options' },
          { validator: (options) => options.filter((option) => option.isRight).length === 1, message: 'One is right' },
        ],
      },
    }),
  'an answer that is among the choices': ({ model }) =>
    model('Quiz', {
      choices: checked([String], (choices) => choices.length >= 2),
      answer: checked(String, function (value) {
        return this.choices.includes(value);
      }),
      index: checked(Number, function (value) {
        return value < this.choices.length;
      }),
    }),
  'a chat of two different people': ({ model }) => {
    model('User', { name: required(String) });
    return model('Chat', {
      members: checked([{ type: 'ObjectId', ref: 'User' }], (ids) => new Set(ids.map(String)).size === 2),
    });
  },
  'a validator that looks the parent up': ({ model }) => {
    const User = model('User', {});
    return model('Note', {
      author: refTo('User', { validate: async (id) => Boolean(await User.exists({ _id: id })) }),
    });
  },
  'a hook that loads an optional parent': ({ model }) => {
    const Shop = model('Shop', { name: required(String) });
    return model('Sale', { shop: refTo('Shop', { required: false }), label: String }, (schema) =>
      schema.pre('save', async function () {
        this.label = (await Shop.findById(this.shop)).name;
      }),
    );
  },
  'a hook that refuses an empty list': ({ model }) =>
    model('Poll', { options: [String] }, (schema) =>
      schema.pre('save', function () {
        if (this.options.length < 3) throw new Error('Three options');
      }),
    ),
  'arrays with rules for their elements': ({ model }) =>
    model('Mail', {
      to: checked([String], (all) => all.length > 0 && all.every((one) => /^\S+@\S+$/.test(one))),
      days: checked([{ type: String, enum: ['mon', 'tue', 'wed'] }], (days) => new Set(days).size === 3),
      shares: checked([Number], (shares) => shares.reduce((a, b) => a + b, 0) === 100),
      levels: required([String], { enum: LEVELS, default: undefined }),
    }),
  'a value from a list that the validator keeps outside': ({ model }) =>
    model('Badge', {
      level: checked(String, {
        validator: (value) => LEVELS.includes(value),
        message: `Use one of ${LEVELS.join(', ')}`,
      }),
    }),
  'strings in forms of their own': ({ model }) =>
    model('Slot', {
      start: required(String, { match: /^([01]\d|2[0-3]):[0-5]\d$/ }),
      end: checked(String, function (value) {
        return /^\d\d:\d\d$/.test(value) && value > this.start;
      }),
      customer: checked(String, (value) => value.startsWith('cus_'), unique),
      picture: checked(String, (value) => /\.(gif|webp)$/.test(value)),
      essay: checked(String, (value) => value.split(' ').length >= 30),
      zone: checked(String, (timeZone) => Boolean(new Intl.DateTimeFormat('en', { timeZone }))),
      code: required(String, { validate: /^X\d\d$/ }),
    }),
  'Mixed values with rules': ({ model, Types }) =>
    model('Setting', {
      any: required(Types.Mixed),
      filled: checked(Object, (value) => Object.keys(value).length > 0, { default: {} }),
      sized: checked(Types.Mixed, (value) => typeof value.width === 'number' && typeof value.height === 'number'),
      list: checked(Types.Mixed, Array.isArray),
    }),
  'fields that one type of record requires': ({ model }) => {
    model('Course', {});
    return model('Lesson', {
      kind: required(String, { enum: ['video', 'text'] }),
      video: {
        url: {
          type: String,
          required() {
            return this.kind === 'video';
          },
        },
      },
      course: refTo('Course', {
        required() {
          return Boolean(this.video.url);
        },
      }),
      body: {
        type: String,
        validate() {
          return this.kind === 'text';
        },
      },
    });
  },
  'compound, partial and case-blind indexes': ({ model }) => {
    model('Org', {});
    return model(
      'Seat',
      {
        org: refTo('Org'),
        row: required(String, { maxlength: 2 }),
        label: String,
        year: required(Number, { min: 1900, max: 2100 }),
        external: String,
        deletedAt: Date,
        tags: [String],
      },
      (schema) => {
        schema.index({ org: 1, year: 1 }, unique);
        schema.index({ row: 1 }, { unique: true, collation: { locale: 'en', strength: 2 } });
        schema.index({ label: 1, deletedAt: 1 }, unique);
        schema.index({ external: 1 }, { unique: true, partialFilterExpression: { external: { $type: 'string' } } });
        schema.index({ tags: 1 }, unique);
      },
    );
  },
  'a unique index inside optional subdocuments': ({ model, Schema }) =>
    model('Account', {
      cards: [{ number: { type: String, unique: true } }],
      local: new Schema({ email: { type: String, unique: true } }),
    }),
};
