import type { Json } from './objects.ts';

/** The choice that `name` is most likely a misspelling of. */
export function nearest(name: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const choice of choices) {
    const edits = distance(name.toLowerCase(), choice.toLowerCase());
    if (edits < least) [best, least] = [choice, edits];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  const width = b.length + 1;
  const table = new Uint32Array((a.length + 1) * width);
  const at = (i: number, j: number) => table[i * width + j] as number;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let edits = i + j;
      if (i > 0 && j > 0) {
        edits = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]));
        if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
          edits = Math.min(edits, at(i - 2, j - 2) + 1);
        }
      }
      table[i * width + j] = edits;
    }
  }
  return at(a.length, b.length);
}

/** The closing sentence for an unknown name: the nearest choice, or else all of them. */
export function suggest(name: string, choices: Iterable<string>, whenNone: string): string {
  const all = [...choices];
  const close = nearest(name, all);
  if (close !== undefined) return `Did you mean "${close}"?`;
  return all.length === 0 ? whenNone : `Use one of ${quoted(all)}.`;
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

export function uncapitalised(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** What a wrong argument is, without its contents. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof (value as PromiseLike<unknown>).then === 'function') return 'a promise';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** A row's key as a person reads it: `41`, or `7, 12` for a composite one. */
export function showKey(key: Json | undefined): string {
  if (key === undefined) return '(no key)';
  return typeof key === 'object' && key !== null ? Object.values(key).map(showKey).join(', ') : printable(String(key));
}

/** Spells out the characters with which a title or a key could move the cursor, or reverse the text after it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (mark) => {
    const escaped = JSON.stringify(mark).slice(1, -1);
    return escaped === mark ? `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}` : escaped;
  });
}
