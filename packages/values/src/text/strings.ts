import { type Constraints, type Generate, NoValueError } from '../constraints.ts';
import { isNameOrTitle } from '../names.ts';
import { matching } from '../pattern/matching.ts';
import type { Format } from './format.ts';
import { capitalWord, emails, handle, passwords, token, urls, word, words } from './formats.ts';
import { formatsNamed } from './meanings.ts';

/** Whether a string meets the lengths and patterns. */
export function acceptor({
  minLength = 0,
  maxLength = Infinity,
  patterns = [],
}: Constraints): (text: string) => boolean {
  // `search` ignores the position that a global pattern remembers.
  return (text) => text.length >= minLength && text.length <= maxLength && patterns.every((p) => text.search(p) >= 0);
}

/** A format's strings in the field's case. They may still miss its patterns or lengths. */
export function written(format: Format, constraints: Constraints): Generate<string> | undefined {
  const generate = format(constraints);
  if (!generate || !constraints.casing) return generate;
  return constraints.casing === 'lower'
    ? (draw) => generate(draw).toLowerCase()
    : (draw) => generate(draw).toUpperCase();
}

/**
 * Whether a pattern is for email addresses. The popular ones take exponential time to refuse a long word, so
 * nothing but addresses is tried on them.
 */
export function wantsEmail({ source }: RegExp): boolean {
  return source.replace(/\[(?:\\.|[^\]\\])*\]/g, '').includes('@');
}

function formatsFor(constraints: Constraints): readonly Format[] {
  const { patterns = [], unique } = constraints;
  if (patterns.some(wantsEmail)) return emails;
  const suggested = formatsNamed(constraints);
  const named = suggested.filter((format) => !(unique && format.narrow?.(constraints)));
  if (patterns.length === 0) return [...named, suggested.length ? handle : words, token(6)];
  const linked = patterns.some(({ source }) => /http|www/.test(source)) ? urls : [];
  return [
    ...named,
    ...linked,
    word,
    handle,
    ...passwords.slice(0, 2),
    ...(isNameOrTitle(constraints) ? [capitalWord] : []),
  ];
}

export function strings(given: Constraints): Generate<string> {
  const { minLength = 0, maxLength = Infinity, patterns = [] } = given;
  if (minLength > maxLength)
    throw new NoValueError(`its least length, ${minLength}, is above its greatest, ${maxLength}`);
  if (maxLength === 0) return () => '';
  // An empty string counts as missing in most schemas.
  const constraints = { ...given, minLength: Math.max(1, minLength) };
  const accepts = acceptor(constraints);
  const generators = formatsFor(constraints).flatMap((format) => written(format, constraints) ?? []);
  let fromPattern: Generate<string> | undefined;
  return (draw) => {
    for (const generate of generators) {
      const text = generate(draw);
      if (accepts(text)) return text;
    }
    fromPattern ??= matching(patterns, constraints, accepts);
    return fromPattern(draw);
  };
}
