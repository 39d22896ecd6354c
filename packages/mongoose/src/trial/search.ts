import { hash32, isPlainObject, type SourceContext, seededRandom } from '@fixturesmith/core';
import { locate } from '../derive/dependent.ts';
import type { Deriver } from '../derive/deriver.ts';
import { isGivenAt, valueAt, withValue } from '../derive/draft.ts';
import { holdsAwaited } from '../derive/parents.ts';
import { type Doc, isDocument, type Values } from '../internals.ts';
import { dataOf } from '../plain.ts';
import { hasCustomSetter } from '../shape/declared.ts';
import type { Location, Path } from '../shape/path.ts';
import type { TrialDocuments } from './documents.ts';
import { type Failure, inspect, isPlainlyRefused, isThrown, type Trial } from './failures.ts';
import type { Lesson } from './lessons.ts';
import { type Move, REMOVE } from './moves.ts';
import { isAmount, parentsFor, valuesOfParents } from './relatives.ts';
import type { Steps } from './steps.ts';
import { Stored } from './stored.ts';
import { checkOutcome } from './verdict.ts';

/** A move that a path with a setter has needed, and whether it passed with a record's own seed. */
interface Habit {
  readonly move: Move;
  readonly at: Location;
  readonly failedAt: Location;
  readonly varies: boolean;
}

/** What the searches of one definition share. */
export interface Workshop {
  readonly deriver: Deriver;
  readonly habits: Map<Path, Habit>;
  /** Whether every record takes a number from the scope's seed, or only one that needs mending. */
  readonly alwaysDraws: boolean;
  lessonFor(failure: Failure): Lesson;
  documents(given: Values): TrialDocuments;
}

interface State extends Trial {
  readonly attrs: Values;
  doc(): Doc;
}

/** Two rules that undo each other's repairs are given up after this many turns. */
const TURNS = 4;

/** The seed that moves are chosen with, so that the test which happens to run first does not decide for the others. */
const CHOOSING_SEED = 1;

const hasSetter = (path: Path) => path.isVirtual || hasCustomSetter(path);

function keyOf({ at, cause, message }: Failure): string {
  return `${at.join('.')} ${cause === 'hook' ? message.replace(/[\d.-]+/g, '') : cause === 'missing'}`;
}

/** A subdocument that a default made is copied into the attributes first, so that the rest of it is kept. */
function changed({ attrs, doc }: State, at: Location, value: unknown): Values {
  const gap = at.slice(0, at.findIndex((_, i) => valueAt(attrs, at.slice(0, i + 1)) === undefined) + 1);
  const held = gap.length > 0 && gap.length < at.length ? doc().$__getValue(gap.join('.')) : undefined;
  const plain = isDocument(held) || Array.isArray(held) ? valueAt(dataOf(doc()), gap) : undefined;
  return withValue(plain ? withValue(attrs, gap, plain) : attrs, at, value) as Values;
}

