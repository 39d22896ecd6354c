import { DAY, today } from '@fixturesmith/core';
import { type Constraints, type Generate, NoValueError, SEQ_RANGE } from './constraints.ts';
import { type Glossary, meaningOf, wordsOf } from './names.ts';
import { between } from './random.ts';

/** Days from the start of today. */
export type Period = readonly [first: number, last: number];

const RECENT: Period = [-30, -1];
export const SOON: Period = [2, 7];
/** Later than `SOON`, so that an end follows its start even when the start has to be in the future. */
export const LATER: Period = [14, 28];
export const ADULT_BIRTH: Period = [-60 * 365, -22 * 365];

const USUAL: Glossary<Period> = [
  ['birth|birthday|birthdate|dob|born', ADULT_BIRTH],
  ['expir\\w*|due|deadline|ends?|until|till|to|finish|check ?out|return|next|renew\\w*|closes', LATER],
  ['scheduled?|remind\\w*|appointment|delivery', SOON],
];

const YEAR_9999 = Date.UTC(9999, 11, 31);

export function isDateName({ name }: Constraints): boolean {
  return /\b(date|dob|birthday|birthdate|deadline|\w+ed (at|on)|expires at)$/.test(wordsOf(name));
}

export function dates(constraints: Constraints, period?: Period): Generate<Date> {
  const { kind, unique, future, scale = 3 } = constraints;
  const step = kind === 'day' ? DAY : 10 ** (3 - Math.min(scale, 3));
  const low = Math.ceil(Number(constraints.min ?? -YEAR_9999) / step);
  const high = Math.floor(Number(constraints.max ?? YEAR_9999) / step);
  if (low > high) throw new NoValueError('its earliest date is after its latest');
  const usual = period ?? meaningOf(USUAL, constraints) ?? RECENT;
  const [first, last] = future && usual[0] < SOON[0] ? SOON : usual;
  const width = unique ? SEQ_RANGE - 1 : ((last - first) * DAY) / step;

  return (draw) => {
    // A date that has to be ahead goes by the clock, also in a replay.
    const start = (future ? undefined : draw.day) ?? today(Date.now());
    // A window of the wanted width on the usual side of today, slid to lie within the bounds.
    let from = first > 0 ? (start + first * DAY) / step : (start + last * DAY) / step - width;
    from = Math.min(from, high - width);
    // Counted in seconds or days, a unique window would reach back past what a column can store.
    if (unique && step > 1) from = Math.max(from, first > 0 ? (start + first * DAY) / step : 0, low);
    if (from > high) from = Math.max(low, high - 36_500);
    from = Math.max(low, from);
    if (future) from = Math.max(from, Math.min((start + SOON[0] * DAY) / step, high));
    const to = Math.min(high, from + width);
    return new Date(step * (unique ? from + (draw.seq % (to - from + 1)) : between(draw, from, to)));
  };
}

export function days(constraints: Constraints, period?: Period): Generate<string> {
  const date = dates({ ...constraints, kind: 'day' }, period);
  return (draw) => date(draw).toISOString().slice(0, 10);
}

export function times(constraints: Constraints): Generate<string> {
  const [first, last] = meaningOf(USUAL, constraints) === LATER ? [13, 18] : [8, 12];
  return (draw) => {
    const seconds = constraints.unique ? draw.seq % 86_400 : between(draw, first * 4, last * 4) * 900;
    return new Date(seconds * 1000).toISOString().slice(11, 19);
  };
}
