import type { Constraints } from './constraints.ts';

/** `'billingAddress.zip_code2'` becomes `'billing address zip code'`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z]{2})/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

export function isNameOrTitle({ name }: Constraints): boolean {
  return /(name|title)$/i.test(name);
}

/** Rows of whole words, as alternatives of a regular expression, and what they mean. The first match wins. */
export type Glossary<T> = readonly (readonly [words: string, meaning: T])[];

const compiled = new Map<string, { last: RegExp; anywhere: RegExp }>();

function patternsOf(words: string): { last: RegExp; anywhere: RegExp } {
  const patterns = compiled.get(words) ?? {
    last: new RegExp(`\\b(?:${words})s?$`),
    anywhere: new RegExp(`\\b(?:${words})\\b`),
  };
  compiled.set(words, patterns);
  return patterns;
}

/** Whether a text, as `wordsOf` gives it, has one of a row's words. */
export function says(text: string, words: string): boolean {
  return patternsOf(words).anywhere.test(text);
}

/**
 * What a field's name means. Its last word says the most (`emailSubject` is a subject), so that is tried first,
 * with the owner and the path before it; then any word of the field's own name.
 */
export function meaningOf<T>(glossary: Glossary<T>, { name, owner = '' }: Constraints): T | undefined {
  const path = wordsOf(`${owner} ${name}`);
  const own = wordsOf(name.slice(name.lastIndexOf('.') + 1));
  const row =
    glossary.find(([words]) => patternsOf(words).last.test(path)) ?? glossary.find(([words]) => says(own, words));
  return row?.[1];
}