function repeats(attrs: Values, at: Location): boolean {
  const value = valueAt(attrs, at);
  return (
    typeof value === 'string' &&
    Object.values(Object(valueAt(attrs, at.slice(0, -1)))).filter((other) => other === value).length > 1
  );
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
  private readonly documents: TrialDocuments;
  private readonly stored = new Stored();
  /** Candidates draw from this, so that the scope's own stream does not depend on how many were tried. */
  private seed: number | undefined;
  private readonly turns = new Map<string, number>();
  /** The other parents that have been asked for. */
  private readonly asked = new Set<string>();
  /** What the last round ended with. */
  private last: Values | undefined;

  constructor(workshop: Workshop, given: Values, context: SourceContext) {
    this.workshop = workshop;
    this.given = given;
    this.context = context;
    this.documents = workshop.documents(given);
    if (workshop.alwaysDraws) this.seed = context.random();
  }

  /** The attributes, with every failure mended that is ours to mend. */
  *repair(attrs: Values): Steps<Values> {
    let state = yield* this.attempt(this.last ? attrs : this.withHabits(attrs), this.last, () => true);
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
    this.last = state.attrs;
    // Changed attributes come back for another look, when their parents are there.
    if (state.attrs !== attrs) return state.attrs;
    if (state.failures.length > 0)
      checkOutcome(state.failures, this.given, this.workshop.deriver, this.workshop.lessonFor);
    else if (state.isUntouched) this.doc = state.doc();
    return attrs;
  }

  private ownSeed(at: Location, turn = 0): number {
    this.seed ??= this.context.random();
    return hash32(`${this.seed} ${at}${turn || ''}`);
  }

  /** A setter may be a slow hash, so it is not first given a value of the kind that was refused before. */
  private withHabits(start: Values): Values {
    let attrs = start;
    for (const [path, { move, at, failedAt, varies }] of this.workshop.habits) {
      if (this.isGiven(at) || valueAt(attrs, at) === undefined) continue;
      const draw = { seq: this.context.seq, random: seededRandom(varies ? this.ownSeed(failedAt) : CHOOSING_SEED) };
      const value = move.value(draw, (other) => valueAt(attrs, locate(other, path, at)));
      if (value !== undefined && value !== REMOVE) attrs = withValue(attrs, at, value) as Values;
    }
    return attrs;
  }

  private *attempt(attrs: Values, before: Values | undefined, looksUp: (at: Location) => boolean): Steps<State> {
    const { doc, isFresh } = this.documents.of(attrs, before);
    // Until every parent is stored, the database has nothing true to say.
    const asks = this.context.storing && !holdsAwaited(attrs);
    const { failures, isUntouched } = yield* inspect(this.workshop.deriver, doc(), {
      waits: this.context.async,
      looksUp: (at) => asks && looksUp(at),
      stored: asks ? this.stored : undefined,
    });
    if (!isUntouched) this.documents.touch();
    return { attrs, doc, failures, isUntouched: isUntouched && isFresh };
  }

  private *mend(failure: Failure, state: State, turn: number): Steps<State | undefined> {
    const { path, at, cause } = failure;
    if (this.isGiven(at) && !(path.isObject && isPlainObject(valueAt(this.given, at)))) return undefined;
    if (cause === 'missing' && valueAt(state.attrs, at) === undefined && path.key) {
      const value = this.workshop.deriver.value(path, this.context);
      if (value !== undefined) return yield* this.attempt(changed(state, at, value), state.attrs, () => false);
    }
    const lesson = this.workshop.lessonFor(failure);
    const choose = (moves: readonly Move[]) => this.choose(moves, failure, state, lesson);
    const known = lesson.remembered && turn === 1 ? yield* choose([lesson.remembered]) : undefined;
    if (known || lesson.isHopeless) return known;
    const isRemote = cause === 'lookup' || failure.isRemote === true;
    const early = isRemote && lesson.queries ? yield* this.askParents(failure, state, lesson) : undefined;
    const found = early ?? (yield* choose(lesson.moves.filter((move) => !move.givesUp)));
    if (found) return found;
    lesson.listen(failure, state.doc());
    const heard = yield* choose(lesson.overheard);
    const late = heard ?? (isRemote && !lesson.queries ? yield* this.askParents(failure, state, lesson) : undefined);
    const last = late ?? (yield* choose(lesson.moves.filter((move) => move.givesUp)));
    // A dry run that nothing satisfies is mistaken, or the hook needs a field from the user.
    if (!last && failure.fields && !isRemote && Object.keys(this.given).length === 0) lesson.isHopeless = true;
    return last;
  }

  /** Tries the values that the record's stored parents hold, and then a parent that is made to suit. */
  private *askParents(failure: Failure, state: State, lesson: Lesson): Steps<State | undefined> {
    const { deriver } = this.workshop;
    const parents = yield* this.stored.parentsOf(deriver.root, state.attrs, deriver.parents.registry);
    const found = yield* this.choose(valuesOfParents(failure, lesson, parents), failure, state, lesson);
    if (found) return found;
    const held = (path: Path) => valueAt(state.attrs, locate(path, failure.path, failure.at));
    for (const { at, label, helper, unlinked } of parentsFor(failure, lesson, parents, deriver, held)) {
      if (this.asked.has(label) || this.isGiven(at) || this.isOnPurpose(failure, lesson)) continue;
      this.asked.add(label);
      if (unlinked) this.stored.unlinked.set(at.join(), unlinked);
      return { ...state, attrs: changed(state, at, helper), failures: [] };
    }
    return undefined;
  }

  /** The user may be breaking a rule on purpose. Then gaps are filled, but nothing is bent to fit their value. */
  private isOnPurpose(failure: Failure, { named }: Lesson): boolean {
    const isGivenField = (other: Path) => this.isGiven(locate(other, failure.path, failure.at));
    return this.isGiven(failure.at) || (isThrown(failure) && named.some(isGivenField));
  }

  /** Makes the first move that mends the failure and breaks nothing else, or else the first that mends it. */
  private *choose(moves: readonly Move[], failure: Failure, state: State, lesson: Lesson): Steps<State | undefined> {
    const before = new Set(state.failures.map(keyOf));
    const isClean = (next: State | undefined) => next?.failures.every((one) => before.has(keyOf(one)));
    const attempt = (move: Move, seed: number) =>
      this.tryMove(move, seed, failure, state, this.isOnPurpose(failure, lesson));
    // A failure that was mended before, and is back, is a step in a circle.
    const isCircle = (next: State) =>
      next.failures.some((one) => !before.has(keyOf(one)) && this.turns.has(keyOf(one)));
    let best: [Move, State] | undefined;
    for (const move of moves) {
      const isKnown = move === lesson.remembered && hasSetter(move.path);
      const spared = isKnown ? yield* attempt(move, this.ownSeed(failure.at)) : undefined;
      if (isClean(spared)) return spared;
      const next = yield* attempt(move, CHOOSING_SEED);
      if (next && (isClean(next) || ((!best || (isCircle(best[1]) && !isCircle(next))) && !move.givesUp)))
        best = [move, next];
      if (isClean(next)) break;
    }
    if (!best || best[0].follows) return best?.[1];
    const [move, next] = best;
    const at = locate(move.path, failure.path, failure.at);
    lesson.remembered ??= move;
    // The record's own seed varies the value, where the validator allows, until it is not that of a neighbour.
    let chosen = next;
    for (let turn = 0; turn === 0 || (turn < TURNS && repeats(chosen.attrs, at)); turn++) {
      const varied = yield* attempt(move, this.ownSeed(failure.at, turn));
      if (varied && varied.failures.length <= next.failures.length) chosen = varied;
    }
    const { habits } = this.workshop;
    if (hasSetter(move.path) && failure.cause === 'invalid' && valueAt(state.attrs, at) !== undefined)
      habits.set(move.path, { move, at, failedAt: failure.at, varies: chosen !== next && !habits.has(move.path) });
    return chosen;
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
    if (isAmount(failure, move.path)) return undefined;
    if (this.isGiven(target) || ((move.fillsGap || (onlyGaps && !move.follows)) && held !== undefined))
      return undefined;
    const read = (other: Path) =>
      other.parent ? state.doc().$__getValue(locate(other, path, at).join('.')) : state.doc();
    try {
      const value = move.value({ seq: this.context.seq, random: seededRandom(seed) }, read);
      if (value === undefined || (value === REMOVE && held === undefined)) return undefined;
      const isLongShot =
        move.path === path && cause === 'invalid' && move !== this.workshop.lessonFor(failure).remembered;
      if (isLongShot && isPlainlyRefused(path, value)) return undefined;
      const attrs = changed(state, target, value === REMOVE ? undefined : value);
      const next = yield* this.attempt(attrs, state.attrs, (where) => cause === 'lookup' && where.join() === at.join());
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
