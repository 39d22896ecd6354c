// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect, test } from 'vitest';
import { isHarmless } from '../src/needs/harmless.ts';

// Each is given as text, which is all that is read of a hook.
test.each([
  'function () { if (this.a > this.b) throw new Error(`bad ${this.a}`); }',
  'function (next) { const doc = this; doc.total = doc.rows.reduce((sum, row) => sum + row.n, 0); next(); }',
  'async function () { let n = 0; for (const row of this.rows) n += row.n; if (n !== 1) this.invalidate("rows", "a = b()"); }',
  'function () { cov_1x().f[0]++; cov_1x().s[2]++; if (!this.a) throw new errors.HttpError(400); }',
])('a trial may run %s', (source) => {
  expect(isHarmless(source)).toBe(true);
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
  '() => send()',
  'function () { [native code] }',
])('a trial never runs %s', (source) => {
  expect(isHarmless(source)).toBe(false);
});
