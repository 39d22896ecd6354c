import { type Constraints, type Draw, type Generate, SEQ_RANGE } from '../constraints.ts';
import { characters, encode, LETTERS, pick } from '../random.ts';
import { type Mark, serial } from './marks.ts';

/** A way to write a string. It gives nothing when the lengths leave it no room. */
export interface Format {
  (constraints: Constraints): Generate<string> | undefined;
  /** It has fewer values than `seq`, so a unique field takes it only when a validator insists. */
  narrow?(constraints: Constraints): boolean;
}

interface Frame {
  head?: string;
  tail?: string;
  /** Goes between the stem and the mark that makes it unique. */
  glue?: string;
  /** The first that leaves room for a whole word is taken, or else the last. */
  marks?: readonly Mark[];
  /** What lengthens a stem that is too short. */
  filler?: Generate<string>;
}

const WORD = 5;

/** Head, stem, unique mark and tail. Only the stem is cut or padded to fit. */
export function elastic(stem: Generate<string>, frame: Frame = {}): Format {
  const { head = '', tail = '', glue = '', marks = [serial] } = frame;
  const filler = frame.filler ?? ((draw) => characters(draw, LETTERS, 4));
  return ({ minLength = 0, maxLength = Infinity, unique }) => {
    const fixed = head.length + tail.length + (unique ? glue.length : 0);
    const fits = ({ shortest, longest }: Mark) => maxLength - longest >= Math.max(fixed + WORD, minLength - shortest);
    const mark = unique ? (marks.find(fits) ?? marks.at(-1)) : undefined;
    const [least, most] = [minLength - fixed - (mark?.shortest ?? 0), maxLength - fixed - (mark?.longest ?? 0)];
    if (most < 1) return undefined;
    return (draw) => {
      let text = stem(draw);
      while (text.length < least) text += filler(draw);
      // A cut must not end on a space, which a setter would trim, on punctuation, or inside a surrogate pair.
      if (text.length > most) text = text.slice(0, most).replace(/[^\p{L}\p{N}]$/u, 's');
      return mark ? head + text + glue + mark.write(draw.seq) + tail : head + text + tail;
    };
  };
}

/** Text that cannot be cut or padded. `nth` writes the unique value for a `seq`. */
export function rigid(any: Generate<string>, nth: (seq: number, draw: Draw) => string, narrow = false): Format {
  const format: Format = ({ unique }) => (unique ? (draw) => nth(draw.seq, draw) : any);
  format.narrow = () => narrow;
  return format;
}

/** One of a few words. */
export function oneOf(...words: readonly string[]): Format {
  const at = (n: number) => words[n % words.length] as string;
  return rigid((draw) => at(Math.floor(draw.random() * words.length)), at, true);
}

/** Characters of one alphabet: `usual` of them, or as near to that as the lengths allow. */
export function run(alphabet: string, usual: number, firstOf: string = alphabet): Format {
  const lengthIn = ({ minLength = 0, maxLength = Infinity }: Constraints) =>
    Math.min(maxLength, Math.max(minLength, usual));
  const format: Format = (constraints) => {
    const rest = lengthIn(constraints) - 1;
    if (!constraints.unique) return (draw) => pick(draw, firstOf) + characters(draw, alphabet, rest);
    return ({ seq }) => encode(Math.floor(seq / alphabet.length ** rest), firstOf, 1) + encode(seq, alphabet, rest);
  };
  format.narrow = (constraints) => firstOf.length * alphabet.length ** (lengthIn(constraints) - 1) < SEQ_RANGE;
  return format;
}

/** The same format in capitals. */
export function upper(format: Format): Format {
  return (constraints) => {
    const generate = format(constraints);
    return generate && ((draw) => generate(draw).toUpperCase());
  };
}
