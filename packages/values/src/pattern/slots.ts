import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { ALPHANUMERIC, between, LETTERS, pick, type Random } from '../random.ts';

/** One position of a string, and the characters that may stand there. A backreference repeats the same object. */
export interface Slot {
  choices: readonly string[];
}

type Branching = AST.Pattern | AST.Group | AST.CapturingGroup | AST.LookaheadAssertion;
type Part = AST.Element | AST.Alternative | AST.Pattern;
type Span = readonly [least: number, most: number];

export const PRINTABLE: readonly string[] = [
  ...`${ALPHANUMERIC}${LETTERS.toUpperCase()}-_.!@#$%&*?+=/:,;^~|'"\`()[]{}<>\\ `,
];

const sum = (numbers: readonly number[]) => numbers.reduce((total, n) => total + n, 0);

const measured = new WeakMap<object, Span>();

function spanOf(part: Part | Branching): Span {
  const span = measured.get(part) ?? measure(part);
  measured.set(part, span);
  return span;
}

function measure(part: Part | Branching): Span {
  switch (part.type) {
    case 'Assertion':
      return [0, 0];
    case 'Backreference':
      return spanOf([part.resolved].flat()[0] as AST.CapturingGroup);
    case 'Quantifier': {
      const [least, most] = spanOf(part.element);
      return [least * part.min, most && part.max && most * part.max];
    }
    case 'Alternative': {
      const spans = part.elements.map(spanOf);
      return [sum(spans.map(([least]) => least)), sum(spans.map(([, most]) => most))];
    }
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup': {
      const spans = part.alternatives.map(spanOf);
      return [Math.min(...spans.map(([least]) => least)), Math.max(...spans.map(([, most]) => most))];
    }
    default:
      return [1, 1];
  }
}

/** One way through a pattern. */
export interface Layout {
  slots: Slot[];
  /** Whether it must sit at the start, or at the end, of the string. */
  starts: boolean;
  ends: boolean;
  /** What its lookaheads ask of the text from a position on. */
  ahead: { at: number; node: Branching }[];
}

/** Lays a regular expression out as rows of slots. Negative and backward assertions are left to a final test. */
export class Layouts {
  readonly span: Span;
  private readonly root: AST.Pattern;
  private readonly flags: string;
  private readonly classes = new Map<string, readonly string[]>();

  constructor({ source, flags }: RegExp) {
    const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    this.root = new RegExpParser().parsePattern(source, 0, source.length, mode);
    this.flags = flags.replace(/[gy]/g, '');
    this.span = spanOf(this.root);
  }

  /** A layout of the whole pattern, or of one of its lookaheads, as near to `length` as chance allows. */
  lay(length: number, random: Random, node: Branching = this.root): Layout {
    const layout: Layout = { slots: [], starts: false, ends: false, ahead: [] };
    const captured = new Map<unknown, Slot[]>();

    const branch = ({ alternatives }: Branching, want: number) => {
      const fitting = alternatives.filter((option) => spanOf(option)[0] <= want && want <= spanOf(option)[1]);
      row(pick(random, fitting.length ? fitting : alternatives).elements, want);
    };
    const row = (parts: readonly AST.Element[], want: number) => {
      const spans = parts.map(spanOf);
      const end = layout.slots.length + want;
      // What the parts after each one can take, summed from the end, since a row can be thousands long.
      const later: Span[] = [[0, 0]];
      for (const [least, most] of spans.toReversed()) {
        const [laterLeast, laterMost] = later.at(-1) as Span;
        later.push([laterLeast + least, laterMost + most]);
      }
      parts.forEach((part, i) => {
        const [least, most] = spans[i] as Span;
        const [laterLeast, laterMost] = later[parts.length - 1 - i] as Span;
        const left = end - layout.slots.length;
        const high = Math.max(least, Math.min(most, left - laterLeast));
        const low = Math.min(high, Math.max(least, left - laterMost));
        place(part, between(random, low, high));
      });
    };
    const place = (part: AST.Element, want: number) => {
      const at = layout.slots.length;
      if (part.type === 'Assertion') {
        if (part.kind === 'start') layout.starts = true;
        if (part.kind === 'end') layout.ends = true;
        if (part.kind === 'lookahead' && !part.negate) layout.ahead.push({ at, node: part });
      } else if (part.type === 'Backreference') {
        layout.slots.push(...[part.resolved].flat().flatMap((group) => captured.get(group) ?? []));
      } else if (part.type === 'Quantifier') {
        const [least, most] = spanOf(part.element);
        const fewest = Math.min(part.max, Math.max(part.min, want && Math.max(1, Math.ceil(want / (most || 1)))));
        const count = Math.max(
          fewest,
          Math.min(part.max, Math.floor(want / (least || 1)), between(random, 0, fewest + 1)),
        );
        row(Array(count).fill(part.element), want);
      } else if (part.type === 'Group' || part.type === 'CapturingGroup') {
        branch(part, want);
        captured.set(part, layout.slots.slice(at));
      } else {
        layout.slots.push({ choices: this.choicesOf(part) });
      }
    };

    branch(node, length);
    return layout;
  }

  /** Asks the engine itself which characters a class takes, so every escape and Unicode property works. */
  private choicesOf(part: AST.Element): readonly string[] {
    if (part.type === 'Character') {
      const char = String.fromCodePoint(part.value);
      return this.flags.includes('i') ? [...new Set([char, char.toLowerCase(), char.toUpperCase()])] : [char];
    }
    let choices = this.classes.get(part.raw);
    if (!choices) {
      const test = new RegExp(`^${part.raw}$`, this.flags);
      const found = PRINTABLE.filter((char) => test.test(char));
      const beyondAscii = found.length === 0;
      for (let point = 9; beyondAscii && point < 0x1fb00 && found.length < 40; point++) {
        if (test.test(String.fromCodePoint(point))) found.push(String.fromCodePoint(point));
      }
      choices = found;
      this.classes.set(part.raw, choices);
    }
    return choices;
  }
}
