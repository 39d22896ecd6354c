import { Clues } from './clues.ts';
import { type Constraints, type Generate, isNoValueError } from './constraints.ts';
import { ADULT_BIRTH, dates, days, LATER, type Period, SOON } from './dates.ts';
import { allowedValues, generatorFor } from './generator.ts';
import { says, wordsOf } from './names.ts';
import { type Format, oneOf, upper } from './text/format.ts';
import * as formats from './text/formats.ts';
import { formatsNamed, MEANINGS } from './text/meanings.ts';
import { acceptor, wantsEmail, written } from './text/strings.ts';

const { digits, hex, letters, token } = formats;

const COMMON: readonly Format[] = [
  ...[formats.word, formats.handle, formats.slug, formats.capitalWord, formats.title, formats.sentence, formats.code],
  ...formats.passwords,
  ...[10, 6, 5, 4, 3, 2, 1, 8, 9, 11, 12, 13, 14, 15, 16].map(digits),
  ...[2, 3, 4].flatMap((length) => [upper(letters(length)), letters(length)]),
  ...MEANINGS.flatMap(([, meant]) => meant),
  ...formats.uncommon,
  ...[formats.day, formats.instant, formats.base64, hex(40), hex(128), upper(formats.word)],
];

const PERIODS: readonly Period[] = [
  SOON,
  LATER,
  [-7, -1],
  ADULT_BIRTH,
  [60, 90],
  [400, 500],
  [-4000, -3000],
  [1, 1],
  [0, 0],
];

function textCandidates(constraints: Constraints, clues: Clues): Generate[] {
  const { patterns = [], minLength = 1, maxLength = Infinity } = constraints;
  const said = wordsOf(clues.text);
  const named = formatsNamed(constraints);
  const mentioned = MEANINGS.filter(([words]) => says(said, words)).flatMap(([, meant]) => meant);
  const accepts = acceptor(constraints);
  const inFormat = (format: Format, within = constraints): Generate[] => {
    const generate = written(format, within);
    if (!generate) return [];
    return [
      (draw) => {
        const value = generate(draw);
        return accepts(value) ? value : undefined;
      },
    ];
  };
  const rank = (format: Format) => Number(constraints.unique === true && format.narrow?.(constraints) === true);
  const each = (list: readonly Format[]) =>
    [...new Set(list)].sort((a, b) => rank(a) - rank(b)).flatMap((format) => inFormat(format));

  const patternSets = [...(clues.patterns.length > 1 ? [clues.patterns] : []), ...clues.patterns.map((one) => [one])];
  const matched = (within: Constraints) =>
    patternSets.map((set) => generatorFor({ ...within, patterns: [...patterns, ...set] }));
  const quoted = clues.strings.filter((string) => !string.includes(' '));

  if (named === formats.emails || [...patterns, ...clues.patterns].some(wantsEmail)) {
    const domains = quoted.filter((string) => /^[@.]?[\w-]+(\.[\w-]+)*$/.test(string) && string.includes('.'));
    const hosts = domains.map((domain) => (domain.startsWith('.') ? `example${domain}` : domain.replace('@', '')));
    return [
      ...each([...formats.emails, ...hosts.map(formats.emailAt), formats.name(() => 'ab')]),
      ...matched(constraints),
    ];
  }

  const lengths = [...clues.numbers.flatMap((n) => [n, n + 1, n - 1]), 20, 50, 200]
    .filter((n) => Number.isInteger(n) && n >= minLength && n <= Math.min(maxLength, 5000))
    .map((n) => ({ ...constraints, minLength: n, maxLength: n }));
  const sized = [
    ...named.slice(0, 1),
    formats.words,
    formats.passwords[0] as Format,
    digits(1),
    hex(1),
    upper(token(1)),
  ];
  const affixed = quoted.flatMap((string) => [
    formats.framed(string),
    formats.framed('', string),
    ...(/^[\w-]+(\.[\w-]+)+/.test(string) ? [formats.framed(`https://${string.replace(/\/$/, '')}/`)] : []),
  ]);
  return [
    ...each([...named, ...mentioned]),
    ...matched(constraints),
    ...(constraints.unique ? [] : each(quoted.map((string) => oneOf(string)))),
    ...each(COMMON),
    ...each(affixed),
    // A message may list the choices.
    ...each(
      [...new Set(clues.prose.match(/(?<=[:,|]\s?|\b(?:of|or|be|either) )[\w-]+/g))]
        .slice(0, 30)
        .map((word) => oneOf(word)),
    ),
    ...lengths.flatMap((within) => [...sized.flatMap((format) => inFormat(format, within)), ...matched(within)]),
    ...(constraints.unique
      ? each(clues.strings.map((string) => oneOf(string)))
      : each(clues.strings.filter((string) => string.includes(' ')).map((string) => oneOf(string)))),
  ];
}

function numberCandidates(constraints: Constraints, clues: Clues): Generate[] {
  const [min, max] = [Number(constraints.min ?? -Infinity), Number(constraints.max ?? Infinity)];
  const within = (low: number, high: number, scale?: number) =>
    generatorFor({
      ...constraints,
      min: Math.max(min, low),
      max: Math.min(max, high),
      scale: scale ?? constraints.scale,
    });
  const marks = clues.numbers.toSorted((a, b) => a - b);
  const singles = [...marks.flatMap((n) => [n, n + 1, n - 1, n * 2]), 1, 0, 2, 5, 10, 60, 100, 1000, 0.5, -1, min, max];
  const lengths = [10, 6, 5, 4, 3, 7, 8, 9, 11, 12, 13];
  return [
    within(min, max, 0),
    ...marks.slice(1).map((high, i) => within(marks[i] as number, high, 0)),
    // A unique field needs a range, so single values are its last resort.
    ...(constraints.unique ? lengths.map((length) => within(10 ** (length - 1), 10 ** length - 1, 0)) : []),
    ...[...new Set(singles)].filter(Number.isFinite).map((n) => within(n, n)),
    ...lengths.map((length) => within(10 ** (length - 1), 10 ** length - 1, 0)),
    within(2000, 2020, 0),
  ];
}

function candidatesByKind(constraints: Constraints, clues: Clues): Generate[] {
  if (constraints.values?.length) return allowedValues(constraints).map((value) => () => value);
  switch (constraints.kind) {
    case 'string':
      return textCandidates(constraints, clues);
    case 'integer':
    case 'number':
    case 'decimal':
    case 'bigint':
      return numberCandidates(constraints, clues);
    case 'boolean':
      return [() => true, () => false];
    case 'date':
      return PERIODS.map((period) => (draw) => dates(constraints, period)(draw));
    case 'day':
      return PERIODS.map((period) => (draw) => days(constraints, period)(draw));
    case 'bytes':
      return [...clues.numbers, 1, 32, 64]
        .filter((n) => Number.isInteger(n) && n > 0 && n <= 65_536)
        .map((n) => generatorFor({ ...constraints, minLength: n, maxLength: n }));
    default:
      return [];
  }
}

/**
 * Other ways to fill a field, likeliest first, for when a custom validator refuses what `generatorFor` gives. A
 * candidate returns `undefined` where it cannot meet the declared constraints.
 */
export function candidatesFor(constraints: Constraints, clues: Clues = new Clues()): Generate[] {
  return candidatesByKind(constraints, clues).map((generate) => {
    let impossible = false;
    return (draw) => {
      try {
        return impossible ? undefined : generate(draw);
      } catch (error) {
        if (!isNoValueError(error)) throw error;
        impossible = true;
        return undefined;
      }
    };
  });
}
