import type { Faker } from '@faker-js/faker';
import type { Draw, Generate } from '../constraints.ts';
import { dates, days, times } from '../dates.ts';
import { ALPHANUMERIC, between, characters, DIGITS, encode, HEX, LETTERS, pick } from '../random.ts';
import { elastic, type Format, oneOf, rigid, run, upper } from './format.ts';
import { compact, compactWord, ending, surname } from './marks.ts';

// Lists of our own keep faker unloaded for most fields, and keep addresses ASCII in every locale.
const ADJECTIVES = `amber bold brisk calm clear coral crisp eager early fair fresh gentle golden grand green happy
  ivory keen lively lucky mellow noble olive prime quick quiet rapid royal silver solid sunny vivid`.split(/\s+/);
const NOUNS = `acorn anchor badger beacon birch bridge canyon cedar comet delta ember falcon forest garden harbor heron
  island lagoon maple meadow orbit otter pebble prairie river robin signal spruce summit timber valley willow`.split(
  /\s+/,
);

const noun: Generate<string> = (draw) => pick(draw, NOUNS);
const pair = (glue: string) => (draw: Draw) => pick(draw, ADJECTIVES) + glue + noun(draw);
const capital = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
const numbered = (stem: Generate<string>) => (draw: Draw) => stem(draw) + between(draw, 10, 9999);
const [joined, spaced, dashed] = [pair(''), pair(' '), pair('-')];
const statement = (draw: Draw) => `The ${spaced(draw)} is near the ${spaced(draw)}.`;

/** From faker, or where a draw has none, one of the spares. */
export function faked(write: (faker: Faker) => string, spares: readonly string[]): Generate<string> {
  return (draw) => {
    const { faker } = draw;
    return faker ? write(faker) : pick(draw, spares);
  };
}

/** Words for people to read. The mark is in letters, since names are often checked for digits. */
export function phrase(stem: Generate<string>): Format {
  return elastic(stem, { marks: [surname, compactWord], filler: (draw) => ` ${noun(draw)}` });
}

/** One word of letters. */
export function name(stem: Generate<string>): Format {
  return elastic(stem, { marks: [ending, compact] });
}

export const word: Format = name(joined);
export const capitalWord: Format = name((draw) => capital(joined(draw)));
export const words: Format = phrase(spaced);
export const title: Format = phrase((draw) => `${capital(pick(draw, ADJECTIVES))} ${capital(noun(draw))}`);
export const sentence: Format = phrase(statement);
export const slug: Format = elastic(numbered(dashed), { glue: '-' });
export const handle: Format = elastic(numbered(noun));

export const emailAt = (domain: string): Format => elastic(numbered(noun), { tail: `@${domain}` });
export const emails: readonly Format[] = [
  elastic(numbered(pair('.')), { glue: '.', tail: '@example.com' }),
  emailAt('example.com'),
  elastic(noun, { marks: [compact], tail: '@example.com' }),
  emailAt('a.test'),
];

export const framed = (head: string, tail = ''): Format => elastic(dashed, { head, glue: '-', tail });
export const urls: readonly Format[] = [
  framed('https://example.com/'),
  elastic(noun, { head: 'https://www.example.com/' }),
  elastic(noun, { head: 'https://', tail: '.example.com' }),
  elastic(noun, { head: 'http://example.com/' }),
  elastic(noun, { head: 'http://a.test/' }),
];
export const images: readonly Format[] = ['png', 'jpg'].map((type) =>
  framed('https://example.com/images/', `.${type}`),
);
export const domain: Format = elastic(joined, { tail: '.example.com' });
export const fileName: Format = framed('', '.pdf');
export const path: Format = framed('/');

// Every class of character comes first, so that cutting it to a maximum length keeps them all.
const secret = (start: string) => elastic((draw) => start + characters(draw, LETTERS, 5) + between(draw, 100, 999));
export const passwords: readonly Format[] = [secret('Zq7!'), secret('Zq7@'), secret('Zq7'), secret('Zq7!Kx4#')];

/** North American numbers. 555-01xx is set aside for fiction, but has too few numbers for a unique field. */
function phone(write: (area: string, exchange: string, line: string) => string): Format {
  return rigid(
    (draw) => write(pick(draw, ['202', '212', '312', '415', '617', '718']), '555', `01${characters(draw, DIGITS, 2)}`),
    (seq) =>
      write(String(201 + Math.floor(seq / 8e6)), String(200 + (Math.floor(seq / 1e4) % 800)), encode(seq, DIGITS, 4)),
  );
}
export const phones: readonly Format[] = [
  phone((...parts) => `+1${parts.join('')}`),
  phone((...parts) => parts.join('')),
  phone((...parts) => parts.join('-')),
  phone((area, exchange, line) => `(${area}) ${exchange}-${line}`),
  phone((...parts) => `1${parts.join('')}`),
];

const version4 = (draw: Draw, end: string) =>
  [8, 4].map((length) => characters(draw, HEX, length)).join('-') +
  `-4${characters(draw, HEX, 3)}-${pick(draw, '89ab')}${characters(draw, HEX, 3)}-${characters(draw, HEX, 4)}${end}`;
