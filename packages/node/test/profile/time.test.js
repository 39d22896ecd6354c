import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cascadesOf } from '../../src/profile/cascades.ts';
import { Timeline } from '../../src/profile/timeline.ts';

test('a call does not get the time of the calls inside it, and calls that overlap share theirs', () => {
  const timeline = new Timeline();
  const outer = timeline.begin({}, undefined, 0);
  const first = timeline.begin({}, outer, 10);
  const second = timeline.begin({}, outer, 14);
  timeline.end(first, 20);
  timeline.end(second, 25);
  timeline.end(outer, 27);
  expect(timeline.spans.map(({ ms }) => ms)).toEqual([12, 7, 8]);
});

test('however calls nest, overlap and outlast each other, they add up to the time in which any was running', () => {
  const step = fc.record({ begins: fc.boolean(), pick: fc.nat(), wait: fc.nat(20) });
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const timeline = new Timeline();
    const { spans } = timeline;
    let [now, busy] = [0, 0];
    for (const { begins, pick, wait } of steps) {
      const span = spans[pick % (spans.length + 1)];
      if (begins) timeline.begin({}, span, now);
      else if (span) timeline.end(span, now);
      if (spans.some(({ isOpen }) => isOpen)) busy += wait;
      now += wait;
    }
    for (const span of spans) timeline.end(span, now);
    expect(spans.reduce((sum, { ms }) => sum + ms, 0)).toBeCloseTo(busy);
    expect(spans.every(({ ms }) => ms >= 0)).toBe(true);
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});

function timesOf(callMs, postMs, userMs) {
  const post = { factory: 'post', traits: [], role: 'asked', row: {}, ms: postMs };
  const user = { factory: 'user', traits: [], role: 'parent', owner: post, field: 'author', row: {}, ms: userMs };
  const [frame] = cascadesOf([{ call: { factory: 'post', origins: [post, user] }, ms: callMs }]);
  return [frame.ms, frame.below[0].ms];
}

test('a parent gets the time of its insert, and the factory that was called gets the rest', () => {
  expect(timesOf(10, 2, 3)).toEqual([7, 3]);
});

test('inserts that overlapped are scaled to the time of their call', () => {
  expect(timesOf(4, 2, 6)).toEqual([1, 3]);
});
