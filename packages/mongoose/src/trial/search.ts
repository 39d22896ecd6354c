import { hash32, isPlainObject, type SourceContext, seededRandom } from '@fixturesmith/core';
import { locate } from '../derive/dependent.ts';
import type { Deriver } from '../derive/deriver.ts';
import { isGivenAt, valueAt, withValue } from '../derive/draft.ts';
import { isAwaited } from '../derive/parents.ts';
import { type Doc, isDocument, type Values } from '../internals.ts';
import { dataOf } from '../plain.ts';
import type { Location, Path } from '../shape/path.ts';
import { type Failure, inspect, isPlainlyRefused, isThrown, type Trial } from './failures.ts';
import type { Lesson } from './lessons.ts';
import { type Move, REMOVE } from './moves.ts';
import type { Steps } from './steps.ts';
import { checkOutcome } from './verdict.ts';

/** What the searches of one definition share. */
export interface Workshop {
  readonly deriver: Deriver;
  lessonFor(failure: Failure): Lesson;
  hydrate(attrs: Values, given: Values): Doc;
}

interface State extends Trial {
  readonly attrs: Values;
  readonly doc: Doc;
}

/** Two rules that undo each other's repairs are given up after this many turns. */
const TURNS = 4;

/** The seed that moves are chosen with, so that the test which happens to run first does not decide for the others. */
const CHOOSING_SEED = 1;

function keyOf({ at, cause, message }: Failure): string {
  return `${at.join('.')} ${cause === 'hook' ? message.replace(/[\d.-]+/g, '') : cause === 'missing'}`;
}

/** A subdocument that a default made is copied into the attributes first, so that the rest of it is kept. */
function changed({ attrs, doc }: State, at: Location, value: unknown): Values {
  const gap = at.slice(0, at.findIndex((_, i) => valueAt(attrs, at.slice(0, i + 1)) === undefined) + 1);
  const held = gap.length > 0 && gap.length < at.length ? doc.$__getValue(gap.join('.')) : undefined;
  const plain = isDocument(held) || Array.isArray(held) ? valueAt(dataOf(doc), gap) : undefined;
  return withValue(plain ? withValue(attrs, gap, plain) : attrs, at, value) as Values;
}

/**
 * One record's search for values that the application's own validators accept. It lasts while the engine makes the
 * parents that it asks for.
 */
export class Search {
  /** The document of the last trial, if it passed and can be used as it is. */
  doc: Doc | undefined;
  private readonly workshop: Workshop;
  private readonly given: Values;
  private readonly context: SourceContext;
  /** Candidates draw from this, so that the scope's own stream does not depend on how many were tried. */
  private readonly seed: number;
  private readonly turns = new Map<string, number>();

  constructor(workshop: Workshop, given: Values, context: SourceContext) {
    this.workshop = workshop;
    this.given = given;
    this.context = context;
    this.seed = context.random();
  }

  /** The attributes, with every failure mended that is ours to mend. */
  *repair(attrs: Values): Steps<Values> {
    let state = yield* this.attempt(attrs, () => true);
    const stuck = new Set<string>();
    for (;;) {
      const failure = state.failures.find((one) => !stuck.has(keyOf(one)));
      if (!failure) break;
      const turn = (this.turns.get(keyOf(failure)) ?? 0) + 1;
      this.turns.set(keyOf(failure), turn);
      const next = turn <= TURNS ? yield* this.mend(failure, state, turn) : undefined;
      if (next) state = next;
      else {
        stuck.add(keyOf(failure));
        this.turns.set(keyOf(failure), TURNS);
      }
    }
    // Changed attributes come back for another look, when their parents are there.
    if (state.attrs !== attrs) return state.attrs;
    if (state.failures.length > 0)
      checkOutcome(state.failures, this.given, this.workshop.deriver, this.workshop.lessonFor);
    else if (state.isUntouched) this.doc = state.doc;
    return attrs;
  }

