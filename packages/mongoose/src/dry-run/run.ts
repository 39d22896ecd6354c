import { cached } from '@fixturesmith/core';
import type { Syntax } from '@fixturesmith/values';
import type { Model, Registry, Values } from '../internals.ts';
import type { Path } from '../shape/path.ts';
import { type Closure, EXHAUSTED, Thrown, Unknown, unknownsIn, View } from './values.ts';

/** What a dry run is told of the document and its surroundings. */
export interface Setting {
  readonly model?: Model | undefined;
  readonly registry?: Registry;
  /** Without it, even `isNew` is unknown. */
  readonly isNew?: boolean;
  /** What a validator is given, and its path. */
  readonly value?: { readonly refused: unknown; readonly path: Path };
  /** Where there is no document yet: the value that a field is going to have, if that is known. */
  expected?(field: Path): { readonly value: unknown } | undefined;
  /** Whether the document does not show what the field will hold by the time of the hook. */
  isUnsettled?(field: Path): boolean;
  /** The stored data that a query finds, `null` for none, or `undefined` if that is not known. */
  find?(model: Model, filter: Values): Values | null | undefined;
}

/** The reason for the last branch that a run took. */
export interface Reason {
  readonly fields: readonly Path[];
  readonly isGuessed: boolean;
  /** Whether all that was guessed came from beyond the document. */
  readonly isRemote: boolean;
}

const MOST_STEPS = 20_000;

/** One way through a function, and what was seen on it. */
export class Run {
  readonly setting: Setting;
  /** The fields that were read, in order. */
  readonly reads: Path[] = [];
  /** Those that were computed with, though nothing had shown that they were there. */
  readonly reliances: Set<Path> = new Set();
  /** The fields that were assigned, and those that each was made from. */
  readonly writes: Map<Path, readonly Path[]> = new Map();
  /** The fields on which each property was looked up. */
  readonly members: Map<string, Path[]> = new Map();
  /** The properties of the document that were read, though its schema lacks them. */
  readonly extras: Set<string> = new Set();
  /** The pairs of known values that were compared, or taken one from the other. */
  readonly operands: [unknown, unknown][] = [];
  /** Whether the document went to code that cannot be read. */
  handsOver = false;
  queries = false;
  /** Whether it reads a property of what may be missing. */
  mayCrash = false;
  /** The functions that it made and has not called. */
  readonly uncalled: Set<Closure> = new Set();
  refusal: Reason | undefined;
  result: unknown;
  reason: Reason = { fields: [], isGuessed: false, isRemote: false };
  /** Whether the hook has called `next`, after which nothing that it does counts. */
  isOver = false;
  /** How many functions of the application deep it is. */
  depth = 0;
  private readonly choose: (site: Syntax) => boolean;
  private readonly guesses: Unknown[] = [];
  steps = 0;

  constructor(setting: Setting, choose: (site: Syntax) => boolean) {
    this.setting = setting;
    this.choose = choose;
  }

  step(): void {
    if (++this.steps > MOST_STEPS) throw EXHAUSTED;
  }

  /** Whether a value is truthy. An unknown one is guessed, once in a run. */
  truth(value: unknown, site: Syntax): boolean {
    const unknown = value instanceof View ? value.presence : value;
    if (!(unknown instanceof Unknown)) return Boolean(value);
    if (unknown.isObject) return true;
    this.guesses.push(unknown);
    unknown.truth ??= this.choose(site);
    if (unknown.proves?.when === unknown.truth) unknown.proves.value.truth ??= true;
    return unknown.truth;
  }

  /** Works out a condition, and notes what it rested on. */
  decide(condition: () => boolean, isOnlyIfTelling = false): boolean {
    const [reads, guesses] = [this.reads.length, this.guesses.length];
    const outcome = condition();
    const [fields, guessed] = [this.reads.slice(reads), this.guesses.slice(guesses)];
    if (!isOnlyIfTelling || fields.length + guessed.length > 0)
      this.reason = {
        fields,
        isGuessed: guessed.length > 0,
        isRemote: guessed.length > 0 && guessed.every(({ isRemote }) => isRemote),
      };
    return outcome;
  }

  /** Notes that these values are computed with. */
  use(...values: unknown[]): void {
    const unknowns = values.flatMap((value) => unknownsIn(value instanceof View ? value.presence : value));
    for (const { field, truth } of unknowns) {
      // A list is there even when it is empty.
      const isThere = truth === true || (field?.form === 'list' && field.type?.defaultValue !== undefined);
      if (field && !isThere) this.reliances.add(field);
    }
  }

  noteMember(key: string, field: Path): void {
    cached(this.members, key, () => []).push(field);
  }

  refuse(): void {
    if (!this.isOver) this.refusal ??= this.reason;
  }

  /** JavaScript itself would throw here, most likely for what was read last. */
  crash(): Thrown {
    this.reason = { fields: this.reads.slice(-1), isGuessed: false, isRemote: false };
    return new Thrown(true);
  }
}
