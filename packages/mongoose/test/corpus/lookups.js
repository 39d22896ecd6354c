import { checked, refTo, required } from '../harness.js';

const later = () => new Promise((resolve) => setImmediate(resolve));
const Medium = Object.freeze({ Video: 'video', Text: 'text' });
const MIN_SEATS = 12;

export const lookups = {
  'values that a parent, and its parent, list': ({ model }) => {
    const Site = model('Site', { languages: required([{ code: required(String) }]) });
    const Depot = model('Depot', {
      site: refTo('Site'),
      zones: required([String]),
      rates: required(Map, { of: Number }),
    });
    const served = async (zone) => Boolean(await Depot.exists({ zones: zone }));
    return model('Van', {
      depot: refTo('Depot'),
      zone: checked(String, served),
      spare: checked([String], async (zones) => zones.length > 0 && served(zones[0])),
      language: checked(String, (code) => Site.exists({ 'languages.code': code }).then(Boolean)),
      rate: checked(String, async function (key) {
        return (await Depot.findById(this.depot)).rates.has(key);
      }),
    });
  },
  'a value from a list that the parent need not have': ({ model }) => {
    const Board = model('Board', { columns: [String] });
    return model('Card', {
      board: refTo('Board'),
      column: checked(String, async function (name) {
        return (await Board.findById(this.board)).columns.includes(name);
      }),
    });
  },
  "a hook that wants one of the parent's variants, and stock": ({ model }) => {
    const Product = model('Product', { variants: required([{ size: String }]), stock: { type: Number, default: 0 } });
    return model(
      'Line',
      { product: refTo('Product'), variant: required('ObjectId'), count: required(Number, { min: 1 }) },
      (schema) =>
        schema.pre('save', async function () {
          const product = await Product.findById(this.product).lean();
          if (!product.variants.some(({ _id }) => _id.equals(this.variant))) throw new Error('No such variant');
          if (product.stock < this.count) throw new Error('Sold out');
        }),
    );
  },
  'parents that must have a role, or be active': ({ model }) => {
    const User = model('User', {
      role: { type: String, enum: ['student', 'teacher'], default: 'student' },
      isActive: { type: Boolean, default: false },
    });
    const teaches = async (id) => (await User.findById(id))?.role === 'teacher';
    return model('Course', { teacher: refTo('User', { validate: teaches }), helper: refTo('User') }, (schema) =>
      schema.pre('validate', async function () {
        const helper = await this.constructor.db.model('User').findOne({ _id: this.helper, isActive: true });
        if (!helper) throw new Error('Not active');
      }),
    );
  },
  "an assignee who is among the project's members": ({ model }) => {
    model('User', {});
    const Project = model('Project', { members: [{ type: 'ObjectId', ref: 'User' }] });
    return model('Task', { project: refTo('Project'), assignee: refTo('User') }, (schema) =>
      schema.pre('save', async function () {
        const project = await Project.findById(this.project);
        if (!project.members.includes(this.assignee)) throw new Error('Not a member');
      }),
    );
  },
  'lookups without a ref': ({ model }) => {
    const Role = model('Role', { name: required(String, { unique: true }) });
    const Shop = model('Shop', {});
    return model(
      'Clerk',
      { role: checked(String, async (name) => !!(await Role.findOne({ name }))), shopId: required('ObjectId') },
      (schema) =>
        schema.pre('save', async function () {
          if (!(await Shop.findById(this.shopId))) throw new Error('No shop');
        }),
    );
  },
  'lists in a parent that is optional, and in one that nothing points at': ({ model }) => {
    const [Plan, Locale] = ['Plan', 'Locale'].map((name) => model(name, { codes: required([String]) }));
    return model('Seat', {
      plan: { type: 'ObjectId', ref: 'Plan' },
      code: checked(String, async (code) => Boolean(await Plan.exists({ codes: code }))),
      dialect: checked(String, async (code) => Boolean(await Locale.exists({ codes: code }))),
    });
  },
  "a hook that finds one of a parent's subdocuments, and all of a list": ({ model }) => {
    const Quiz = model('Quiz', { questions: required([{ text: String }]) });
    const fields = {
      quiz: refTo('Quiz'),
      question: required('ObjectId'),
      related: [{ type: 'ObjectId', ref: 'Quiz' }],
    };
    return model('Answer', fields, (schema) =>
      schema.pre('save', async function () {
        if (!(await Quiz.findById(this.quiz)).questions.id(this.question)) throw new Error('No such question');
        const found = await Quiz.find({ _id: { $in: this.related } });
        if (found.length !== this.related.length || this.related.length === 0) throw new Error('Nothing related');
      }),
    );
  },
  'a hook with a side effect whose rules are in an enum, a constant and a helper': ({ model }) => {
    const check = (lesson) => {
      const errors = [];
      if (lesson.seats < MIN_SEATS * 20) errors.push('seats');
      if (lesson.b - lesson.a < 3_600_000) throw new Error('Too short');
      if (errors.length > 0) throw new Error(errors.join());
    };
    const fields = { medium: required(String, { enum: Object.values(Medium) }), link: String, body: String };
    return model('Lesson', { ...fields, seats: required(Number), a: required(Date), b: required(Date) }, (schema) =>
      schema.pre('save', async function () {
        await later();
        switch (this.medium) {
          case Medium.Video:
            if (!this.link?.startsWith('https://') || this.body) throw new Error('A link only');
            break;
          default:
            if (!this.body) throw new Error('No body');
        }
        check(this);
      }),
    );
  },
  'a plugin that requires the fields that it is told of': ({ model }) => {
    const insist = (schema, { fields }) =>
      schema.pre('validate', async function () {
        await later();
        for (const field of fields) if (!this.get(field)) throw new Error(`No ${field}`);
      });
    return model('Entry', { tenant: String, meta: { source: String } }, (schema) =>
      schema.plugin(insist, { fields: ['tenant', 'meta.source'] }),
    );
  },
  'flags under sparse and partial indexes': ({ model, Schema }) =>
    model(
      'Theme',
      {
        isDefault: { type: Boolean, unique: true, sparse: true },
        slot: { type: String, enum: ['top', 'side'], unique: true, sparse: true },
        pin: new Schema({ first: { type: Boolean, default: true, unique: true, sparse: true } }),
        live: required(Boolean),
        current: { type: Boolean, default: true },
      },
      (schema) => {
        for (const name of ['live', 'current'])
          schema.index({ [name]: 1 }, { unique: true, partialFilterExpression: { [name]: true } });
      },
    ),
  'unique references back, direct and through a parent': ({ model }) => {
    const optional = (ref) => ({ type: 'ObjectId', ref });
    model('Locker', { holder: { ...optional('Swimmer'), unique: true } });
    model('Pass', { owner: refTo('Swimmer', { unique: true }) });
    model('Visit', { pass: refTo('Pass') });
    return model('Swimmer', {
      lockers: [optional('Locker')],
      best: optional('Locker'),
      days: [{ visit: optional('Visit') }],
    });
  },
};