export const anyUuid: Generate<string> = (draw) => version4(draw, characters(draw, HEX, 8));
export const uniqueUuid: Generate<string> = (draw) => version4(draw, encode(draw.seq, HEX, 8));
export const uuid: Format = rigid(anyUuid, (_, draw) => uniqueUuid(draw));

export const hex = (length: number): Format => run(HEX, length);
export const digits = (length: number): Format => run(DIGITS, length, '123456789');
export const letters = (length: number): Format => run(LETTERS, length);
export const token = (length: number): Format => run(ALPHANUMERIC, length);
export const code: Format = upper(token(8));

/** A format whose values are numbered, of which any below `usual` will do when the field is not unique. */
function counted(nth: (n: number) => string, usual: number, narrow = false): Format {
  return rigid((draw) => nth(between(draw, 1, usual)), nth, narrow);
}

const bytesOf = (n: number) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255);
export const ipv4: Format = rigid(
  (draw) => `192.0.2.${between(draw, 1, 254)}`,
  (seq) => bytesOf(seq + 10 * 2 ** 24).join('.'),
);
export const cidr: Format = rigid(
  (draw) => `192.0.2.${between(draw, 0, 15) * 16}/28`,
  (seq) => `${bytesOf(seq + 10 * 2 ** 24).join('.')}/32`,
);
export const ipv6: Format = counted((n) => `2001:db8::${encode(n >>> 16, HEX, 4)}:${encode(n, HEX, 4)}`, 0xffff);
export const mac: Format = counted(
  (n) =>
    `02:00:${bytesOf(n)
      .map((byte) => encode(byte, HEX, 2))
      .join(':')}`,
  0xffffff,
);
export const color: Format = counted((n) => `#${encode(n, HEX, 6)}`, 0xffffff, true);
export const version: Format = counted((n) => `${1 + Math.floor(n / 100)}.${Math.floor(n / 10) % 10}.${n % 10}`, 300);
export const json: Format = counted((n) => `{"id":${n}}`, 9999);
export const base64: Format = counted((n) => btoa(`sample-${encode(n, DIGITS, 11)}`), 9999);
export const jwt: Format = counted((n) => `eyJhbGciOiJIUzI1NiJ9.e30.${encode(n, ALPHANUMERIC, 43)}`, 1e9);
export const wallet: Format = counted((n) => `0x${encode(n, HEX, 40)}`, 1e9);

/** Appends the digit that makes the weighted sum a multiple of ten. */
function checked(body: string, weigh: (digit: number, position: number) => number): string {
  const sum = [...body].reduce((total, digit, position) => total + weigh(Number(digit), position), 0);
  return body + ((10 - (sum % 10)) % 10);
}
const luhn = (digit: number, position: number) => (position % 2 ? digit : digit * 2 - (digit > 4 ? 9 : 0));
export const card: Format = counted((n) => checked(`42424${encode(n, DIGITS, 10)}`, luhn), 1e9);
export const isbn: Format = counted(
  (n) => checked(`978${encode(n, DIGITS, 9)}`, (digit, position) => digit * (position % 2 ? 3 : 1)),
  1e9,
  true,
);

const narrowed = (format: Format): Format => Object.assign(format, { narrow: () => true });
export const day: Format = narrowed((constraints) => days(constraints));
export const time: Format = narrowed((constraints) => times(constraints));
export const minute: Format = narrowed((constraints) => {
  const full = times(constraints);
  return (draw) =>
    (constraints.unique ? full({ seq: draw.seq * 60, random: () => draw.random() }) : full(draw)).slice(0, 5);
});
export const instant: Format = (constraints) => {
  const date = dates(constraints);
  return (draw) => date(draw).toISOString();
};

export const countryCode: Format = oneOf('US', 'GB', 'DE', 'FR', 'JP', 'BR', 'IN', 'CA');
export const currency: Format = oneOf('USD', 'EUR', 'GBP', 'JPY', 'CAD');
export const language: Format = oneOf('en', 'de', 'fr', 'es');
export const locale: Format = oneOf('en-US', 'en-GB', 'de-DE', 'fr-FR');
export const timeZone: Format = oneOf('America/New_York', 'Europe/London', 'Europe/Berlin', 'Asia/Tokyo');
export const mimeType: Format = oneOf('image/png', 'image/jpeg', 'application/pdf');
export const cron: Format = oneOf('0 * * * *', '30 2 * * *', '0 9 * * 1');
export const iban: Format = oneOf('GB82WEST12345698765432', 'DE89370400440532013000');

/** Forms that a field's name never suggests, but that a validator may ask for. */
export const uncommon: readonly Format[] = [
  // Mobile numbers of India, Britain, Egypt, Bangladesh, Vietnam, Nigeria, Pakistan, Brazil, China and Indonesia.
  ...['+9198', '98', '+4474', '010', '017', '09', '0803', '030', '119', '138', '0812'].map((start) => {
    const length = start === '0803' ? 7 : 8;
    return counted((n) => start + encode(n, DIGITS, length), 1e8, true);
  }),
  ...['SW1A 1AA', 'K1A 0B1', '40.7128,-74.0060', 'DEUTDEFF', 'USA', 'data:text/plain;base64,c2FtcGxl'].map((text) =>
    oneOf(text),
  ),
];
