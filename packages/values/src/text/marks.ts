/** What is added to a string to make it unique: `seq`, written so that no text before it can be taken for part of it. */

import { SEQ_RANGE } from '../constraints.ts';
import { ALPHANUMERIC, encode, LETTERS } from '../random.ts';

export interface Mark {
  readonly shortest: number;
  readonly longest: number;
  write(seq: number): string;
}

/** `n` in `width` symbols, each of which shifts the next, so that a small number is not a row of one symbol. */
function scrambled(n: number, symbols: ArrayLike<string>, width: number): string {
  let [text, rest, last] = ['', n, 0];
  for (let place = 0; place < width; place++) {
    last = (rest + last * 7 + 11 + place * 4) % symbols.length;
    text += symbols[last];
    rest = Math.floor(rest / symbols.length);
  }
  return text;
}

const widthIn = (symbols: ArrayLike<string>) => Math.ceil(Math.log(SEQ_RANGE) / Math.log(symbols.length));
const fixed = (length: number, write: Mark['write']): Mark => ({ shortest: length, longest: length, write });

const SYLLABLES = [...'bcdfjklmnrstvwy'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));
const MOST_SYLLABLES = widthIn(SYLLABLES);

export const serial: Mark = fixed(widthIn(ALPHANUMERIC), (seq) => encode(seq, ALPHANUMERIC, widthIn(ALPHANUMERIC)));
export const compact: Mark = fixed(widthIn(LETTERS), (seq) => scrambled(seq, LETTERS, widthIn(LETTERS)));
export const compactWord: Mark = fixed(compact.longest + 1, (seq) => ` ${compact.write(seq)}`);
export const ending: Mark = fixed(MOST_SYLLABLES * 2, (seq) => scrambled(seq, SYLLABLES, MOST_SYLLABLES));

/** A name that can be said, such as `Lomira`. The space before it lets it be as short as the number allows. */
export const surname: Mark = {
  shortest: 7,
  longest: MOST_SYLLABLES * 2 + 1,
  write(seq) {
    let count = 3;
    while (SYLLABLES.length ** count <= seq && count < MOST_SYLLABLES) count++;
    const word = scrambled(seq, SYLLABLES, count);
    return ` ${word.charAt(0).toUpperCase()}${word.slice(1)}`;
  },
};
