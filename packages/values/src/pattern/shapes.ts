import { type Constraints, SEQ_RANGE } from '../constraints.ts';
import { between, fixedRandom, pick, type Random } from '../random.ts';
import { type Layout, Layouts, PRINTABLE, type Slot } from './slots.ts';

/** A family of strings of one length. Different choices give strings that differ even when case is ignored. */
export interface Shape {
  slots: readonly Slot[];
  /** How many strings it has. */
  size: number;
  /** One that is known to be accepted. */
  example: string;
}

const TRIES = 400;
const ENOUGH = 48;

const derivations = new WeakMap<object, WeakMap<object, readonly string[]>>();

/** The same few classes of characters meet thousands of times in a search, so what comes of each meeting is kept. */
function derived(choices: readonly string[], other: object, make: () => readonly string[]): readonly string[] {
  const known = derivations.get(choices) ?? new WeakMap<object, readonly string[]>();
  const result = known.get(other) ?? make();
  derivations.set(choices, known.set(other, result));
  return result;
}

export function fill(slots: readonly Slot[], choose: (choices: readonly string[]) => string): string {
  const chosen = new Map<Slot, string>();
  for (const slot of slots) if (!chosen.has(slot)) chosen.set(slot, choose(slot.choices));
  return slots.map((slot) => chosen.get(slot)).join('');
}

/** Narrows the slots from `at` on to what a layout and its lookaheads allow. False if they cannot agree. */
function overlay(slots: readonly Slot[], at: number, layout: Layout, pattern: Layouts, random: Random): boolean {
  if (at + layout.slots.length > slots.length) return false;
  layout.slots.forEach(({ choices }, i) => {
    const slot = slots[at + i] as Slot;
    if (slot.choices !== choices)
      slot.choices = derived(slot.choices, choices, () => slot.choices.filter((char) => choices.includes(char)));
  });
  return layout.ahead.every(({ at: offset, node }) => {
    const room = slots.length - at - offset;
    let inner = pattern.lay(between(random, 0, room), random, node);
    if (inner.ends) inner = pattern.lay(room, random, node);
    return overlay(slots, at + offset, inner, pattern, random);
  });
}

/** Slots for a string of about this length: laid out by the first pattern, and narrowed by them all. */
function slotsFor(patterns: readonly Layouts[], length: number, random: Random): Slot[] | undefined {
  let slots: Slot[] | undefined;
  for (const pattern of patterns) {
    const layout = pattern.lay(slots?.length ?? length, random);
    const spare = Math.max(0, (slots?.length ?? length) - layout.slots.length);
    const at = layout.starts ? 0 : layout.ends ? spare : slots ? between(random, 0, spare) : 0;
    if (!slots) {
      const padding = Array.from({ length: layout.starts && layout.ends ? 0 : spare }, () => ({ choices: PRINTABLE }));
      slots = at ? [...padding, ...layout.slots] : [...layout.slots, ...padding];
    }
    if (!overlay(slots, at, layout, pattern, random)) return undefined;
  }
  return slots;
}

/** Keeps the most readable characters, one of each pair that differs only in case. */
function readable(choices: readonly string[], casing: Constraints['casing'], liked: RegExp): readonly string[] {
  const cased = choices.filter(
    (char) => !casing || char === (casing === 'lower' ? char.toLowerCase() : char.toUpperCase()),
  );
  const distinct = cased.filter((char) => char === char.toLowerCase() || !cased.includes(char.toLowerCase()));
  return (
    [liked, /[a-z\d]/i, /\S/].map((kind) => distinct.filter((char) => kind.test(char))).find((kept) => kept.length) ??
    distinct
  );
}

/** Shapes whose strings match every pattern. Every process finds the same ones. */
export function shapesOf(
  sources: readonly RegExp[],
  constraints: Constraints,
  accepts: (text: string) => boolean,
): Shape[] {
  const { minLength = 1, maxLength = Infinity, casing, unique } = constraints;
  const random = fixedRandom();
  const patterns = sources.map((source) => new Layouts(source));
  const shortest = Math.max(minLength, ...patterns.map(({ span }) => span[0]));
  const shapes: Shape[] = [];
  if (shortest > maxLength) return shapes;
  const likings = [/[a-z\d]/i, /[a-z]/i, /[1-9]/, /\S/];
  for (let attempt = 0; attempt < TRIES && shapes.length < (unique ? ENOUGH : 8); attempt++) {
    // Comfortable lengths come first. Later tries range wider, for lengths that only a lookahead states.
    const [low, high] = attempt % 2 === 0 ? [unique ? 10 : 6, 14] : [0, 8 + (attempt >> 2)];
    const from = Math.min(maxLength, Math.max(shortest, low));
    const length = between(random, from, Math.min(maxLength, Math.max(high, shortest + high - low)));
    const first = attempt % patterns.length;
    const slots = slotsFor([...patterns.slice(first), ...patterns.slice(0, first)], length, random);
    if (!slots || slots.length < minLength || slots.length > maxLength) continue;
    // When nothing is found with all letters and digits, a negative lookahead may be refusing some of them.
    const liked = shapes.length || attempt < TRIES / 4 ? (likings[0] as RegExp) : pick(random, likings);
    for (const slot of slots) slot.choices = derived(slot.choices, liked, () => readable(slot.choices, casing, liked));
    if (slots.some(({ choices }) => choices.length === 0)) continue;
    const example = fill(slots, (choices) => pick(random, choices));
    const size = [...new Set(slots)].reduce((product, { choices }) => product * choices.length, 1);
    if (!accepts(example)) continue;
    shapes.push({ slots, size, example });
    if (unique && size >= SEQ_RANGE) break;
  }
  return shapes;
}
