/** What the names of two fields of one record say about their values. */

import type { Constraints } from '../constraints.ts';
import { wordsOf } from '../names.ts';

/**
 * How a first field stands to a second. `before` leaves a gap, and `upTo` need not. `stamps` is `upTo` for the times at
 * which a record was made and last changed.
 */
export type Relation = 'before' | 'upTo' | 'stamps' | 'differs';

const either = (words: string) => new RegExp(`\\b(?:${words})\\b`);

/** Two names that are the same but for these words: `validFrom` and `validUntil`, `price.min` and `price.max`. */
const OPPOSITES: readonly (readonly [low: RegExp, high: RegExp, Relation])[] = [
  [
    either('starts?|started|starting|begins?|from|since'),
    either('ends?|ended|ending|finish|finished|to|until|till|through'),
    'before',
  ],
  [either('opens?|opened|opening'), either('closes?|closed|closing'), 'before'],
  [either('check ?in|checked in|clock ?in'), either('check ?out|checked out|clock ?out'), 'before'],
  [either('pick ?up'), either('drop ?off|return'), 'before'],
  [either('min|minimum|low|lower|lowest|earliest'), either('max|maximum|high|upper|highest|latest'), 'upTo'],
  [either('first'), either('last'), 'upTo'],
];

/** Events in the order that they happen. */
const COURSES: readonly (readonly RegExp[])[] = [
  'ordered|order|placed, paid, shipped|dispatched, delivered, returned|refunded',
  'requested|submitted, approved|accepted|rejected|reviewed',
  'queued, started, completed|finished|ended|failed',
  'sent, received|delivered, read|opened',
  'issued|issue|invoice, due|expires|expiry|expiration',
  'hired?|joined|joining, terminated|termination|left',
].map((course) => course.split(', ').map((step) => new RegExp(`^(?:${step})$`)));

const CREATED = /^(created?|creation|inserted)$/;
const UPDATED = /^(last )?(updated?|modified|modification|edited|changed)$/;
/** What can happen to a record only once it is there. */
const AFTERWARDS =
  /^(last \w+( in)?|(\w+ )?(deleted|archived|published|verified|confirmed|approved|cancell?ed|completed|resolved))$/;

const LIST_PRICE = '(original|regular|list|compare at|old) price|mrp|msrp';
const AMOUNTS: readonly (readonly [low: RegExp, high: RegExp])[] = (
  [
    [
      'discount( amount| value| total)?|(discount|discounted|sale|offer|special|promo) price|price (discount|after discount)',
      `((unit|base|total) )?price|(total )?amount|total|sub ?total|${LIST_PRICE}`,
    ],
    ['(selling )?price', LIST_PRICE],
    ['sub ?total|tax( amount)?', '(grand )?total( amount| price)?'],
    ['(paid|refund|refunded) amount|amount (paid|refunded)', 'amount|total( amount)?'],
  ] as const
).map(([low, high]) => [new RegExp(`^(?:${low})$`), new RegExp(`^(?:${high})$`)]);
const PART = either('available|remaining|used|booked|sold');

const FIRST_NAME = /\b(first ?name|given name|forename|fname|name first)$/;
const LAST_NAME = /\b(last ?name|family name|surname|lname|name last)$/;

const isNumeric = ({ kind }: Constraints) => ['integer', 'number', 'decimal', 'bigint'].includes(kind);
const without = (words: string, part: RegExp) => words.replace(part, '').split(' ').filter(Boolean).join(' ');
const split = (name: string) => [name.slice(0, name.lastIndexOf('.') + 1), name.slice(name.lastIndexOf('.') + 1)];

/** Tells how a field stands to another, if it is the lower of the two. */
export function relationsOf(first: Constraints): (second: Constraints) => Relation | undefined {
  const [parent, key = ''] = split(first.name);
  const event = (words: string) => without(words, /\b(at|on|date|time|timestamp)\b/g);
  const [whole, own] = [wordsOf(first.name), wordsOf(key)];
  const [ownEvent, opposites] = [event(own), OPPOSITES.filter(([low]) => low.test(own))];
  const courses = COURSES.flatMap((course) => {
    const at = course.findIndex((step) => step.test(ownEvent));
    return at < 0 ? [] : course.slice(at + 1);
  });
  const amounts = AMOUNTS.filter(([low]) => low.test(own));
  const isName = first.kind === 'string' && FIRST_NAME.test(whole);
  const isCreated = CREATED.test(ownEvent);
  if (!(opposites.length || courses.length || amounts.length || isName || isCreated || PART.test(own)))
    return () => undefined;

  return (second) => {
    const [otherParent, otherKey = ''] = split(second.name);
    if (otherParent !== parent || second === first) return undefined;
    const other = wordsOf(otherKey);
    if (isName) return second.kind === 'string' && LAST_NAME.test(wordsOf(second.name)) ? 'differs' : undefined;
    const areNumbers = isNumeric(first) && isNumeric(second);
    const areDates = [first, second].every(({ kind }) => kind === 'date' || kind === 'day');
    const areTimes = first.kind === second.kind && (first.kind === 'time' || first.kind === 'string');
    if (!areNumbers && !areDates && !areTimes) return undefined;

    // Such numbers are places and parties, not the ends of a range.
    const isRange = !/\b(id|lat|lng|lon|long|latitude|longitude|x|y|zip|phone|balance)\b/.test(own);
    const opposite = opposites.find(
      ([low, high, relation]) =>
        high.test(other) &&
        (areDates
          ? event(without(own, low)) === event(without(other, high))
          : without(own, low) === without(other, high)) &&
        (isRange || relation === 'upTo'),
    );
    if (opposite) return areNumbers ? 'upTo' : opposite[2];
    if (areNumbers) {
      const isPart = PART.test(own) && /\btotal\b/.test(other) && without(own, PART) === without(other, /\btotal\b/);
      return isPart || amounts.some(([, high]) => high.test(other)) ? 'upTo' : undefined;
    }
    if (isCreated && UPDATED.test(event(other))) return 'stamps';
    const isLater = (isCreated && AFTERWARDS.test(event(other))) || courses.some((step) => step.test(event(other)));
    return isLater ? 'upTo' : undefined;
  };
}