  private *attempt(attrs: Values, looksUp: (at: Location) => boolean): Steps<State> {
    const doc = this.workshop.hydrate(attrs, this.given);
    const { failures, isUntouched } = yield* inspect(this.workshop.deriver, doc, {
      waits: this.context.async,
      looksUp: (at) => this.context.storing && looksUp(at) && ![valueAt(attrs, at)].flat(3).some(isAwaited),
    });
    return { attrs, doc, failures, isUntouched };
  }

  private *mend(failure: Failure, state: State, turn: number): Steps<State | undefined> {
    const { path, at, cause } = failure;
    if (this.isGiven(at) && !(path.isObject && isPlainObject(valueAt(this.given, at)))) return undefined;
    if (cause === 'missing' && valueAt(state.attrs, at) === undefined && path.key) {
      const value = this.workshop.deriver.value(path, this.context);
      if (value !== undefined) return yield* this.attempt(changed(state, at, value), () => false);
    }
    const lesson = this.workshop.lessonFor(failure);
    const choose = (moves: readonly Move[]) => this.choose(moves, failure, state, lesson);
    const known = lesson.remembered && turn === 1 ? yield* choose([lesson.remembered]) : undefined;
    const found = known ?? (yield* choose(lesson.moves.filter((move) => !move.givesUp)));
    if (found) return found;
    lesson.listen(failure, state.doc);
    return yield* choose([...lesson.overheard, ...lesson.moves.filter((move) => move.givesUp)]);
  }

  /** Makes the first move that mends the failure and breaks nothing else, or else the first that mends it. */
  private *choose(moves: readonly Move[], failure: Failure, state: State, lesson: Lesson): Steps<State | undefined> {
    const before = new Set(state.failures.map(keyOf));
    const isGivenField = (other: Path) => this.isGiven(locate(other, failure.path, failure.at));
    // The user may be breaking a rule on purpose. Then gaps are filled, but nothing is bent to fit their value.
    const onlyGaps = this.isGiven(failure.at) || (isThrown(failure) && lesson.named.some(isGivenField));
    let best: [Move, State] | undefined;
    for (const move of moves) {
      const next = yield* this.tryMove(move, CHOOSING_SEED, failure, state, onlyGaps);
      const isClean = next?.failures.every((one) => before.has(keyOf(one)));
      if (next && (isClean || (!best && !move.givesUp))) best = [move, next];
      if (isClean) break;
    }
    if (!best) return undefined;
    const [move, next] = best;
    lesson.remembered ??= move;
    // The record's own seed varies the value, where the validator allows.
    const varied = yield* this.tryMove(move, hash32(`${this.seed} ${failure.at}`), failure, state, onlyGaps);
    return varied && varied.failures.length <= next.failures.length ? varied : next;
  }

  private *tryMove(
    move: Move,
    seed: number,
    failure: Failure,
    state: State,
    onlyGaps: boolean,
  ): Steps<State | undefined> {
    const { path, at, cause } = failure;
    const target = locate(move.path, path, at);
    const held = valueAt(state.attrs, target);
    if (this.isGiven(target) || ((move.fillsGap || onlyGaps) && held !== undefined)) return undefined;
    const read = (other: Path) => state.doc.$__getValue(locate(other, path, at).join('.'));
    try {
      const value = move.value({ seq: this.context.seq, random: seededRandom(seed) }, read);
      if (value === undefined || (value === REMOVE && held === undefined)) return undefined;
      const isLongShot =
        move.path === path && cause === 'invalid' && move !== this.workshop.lessonFor(failure).remembered;
      if (isLongShot && isPlainlyRefused(path, value)) return undefined;
      const attrs = changed(state, target, value === REMOVE ? undefined : value);
      const next = yield* this.attempt(attrs, (where) => cause === 'lookup' && where.join() === at.join());
      return next.failures.some((one) => keyOf(one) === keyOf(failure)) ? undefined : next;
    } catch {
      // Another path has no value that fits, or a default threw on this candidate.
      return undefined;
    }
  }

  private isGiven(at: Location): boolean {
    return at.length > 0 && isGivenAt(this.given, at);
  }
}
