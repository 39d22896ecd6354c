import { createHash, randomUUID } from 'node:crypto';
import validator from 'validator';
import { checked, refTo, required } from '../harness.js';

/** Like bcrypt, it throws when it is given nothing. */
const hash = (text) => createHash('sha256').update(text).digest('hex');
const STRONG = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[#^~])[A-Za-z\d#^~]{10,14}$/;
const unique = { unique: true };

export const accounts = {
  'validators that throw, and a password rule': ({ model }) =>
    model('User', {
      name: required(String, { trim: true }),
      email: checked(
        String,
        (value) => {
          if (!validator.isEmail(value)) throw new Error('Invalid email');
        },
        { unique: true, lowercase: true },
      ),
      password: checked(
        String,
        (value) => {
          if (!value.match(/\d/) || !value.match(/[a-zA-Z]/)) throw new Error('Too weak');
        },
        { minlength: 8 },
      ),
      role: { type: String, enum: ['user', 'admin'], default: 'user' },
    }),
  'a confirmation that the save hook erases': ({ model }) =>
    model(
      'User',
      {
        email: checked(String, [validator.isEmail, 'Not an email'], unique),
        password: checked(String, validator.isStrongPassword, { select: false }),
        passwordConfirm: checked(String, function (value) {
          return value === this.password;
        }),
      },
      (schema) =>
        schema.pre('save', async function () {
          if (!this.isModified('password')) return;
          this.password = hash(this.password);
          this.passwordConfirm = undefined;
        }),
    ),
  'a password pattern that is kept outside the validator': ({ model }) =>
    model('User', {
      password: checked(String, (value) => STRONG.test(value)),
      again: checked(String, function (value) {
        return value === this.password;
      }),
    }),
  'an optional password that is hashed whenever the user is new': ({ model }) =>
    model('User', { login: { type: String, unique: true }, password: String }, (schema) =>
      schema.pre('save', function () {
        if (this.isModified('password') || this.isNew) this.password = hash(this.password);
      }),
    ),
  'a virtual password behind a required hash': ({ model }) =>
    model('User', { hashed: required(String), salt: String }, (schema) => {
      schema.virtual('password').set(function (text) {
        this._password = text;
        this.hashed = hash(text);
      });
      schema.path('hashed').validate(function () {
        if (this.isNew && !(this._password?.length >= 6)) this.invalidate('password', 'Password is required');
      });
    }),
  'a virtual confirmation that a hook compares': ({ model }) =>
    model('User', { password: required(String) }, (schema) => {
      schema
        .virtual('confirmPassword')
        .get(function () {
          return this._confirm;
        })
        .set(function (text) {
          this._confirm = text;
        });
      schema.pre('validate', function () {
        if (this.password !== this.confirmPassword) this.invalidate('confirmPassword', 'Passwords must match');
      });
    }),
  'a setter that hashes before the length is checked': ({ model }) =>
    model('User', { password: required(String, { minlength: 64, set: hash }) }),
  'a password that is required without a provider': ({ model }) =>
    model('User', {
      provider: { type: String, default: 'local' },
      googleId: { type: String, unique: true, sparse: true },
      password: {
        type: String,
        minlength: 20,
        required() {
          return this.provider === 'local';
        },
      },
    }),
  'an email or a phone, by required functions': ({ model }) =>
    model('User', {
      email: {
        type: String,
        required() {
          return !this.phone;
        },
      },
      phone: {
        type: String,
        required() {
          return !this.email;
        },
      },
    }),
  'an email or a phone, by a hook with a side effect': ({ model }) =>
    model('User', { email: String, phone: String }, (schema) =>
      schema.pre('validate', async function () {
        await Promise.resolve();
        if (!this.email && !this.phone) throw new Error('Give one');
      }),
    ),
  'the popular email pattern, and a short username': ({ model }) =>
    model('User', {
      email: required(String, { unique: true, maxlength: 32, match: /^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$/ }),
      username: required(String, { unique: true, minlength: 3, maxlength: 8, match: [/^[a-z][a-z_]+$/, 'is invalid'] }),
    }),
  'an email at one domain': ({ model }) =>
    model('Student', {
      email: checked(String, (value) => validator.isEmail(value) && value.endsWith('@campus.edu'), unique),
    }),
  'phones of several countries': ({ model }) =>
    model('Contact', {
      phone: checked(String, (value) => /\d{3}-\d{3}-\d{4}/.test(value), unique),
      mobile: checked(String, (value) => /^[6-9]\d{9}$/.test(value), unique),
      any: checked(String, (value) => validator.isMobilePhone(value)),
      indian: checked(String, (value) => validator.isMobilePhone(value, 'en-IN')),
      egyptian: checked(String, (value) => validator.isMobilePhone(value, ['ar-EG'])),
      number: checked(Number, (value) => value.toString().length === 10),
    }),
  'checks from validator.js under names that say nothing': ({ model }) => {
    const checks =
      `Email URL UUID HexColor IP MongoId Alpha Alphanumeric Numeric Slug JSON CreditCard ISBN Base64 FQDN JWT
      ISO8601 ISO31661Alpha2 ISO4217 MACAddress SemVer Lowercase Uppercase Hexadecimal MimeType IBAN Port Date LatLong
      EthereumAddress Locale BIC Currency ISO31661Alpha3 Decimal MD5 DataURI`.split(/\s+/);
    return model(
      'Sample',
      Object.fromEntries(checks.map((name, i) => [`f${i}`, checked(String, (value) => validator[`is${name}`](value))])),
    );
  },
  'names of letters only, and an adult': ({ model }) =>
    model('Person', {
      firstName: checked(String, validator.isAlpha, { minlength: 3, maxlength: 12 }),
      name: required(String, { match: /^[a-zA-Z ]+$/, unique: true }),
      born: checked(Date, (value) => Date.now() - value > 18 * 365.25 * 864e5),
      terms: checked(Boolean, (value) => value === true),
    }),
  'a lookup in place of a unique index': ({ model }) =>
    model('User', {
      handle: checked(String, async function (handle) {
        return (await this.constructor.countDocuments({ handle })) === 0;
      }),
    }),
  'an async validator that wants another format': ({ model }) =>
    model('Site', {
      home: checked(String, (value) => Promise.resolve(validator.isURL(value, { require_protocol: true }))),
    }),
  'a token that expires': ({ model }) => {
    model('User', { email: required(String, unique) });
    return model('Token', {
      token: required(String, { index: true }),
      user: refTo('User', unique),
      type: required(String, { enum: ['refresh', 'reset'] }),
      expires: required(Date, { index: { expireAfterSeconds: 0 } }),
    });
  },
  'unique keys whose defaults are constant or come from the clock': ({ model }) =>
    model('Key', {
      nickname: { type: String, default: '', unique: true },
      referral: { type: String, default: null, unique: true, sparse: true },
      number: { type: String, default: () => `K-${Date.now()}`, unique: true },
      uuid: { type: String, default: randomUUID, unique: true },
    }),
  'defaults that are not valid': ({ model }) =>
    model('Profile', {
      bio: required(String, { default: '' }),
      plan: { type: String, enum: ['free', 'paid'], default: 'trial' },
      rating: { type: Number, min: 1, max: 5, default: 0 },
      avatar: { type: String, default: 'none', validate: (value) => validator.isURL(value) },
      owner: refTo('Nowhere', { default: null }),
      region: required(String, { default: () => process.env.NO_SUCH_VARIABLE }),
      joined: { type: Date, default: 'never' },
    }),
  'a default and a method that read optional fields': ({ model }) =>
    model(
      'User',
      {
        email: String,
        profile: { first: String },
        initial: String,
        gravatar: {
          type: String,
          default() {
            return hash(this.email);
          },
        },
      },
      (schema) => {
        schema.methods.initialOf = function () {
          return this.profile.first.charAt(0);
        };
        schema.pre('save', function () {
          this.initial = this.initialOf();
        });
      },
    ),
  'a plugin that hashes a field that it is told of': ({ model }) => {
    const plugin = (schema, { field }) =>
      schema.pre('save', function () {
        this[field] = hash(this[field]);
      });
    return model('User', { password: String }, (schema) => schema.plugin(plugin, { field: 'password' }));
  },
};
