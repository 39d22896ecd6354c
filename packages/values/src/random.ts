import { hash32, seededRandom, tagOf } from '@fixturesmith/core';

export interface Random {
  random(): number;
}

export const DIGITS = '0123456789';
export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
export const ALPHANUMERIC: string = DIGITS + LETTERS;
export const HEX = '0123456789abcdef';

export function between(draw: Random, low: number, high: number): number {
  return low + Math.floor(draw.random() * (high - low + 1));
}

export function pick<T>(draw: Random, choices: ArrayLike<T>): T {
  return choices[Math.floor(draw.random() * choices.length)] as T;
}

export function characters(draw: Random, alphabet: string, length: number): string {
  let text = '';
  while (text.length < length) text += pick(draw, alphabet);
  return text;
}

/** The last `width` digits of `n` in the alphabet's base. The fixed width keeps it apart from any text before it. */
export function encode(n: number, alphabet: string, width: number): string {
  let text = '';
  for (let rest = n; text.length < width; rest = Math.floor(rest / alphabet.length)) {
    text = alphabet[rest % alphabet.length] + text;
  }
  return text;
}

/** A stream of its own for the value that replaces this one, so that the values of other fields stay as they are. */
export function drawAfter(value: unknown, seq = 0): Random & { readonly seq: number } {
  return { seq, random: seededRandom(hash32(String(tagOf(value) === 'Date' ? Number(value) : value))) };
}

/** The same numbers in every process, for choices that all workers must make alike (Park and Miller's generator). */
export function fixedRandom(): Random {
  let state = 20_240_229;
  return {
    random() {
      state = (state * 48_271) % 2_147_483_647;
      return state / 2_147_483_647;
    },
  };
}
