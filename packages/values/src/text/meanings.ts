import type { Constraints } from '../constraints.ts';
import { isDateName } from '../dates.ts';
import { type Glossary, meaningOf } from '../names.ts';
import { type Format, oneOf } from './format.ts';
import * as formats from './formats.ts';

const PEOPLE = `user|person|people|customer|author|member|employee|student|teacher|contact|admin|patient|doctor|client
|owner|profile|account|guest|driver|staff|sender|recipient|holder|full|display`.replace('\n', '');

const list = (text: string) => text.split(/,\s+/);
const FIRST_NAMES = list(`Alice, Amara, Bruno, Carmen, Daniel, Elena, Farid, Grace, Hannah, Ingrid, Jonas, Keiko, Lucas,
  Maria, Nadia, Oscar, Priya, Rafael, Sofia, Tomas, Ursula, Victor, Wendy, Yusuf`);
const LAST_NAMES =
  list(`Adams, Bauer, Castillo, Dubois, Evans, Fischer, Garcia, Hughes, Ivanov, Jensen, Kowalski, Larsen,
  Moreau, Novak, Okafor, Patel, Quinn, Rossi, Silva, Tanaka, Varga, Walker, Young, Zimmer`);
const FULL_NAMES = FIRST_NAMES.flatMap((first) => LAST_NAMES.map((last) => `${first} ${last}`));
const COMPANIES = LAST_NAMES.flatMap((last) => [`${last} Group`, `${last} and Sons`]);
const STREETS = list('Oak Street, Mill Road, Lake Avenue, Park Lane').flatMap((street) =>
  [7, 18, 42, 105, 260, 584].map((number) => `${number} ${street}`),
);

const firstName = formats.name(formats.faked((faker) => faker.person.firstName(), FIRST_NAMES));
const lastName = formats.name(formats.faked((faker) => faker.person.lastName(), LAST_NAMES));
const fakedPhrase = (...args: Parameters<typeof formats.faked>) => formats.phrase(formats.faked(...args));
const fullName = fakedPhrase((faker) => `${faker.person.firstName()} ${faker.person.lastName()}`, FULL_NAMES);
const company = fakedPhrase((faker) => faker.company.name(), COMPANIES);
const city = fakedPhrase((faker) => faker.location.city(), list('Boston, Denver, Lisbon, Nairobi, Osaka, Toronto'));
const country = fakedPhrase((faker) => faker.location.country(), list('Brazil, Canada, France, India, Japan, Kenya'));
const state = fakedPhrase((faker) => faker.location.state(), list('Colorado, Georgia, Maine, Ohio, Oregon, Texas'));
const street = fakedPhrase((faker) => faker.location.streetAddress(), STREETS);
const numeral = (low: number, high: number) =>
  oneOf(...[0.2, 0.5, 0.7].map((at) => (low + at * (high - low)).toFixed(4)));

/** What words in a field's name, or in a validator's message, say about a string. */
export const MEANINGS: Glossary<readonly Format[]> = [
  ['e ?mail|mail|e ?mail (?:address|id)|emailaddress', formats.emails],
  ['password|passwd|pwd|pass|passphrase|password (?:confirm|confirmation)', formats.passwords],
  [
    '(?:image|img|photo|avatar|picture|pic|thumbnail|logo|icon|cover|banner|poster)(?: (?:url|uri|link|src))?',
    [...formats.images, ...formats.urls],
  ],
  ['url|uri|link|href|website|homepage|webhook|endpoint|origin', formats.urls],
  ['domain|host|hostname|fqdn|(?:domain|host) name', [formats.domain]],
  ['phone|mobile|tel|telephone|fax|cell|whatsapp|phonenumber|(?:phone|mobile|contact) (?:number|no)', formats.phones],
  ['ip|ipv|ip address', [formats.ipv4, formats.ipv6]],
  ['cidr|subnet|ip range|cidr block', [formats.cidr]],
  ['mac|mac address', [formats.mac]],
  ['wallet|(?:wallet|ethereum|eth|contract) address', [formats.wallet]],
  ['username|login|handle|nickname|subdomain|(?:screen|nick|login) name', [formats.handle]],
  ['firstname|fname|forename|(?:first|given|middle) name|name first', [firstName]],
  ['lastname|lname|surname|(?:last|family) name|name last', [lastName]],
  ['filename|file|attachment|(?:file|original) name', [formats.fileName]],
  ['company|employer|(?:company|organi[sz]ation|business) name', [company]],
  [`fullname|author|(?:${PEOPLE})s? name`, [fullName]],
  ['slug|permalink', [formats.slug]],
  ['uuid|guid', [formats.uuid]],
  ['mongo id|object id', [formats.hex(24)]],
  ['jwt', [formats.jwt]],
  ['city|town|city name', [city]],
  ['country code|iso|alpha', [formats.countryCode]],
  ['country|country name', [country, formats.countryCode]],
  ['province|region|address state|location state', [state]],
  ['zip|zipcode|postcode|postal|(?:zip|postal|post) code', [formats.digits(5)]],
  ['street|address|address line', [street]],
  ['lat|latitude', [numeral(-80, 80)]],
  ['lng|lon|longitude', [numeral(-170, 170)]],
  ['currency|currency code', [formats.currency]],
  ['language|lang|language code', [formats.language, formats.locale]],
  ['locale', [formats.locale, formats.language]],
  ['timezone|tz|time zone', [formats.timeZone]],
  ['mime|mimetype|(?:mime|content) type', [formats.mimeType]],
  ['colou?r|hex colou?r', [formats.color]],
  ['version|semver|sem ver', [formats.version]],
  ['cron|cron expression', [formats.cron]],
  ['iban', [formats.iban]],
  ['isbn|ean|barcode', [formats.isbn]],
  ['credit card|card number', [formats.card]],
  ['json', [formats.json]],
  ['path|route|pathname', [formats.path]],
  ['gender|sex', [oneOf('female', 'male')]],
  ['time', [formats.minute, formats.time]],
  ['year', [oneOf('2021', '2022', '2023', '2024')]],
  ['otp|pin|pincode|pin code|verification code', [formats.digits(6)]],
  ['price|amount|cost|total|quantity|count|age', [formats.digits(2)]],
  ['number|no|numeric', [formats.digits(10)]],
  ['hash|checksum|digest|sha|fingerprint|signature', [formats.hex(64)]],
  ['token|secret|salt|nonce|api key', [formats.hex(32)]],
  ['code|sku|reference|coupon', [formats.code]],
  // Such a string is often cast to an ObjectId later on.
  ['id', [formats.hex(24)]],
  ['key|type|kind|status|state|role|category|tag|provider|action|event|source', [formats.word]],
  [
    'description|desc|summary|bio|about|body|content|text|message|comment|note|reason|review|detail|excerpt|answer|question',
    [formats.sentence],
  ],
  ['name|title|subject|label|heading|headline|caption', [formats.title]],
];

/** The formats that a field's name suggests, best first. */
export function formatsNamed(constraints: Constraints): readonly Format[] {
  // With its owner in front, `userName` reads like a user's `name`.
  if (/(^|\.)user_?name$/i.test(constraints.name)) return [formats.handle];
  if (isDateName(constraints)) return [formats.day, formats.instant];
  return meaningOf(MEANINGS, constraints) ?? [];
}
