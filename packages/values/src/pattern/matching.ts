import { hash32 } from '@fixturesmith/core';
import { type Constraints, type Generate, NoValueError, SEQ_RANGE } from '../constraints.ts';
import { isNameOrTitle } from '../names.ts';
import { pick } from '../random.ts';
import { fill, type Shape, shapesOf } from './shapes.ts';

const RETRIES = 30;

function overlap(a: Shape, b: Shape): boolean {
  const folded = (shape: Shape, i: number) => shape.slots[i]?.choices.map((char) => char.toLowerCase()) ?? [];
  return (
    a.slots.length === b.slots.length && a.slots.every((_, i) => folded(a, i).some((c) => folded(b, i).includes(c)))
  );
}

/** Numbers the strings of shapes that share none, so that different numbers give different strings. */
function numbering(shapes: readonly Shape[], isName: boolean): (n: number) => string {
  const kept: Shape[] = [];
  let total = 0;
  for (const shape of shapes.toSorted((a, b) => Math.min(b.size, SEQ_RANGE) - Math.min(a.size, SEQ_RANGE))) {
    if (total >= SEQ_RANGE || kept.some((other) => overlap(shape, other))) continue;
    kept.push(shape);
    total += shape.size;
  }
  return (n) => {
    let rest = n % total;
    let shape = kept[0] as Shape;
    for (let i = 1; rest >= shape.size; shape = kept[i++] as Shape) rest -= shape.size;
    let shift = 0;
    return fill(shape.slots, (choices) => {
      const at = (rest + shift) % choices.length;
      // In a name, each letter shifts the next, so that a small number is not a row of one letter.
      if (isName) shift = hash32(`${shift} ${at}`);
      const char = choices[at] as string;
      rest = Math.floor(rest / choices.length);
      return char;
    });
  };
}

/** Strings written from the patterns themselves, for when no plausible format matches them. */
export function matching(
  patterns: readonly RegExp[],
  constraints: Constraints,
  accepts: (text: string) => boolean,
): Generate<string> {
  const shapes = shapesOf(patterns, constraints, accepts);
  if (shapes.length === 0)
    throw new NoValueError(`no string of an allowed length was found for ${patterns.join(' and ')}`, false);
  const nth = constraints.unique ? numbering(shapes, isNameOrTitle(constraints)) : undefined;
  return (draw) => {
    // A negative lookahead can refuse a string of a good shape. Its replacement is numbered past every `seq`.
    for (let retry = 0; retry < RETRIES; retry++) {
      const text = nth
        ? nth(draw.seq + retry * (SEQ_RANGE + 1_234_567_891))
        : fill(pick(draw, shapes).slots, (choices) => pick(draw, choices));
      if (accepts(text)) return text;
    }
    return pick(draw, shapes).example;
  };
}
