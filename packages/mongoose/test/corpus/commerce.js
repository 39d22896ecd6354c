import { createCipheriv, pbkdf2, randomBytes } from 'node:crypto';
import { checked, refTo, required } from '../harness.js';

const later = () => new Promise((resolve) => setImmediate(resolve));
const ROLES = { admin: ['users'], editor: [] };
const rules = { title: { least: 140 } };

export const commerce = {
  'totals that must add up': ({ model }) =>
    model(
      'Order',
      {
        items: required([{ price: required(Number), count: required(Number) }]),
        subtotal: checked(Number, function (value) {
          return value === this.items.reduce((sum, item) => sum + item.price * item.count, 0);
        }),
        tax: required(Number),
        total: required(Number),
      },
      (schema) =>
        schema.pre('save', async function () {
          await later();
          if (Math.abs(this.total - (this.subtotal * 1.2 + this.tax)) > 0.01)
            throw new Error(`Wrong total ${this.total}`);
        }),
    ),
  'a key that is made of other fields': ({ model }) =>
    model('Page', {
      section: required(String),
      order: required(Number),
      key: checked(String, function (key) {
        return key === `${this.section}:${this.order}`;
      }),
    }),
  'text that a hook parses': ({ model }) =>
    model('Feed', { settings: required(String), source: required(String), host: String }, (schema) =>
      schema.pre('save', function () {
        JSON.parse(this.settings);
        this.host = new URL(this.source).hostname;
      }),
    ),
  'rules in the keys of a table, and in settings': ({ model }) =>
    model('Grant', {
      role: checked(String, (role) => role in ROLES),
      title: checked(String, (title) => title.length === rules.title.least),
    }),
  'a password that is hashed in callbacks, and a secret that is encrypted': ({ model }) =>
    model('User', { password: String, salt: String, api: { secret: String } }, (schema) => {
      schema.pre('save', function () {
        return new Promise((resolve, reject) => {
          randomBytes(8, (error, salt) => {
            if (error) return reject(error);
            pbkdf2(this.password, salt, 1, 8, 'sha256', (_, key) => resolve(this.set('password', key.toString('hex'))));
          });
        });
      });
      schema.pre('save', function () {
        const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
        this.api.secret = cipher.update(this.api.secret, 'utf8', 'hex');
      });
    }),
  'a hook that rejects a promise of its own': ({ model }) =>
    model('Post', { text: String, image: String, tags: [String] }, (schema) => {
      schema.pre('validate', function () {
        return new Promise((resolve, reject) => (this.text || this.image ? resolve() : reject(new Error('Empty'))));
      });
      schema.pre('save', function () {
        return this.tags.length >= 2 ? Promise.resolve() : Promise.reject(new Error('Two tags'));
      });
    }),
  'a hook that populates a parent and checks it': ({ model }) => {
    model('Venue', { name: String, open: { type: Boolean, default: false } });
    return model('Show', { venue: refTo('Venue'), label: String }, (schema) =>
      schema.pre('save', async function () {
        await this.populate('venue');
        if (!this.venue.open) throw new Error('Closed');
        this.label = this.venue.name.toUpperCase();
      }),
    );
  },
  "a hook that computes with a parent's optional field": ({ model }) => {
    const Team = model('Team', { prefix: String, settings: { timeZone: String } });
    return model('Issue', { team: refTo('Team'), key: String }, (schema) =>
      schema.pre('save', async function () {
        const team = await Team.findById(this.team).select('prefix settings');
        this.key = team.prefix.toUpperCase() + team.settings.timeZone.length;
      }),
    );
  },
  'two parents that must share a third': ({ model }) => {
    model('Org', {});
    const Project = model('Project', { org: refTo('Org') });
    return model('Ticket', { org: refTo('Org'), project: refTo('Project') }, (schema) =>
      schema.pre('validate', async function () {
        const project = await Project.findById(this.project);
        if (project.org.toString() !== this.org.toString()) throw new Error('Another organisation');
      }),
    );
  },
  'a hook that counts, and a static that looks a parent up': ({ model }) => {
    const Plan = model('Plan', { codes: required([String]) }, (schema) =>
      schema.static('offers', function (code) {
        return this.exists({ codes: code });
      }),
    );
    return model('Seat', { plan: refTo('Plan'), code: required(String), spare: required(String) }, (schema) =>
      schema.pre('save', async function () {
        if ((await Plan.countDocuments({ _id: this.plan, codes: this.code })) === 0) throw new Error('Not offered');
        if (!(await Plan.offers(this.spare))) throw new Error('No spare');
      }),
    );
  },
  'a booking in the future, within the dates of its parent': ({ model }) => {
    const Season = model('Season', { startDate: required(Date), endDate: required(Date) });
    return model(
      'Stay',
      { season: refTo('Season'), checkIn: required(Date), checkOut: required(Date), night: required(Date) },
      (schema) =>
        schema.pre('save', async function () {
          const { startDate, endDate } = await Season.findById(this.season);
          if (this.checkIn < new Date()) throw new Error('In the past');
          if (this.checkOut <= this.checkIn) throw new Error('Backwards');
          if (this.night < startDate || this.night > endDate) throw new Error('Out of season');
        }),
    );
  },
  'hooks that take text apart, and one that refuses after validation': ({ model }) =>
    model(
      'Author',
      { login: required(String), title: required(Map, { of: String }), bio: String, key: String },
      (schema) =>
        schema
          .pre('save', async function () {
            await later();
            this.key = this.login.split('@')[1].toLowerCase() + this.title.get('en').toLowerCase();
          })
          .post('validate', (author) => {
            if (!author.bio) throw new Error('No bio');
          }),
    ),
  'exactly one of three': ({ model }) =>
    model('Reaction', { post: String, reply: String, story: String }, (schema) =>
      schema.pre('validate', async function () {
        await later();
        if ([this.post, this.reply, this.story].filter(Boolean).length !== 1) throw new Error('Choose one');
      }),
    ),
  'elements with hooks of their own, which must differ': ({ model, Schema }) => {
    const answer = new Schema({ kind: required(String, { enum: ['choice', 'text'] }), choices: [String] });
    answer.pre('validate', async function () {
      await later();
      if (this.kind === 'choice' && this.choices.length < 2) throw new Error('Two choices');
    });
    return model(
      'Form',
      { answers: required([answer]), slots: required([{ start: required(String), end: required(String) }]) },
      (schema) =>
        schema.pre('save', function () {
          for (const { start, end } of this.slots)
            if (!/^\d\d:\d\d$/.test(start) || !/^\d\d:\d\d$/.test(end) || start >= end) throw new Error('Bad slot');
        }),
    );
  },
  'a unique key that a hook makes of references and a name': ({ model }) => {
    model('Org', {});
    return model(
      'Label',
      { org: refTo('Org'), name: required(String, { maxlength: 8 }), lower: { type: String, unique: true } },
      (schema) =>
        schema.pre('save', function () {
          const name = this.get('name');
          this.set({ lower: name.toLowerCase() });
        }),
    );
  },
  'a class whose method and getter a hook uses': ({ model }) => {
    class Person {
      get initials() {
        return this.first[0] + this.last[0];
      }
      assertAdult() {
        if (!(this.years >= 18)) throw new RangeError('Too young');
      }
    }
    return model('Person', { first: String, last: String, years: Number, tag: String }, (schema) =>
      schema.loadClass(Person).pre('save', async function () {
        await later();
        this.assertAdult();
        this.tag = this.initials;
      }),
    );
  },
};
