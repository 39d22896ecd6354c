/** What a field's whole path says, where its last word alone misleads. */

import type { Constraints } from './constraints.ts';
import { wordsOf } from './names.ts';

/** A last key that says which one of its parent it is, and not what it is: `phone.home`, `avatar.small`. */
const QUALIFIER =
  /^(home|work|office|business|personal|primary|secondary|main|other|alt|alternate|alternative|emergency|landline|value|default|current|previous|old|new|small|medium|large|thumb|original|light|dark|background|net|gross|base|regular|average|avg|usd|eur|en|de|fr|es|ar)$/;

const TEXTS =
  /\b(phone|phone number|telephone|mobile|fax|e ?mail|url|link|website|image|photo|avatar|picture|thumbnail|logo|colou?r|ip|address|title|description|currency|language|locale|timezone)(e?s)?$/;
const NUMBERS = /\b(phone|phone number|mobile|price|cost|amount|total|balance|salary|rating|age|year)s?$/;

const PEOPLE =
  `manager|guardian|father|mother|spouse|buyer|seller|attendee|passenger|speaker|instructor|candidate|applicant
|receiver|reviewer|assignee|visitor|cardholder|emergency contact`.replace('\n', '');

/** Endings of a path, and a plain name for what they hold. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/\b(remote|peer|bind|listen|server|socket|network|proxy|gateway|ipv|inet) (address|addr)(es)?$/, 'ip'],
  [/\b(client|local) addr$/, 'ip'],
  [/\b(hardware|ethernet|bluetooth) address$/, 'mac'],
  [/\bweb address$/, 'url'],
  [/\b(reply to( address)?|b?cc( address)?|e ?mail addresses)$/, 'email'],
  [/\b(token|crypto|blockchain) address$/, 'wallet'],
  [/\b(shipping|billing|delivery) line$|\baddresses line$/, 'street'],
  [/\b(shipping|billing|addresses) state$/, 'province'],
  [/\bname (middle|given)$/, 'firstName'],
  [/\b(name family|maiden name)$/, 'lastName'],
  [new RegExp(`\\b((${PEOPLE})s? name|name full|contact person)$`), 'fullName'],
  [
    /\b(links?|socials?|social media|urls?) (facebook|twitter|instagram|linked ?in|you ?tube|git ?hub|tik ?tok)$/,
    'url',
  ],
];

const BROWSERS = [
  'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0',
];

/** The same field under a name that says plainly what it holds, if its own does not. A pattern says more than a name. */
export function closerReading(constraints: Constraints): Constraints | undefined {
  const { kind, name, patterns, unique } = constraints;
  if (patterns?.length) return undefined;
  const isText = kind === 'string';
  const words = wordsOf(name);
  const plainName = isText ? ENDINGS.find(([ending]) => ending.test(words))?.[1] : undefined;
  if (plainName) return { ...constraints, name: plainName, owner: undefined };
  if (isText && !unique && /\buser ?agent$/.test(words)) return { ...constraints, values: BROWSERS };

  const cut = name.lastIndexOf('.');
  if (cut < 0 || !QUALIFIER.test(wordsOf(name.slice(cut + 1)))) return undefined;
  const nouns = isText ? TEXTS : ['integer', 'number', 'decimal', 'bigint'].includes(kind) ? NUMBERS : undefined;
  const noun = nouns?.exec(wordsOf(name.slice(0, cut)))?.[1];
  return noun ? { ...constraints, name: noun } : undefined;
}
