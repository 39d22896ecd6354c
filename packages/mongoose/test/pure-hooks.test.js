// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { Schema } from 'mongoose';
import { describe, expect, test } from 'vitest';
import { isPure } from '../src/code/purity.ts';
import { fromSchema } from '../src/index.ts';

// Each is given as text, so nothing is known of the names that it does not declare.
test.each([
  'function () { if (this.a > this.b) throw new Error(`bad ${this.a}`); }',
  'function (next) { const doc = this; doc.total = doc.rows.reduce((sum, row) => sum + row.n, 0); next(); }',
  'async function () { let n = 0; for (const row of this.rows) n += row.n; if (n !== 1) this.invalidate("rows", "a = b()"); }',
  'function () { cov_1x().f[0]++; cov_1x().s[2]++; if (!this.a) throw new errors.HttpError(400); }',
  'function () { const lobby = [this.a]; lobby.push(1); if (lobby.join() === limit) throw new Error("/* send() */"); }',
  'check(next) { const long = (text) => text.length > 3; next(long(this.a) ? undefined : new Error()); }',
])('a trial may run %s', (source) => {
  expect(isPure(source)).toBe(true);
});

test.each([
  'function () { calls++; }',
  'function () { ++calls; }',
  'function () { calls += 1; }',
  'function () { state.last = this.a; }',
  'function () { const mine = state; mine.n = 1; }',
  'function () { [first] = this.rows; }',
  'function () { ({ first } = this); }',
  'function () { log.push(this.a); }',
  'function () { send(this.a); }',
  'function () { send?.(this.a); }',
  'function () { (0, mail.send)(this.a); }',
  'function () { this.rows.forEach(send); }',
  'function () { this.notify(); }',
  'function () { new Job(this.a); }',
  'function () { sql`delete from a`; }',
  'function () { throw new Error(`${send()}`); }',
  'function () { return Other.find({ a: this.a }); }',
  'function () { this.constructor.count = 1; }',
  'async function () { await ready; }',
  'function () { lobby.join(this.room); }',
  'function () { const mine = lobby; mine.join(this.room); }',
  'function () { const box = { lobby }; box.lobby.join(this.room); }',
  'function () { for (const one of [lobby]) one.join(this.room); }',
  'function () { const { join } = lobby; join(this.room); }',
  'function () { (this.open ? lobby : this.rows).join(); }',
  'function (next, mine = lobby) { mine.join(); }',
  'function () { { const lobby = []; } lobby.join(); }',
  'function () { { let n; } n = 1; }',
  'function () { for (last of this.rows); }',
  'function () { delete state.last; }',
  'function () { Math.seed = 1; }',
  'function () { Object.assign(state, this); }',
  'function () { _assign(state, this); }',
  'function () { cov_total++; }',
  'function () { this.save(); }',
  'function () { const { save } = this; save.call(this); }',
  'function () { this.constructor.find().map(String); }',
  'function () { this[name](); }',
  'function () { return state.next; }',
  'function () { if (this.a +) }',
  '() => { this.n = 1; }',
  '() => send()',
  'function () { [native code] }',
])('a trial never runs %s', (source) => {
  expect(isPure(source)).toBe(false);
});

describe('with what a function closes over', () => {
  const calls = [];
  const LEVELS = ['low', 'high'];
  const LIMITS = { low: { most: 1 } };
  const lobby = { join: (room) => calls.push(room) };
  const spy = {
    get open() {
      return calls.push('open');
    },
  };
  class Refusal extends Error {
    constructor(message) {
      super(message);
      this.status = 400;
    }
  }
  class Alarm extends Refusal {
    constructor() {
      super('Alarm');
      calls.push('alarm');
    }
  }
  const schema = new Schema({ level: String, room: String, seen: { type: String, get: () => calls.push('seen') } });
  schema.methods.isLow = function () {
    return this.level === 'low';
  };
  schema.methods.includes = () => calls.push('includes');
  schema.virtual('audited').get(() => void calls.push('audited'));
  schema.virtual('logged').set(() => calls.push('logged'));
  // Made from text, so that the names are hidden by variables outside the function.
  const hook = (body) =>
    new Function('calls, LEVELS, LIMITS, lobby, spy, Refusal, Alarm, Number, JSON', `return function () { ${body} }`)(
      ...[calls, LEVELS, LIMITS, lobby, spy, Refusal, Alarm, lobby.join, { parse: lobby.join }],
    );

  test.each([
    'if (!LEVELS.includes(this.level)) throw new Refusal("No");',
    'const limit = LIMITS[this.level]; this.room = String(limit.most);',
    'if (this.isLow()) this.room = LEVELS[0];',
  ])('a trial may run %s', (body) => {
    expect(isPure(hook(body), schema)).toBe(true);
  });

  test.each([
    'lobby.join(this.room);',
    'calls.push(this.room);',
    'const all = calls; all.push(1);',
    'const limit = LIMITS.low; limit.most++;',
    'Number(this.room);',
    'JSON.parse(this.room);',
    'if (spy.open) return;',
    'if (!this.level) throw new Alarm();',
    'this.includes();',
    'if (this.audited) return;',
    'const { seen } = this;',
    'this.logged = 1;',
    'this.set("logged", 1);',
  ])('build neither runs nor disturbs %s', (body) => {
    const code = hook(`${body} if (!this.room) throw new Error('No room');`);
    expect(isPure(code, schema)).toBe(false);
    expect(fromSchema(schema.clone().pre('validate', code)).build().room).toEqual(expect.any(String));
    expect([calls, LIMITS.low.most]).toEqual([[], 1]);
  });
});
