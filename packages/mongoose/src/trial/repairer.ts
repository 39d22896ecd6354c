import { isPlainObject, seededRandom } from '@fixturesmith/core';
import { type Draw, overhear } from '@fixturesmith/values';
import { locate } from '../derive/dependent.ts';
import { type Deriver, noValue } from '../derive/deriver.ts';
import { isGivenAt, valueAt, withValue } from '../derive/draft.ts';
import { isAwaited } from '../derive/parents.ts';
import { assignedTo, withCallees } from '../needs/code.ts';
import { checksOf } from '../shape/declared.ts';
import { hooksOf } from '../shape/hooks.ts';
import type { Doc, Values } from '../shape/internals.ts';
import type { Location, Path } from '../shape/path.ts';
import { type Failure, inspect, type Trial } from './failures.ts';
import { locationOf, type Move, movesFor, namedIn, REMOVE } from './moves.ts';
import type { Steps } from './steps.ts';

/** One record's search for valid values. It lasts while the engine makes the parents that the search asks for. */
export interface Search {
  readonly given: Values;
  readonly context: Draw & { readonly async: boolean; readonly storing: boolean };
  /** Candidates draw from this, so that the scope's own stream does not depend on how many were tried. */
  readonly seed: number;
  /** How often each failure has been worked on. */
  readonly attempts: Map<string, number>;
}

interface State extends Trial {
  readonly attrs: Values;
  readonly doc: Doc;
}

/** What is known about one way for a path to fail. */
interface Lesson {
  readonly text: string;
  moves: readonly Move[];
  /** The move that worked last time. */
  remembered?: Move;
  hasListened?: boolean;
}

/** Two rules that undo each other's repairs are given up after this many turns. */
const ATTEMPTS = 4;

const keyOf = ({ at, cause, message }: Failure) =>
  `${at.join('.')} ${cause === 'hook' ? message.replace(/[\d.-]+/g, '') : cause === 'missing'}`;
const holdsAwaited = (value: unknown) => [value].flat(3).some(isAwaited);

/** Finds values that the application's own validators accept, by trying them, and remembers what worked. */
export class Repairer {
  private readonly deriver: Deriver;
  private readonly hydrate: (attrs: Values, given: Values) => Doc;
  private readonly lessons = new Map<Path, Map<unknown, Lesson>>();

  constructor(deriver: Deriver, hydrate: (attrs: Values, given: Values) => Doc) {
    this.deriver = deriver;
    this.hydrate = hydrate;
  }

  /** The attributes with every failure mended that is ours to mend, and their document if it can be used as it is. */
  *repair(attrs: Values, search: Search): Steps<{ attrs: Values; doc?: Doc }> {
    let state = yield* this.attempt(attrs, search, () => true);
    const stuck = new Set<string>();
    for (;;) {
      const failure = state.failures.find((one) => !stuck.has(keyOf(one)));
      if (!failure) break;
      const attempts = (search.attempts.get(keyOf(failure)) ?? 0) + 1;
      search.attempts.set(keyOf(failure), attempts);
      const next = attempts <= ATTEMPTS ? yield* this.mend(failure, state, search) : undefined;
      if (next) state = next;
      else stuck.add(keyOf(failure));
    }
    // Changed attributes come back for another look, when their parents are there.
    if (state.attrs !== attrs) return { attrs: state.attrs };
    this.report(state.failures, search);
    return state.isUntouched && state.failures.length === 0 ? state : { attrs };
  }

  private *attempt(attrs: Values, { given, context }: Search, looksUp: (at: Location) => boolean): Steps<State> {
    const doc = this.hydrate(attrs, given);
    const { failures, isUntouched } = yield* inspect(this.deriver.root, doc, {
      waits: context.async,
      looksUp: (at) => context.storing && looksUp(at) && !holdsAwaited(valueAt(attrs, at)),
    });
    return { attrs, doc, failures, isUntouched };
  }

  private lessonFor({ path, cause, code, message }: Failure): Lesson {
    const lessons = this.lessons.get(path) ?? new Map<unknown, Lesson>();
    let lesson = lessons.get(code);
    if (!lesson) {
      const schema = (cause === 'hook' && path.form === 'document' ? path : path.owner).schema;
      const sources = [...(code ? [code] : []), ...checksOf(path)].map((one) => withCallees(one, schema));
      const said =
        path.type?.validators.filter(({ type }) => type !== 'required').map((one) => String(one.message)) ?? [];
      // A message that quotes the refused value would differ from one test to the next.
      const text = [
        ...sources,
        ...said,
        code ? '' : message.replace(/`[^`]*`|"[^"]*"/g, '').replace(/\S*[\d@]\S*/g, ''),
      ].join('\n');
      lesson = { text, moves: movesFor(path, !isThrown({ path, cause }), text, this.deriver) };
      this.lessons.set(path, lessons.set(code, lesson));
    }
    return lesson;
  }

  private *mend(failure: Failure, state: State, search: Search): Steps<State | undefined> {
    const { path, at, cause } = failure;
    const { given, context } = search;
    const isGiven = at.length > 0 && isGivenAt(given, at);
    if (isGiven && !(path.isObject && isPlainObject(valueAt(given, at)))) return undefined;
    if (cause === 'missing' && valueAt(state.attrs, at) === undefined && path.key) {
      const value = this.deriver.value(path, context);
      if (value !== undefined) return yield* this.attempt(this.changed(state, at, value), search, () => false);
    }

    const lesson = this.lessonFor(failure);
    // The user may be breaking a rule on purpose. Then gaps are filled, but nothing is bent to fit their value.
    const isCautious = isGiven || (isThrown(failure) && this.involvesGiven(failure, given));
    const salt = [...at.join()].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) | 0, search.seed);
    const before = new Set(state.failures.map(keyOf));
    const self = this;

    function* tryMove(move: Move, seed: number): Steps<State | undefined> {
      const target = locationOf(move, path, at);
      const held = valueAt(state.attrs, target);
      if (isGivenAt(given, target) || ((move.fillsGap || isCautious) && held !== undefined)) return undefined;
      const read = (other: Path) => state.doc.$__getValue(locate(other, path, at).join('.'));
      const value = move.value({ seq: context.seq, random: seededRandom(seed) }, read);
      if (value === undefined || (value === REMOVE && held === undefined)) return undefined;
      const attrs = self.changed(state, target, value === REMOVE ? undefined : value);
      try {
        const next = yield* self.attempt(attrs, search, (where) => cause === 'lookup' && where.join() === at.join());
        return next.failures.some((one) => keyOf(one) === keyOf(failure)) ? undefined : next;
      } catch {
        // A setter or a default threw on this candidate.
        return undefined;
      }
    }
    // Moves are chosen with a seed that is the same for every record, so that the test which happens to run first
    // does not decide the data of the others. The record's own seed then varies the value, if it can.
    function* choose(moves: readonly Move[]): Steps<State | undefined> {
      let fallback: [Move, State] | undefined;
      for (const move of moves) {
        const next = yield* tryMove(move, 1);
        const isClean = next?.failures.every((one) => before.has(keyOf(one)));
        if (next && (isClean || !fallback)) fallback = [move, next];
        if (isClean) break;
      }
      if (!fallback) return undefined;
      const [move, next] = fallback;
      if (move.path === path || lesson.remembered === undefined) lesson.remembered = move;
      const varied = yield* tryMove(move, salt);
      return varied && varied.failures.length <= next.failures.length ? varied : next;
    }

    const isFirst = search.attempts.get(keyOf(failure)) === 1;
    const known = lesson.remembered && isFirst ? yield* choose([lesson.remembered]) : undefined;
    const found = known ?? (yield* choose(lesson.moves));
    return found ?? (this.listen(lesson, failure, state) ? yield* choose(lesson.moves) : undefined);
  }

  /** A default that holds the location is copied into the attributes first, so that the rest of it is kept. */
  private changed({ attrs, doc }: State, at: Location, value: unknown): Values {
    const depth = at.findIndex((_, i) => valueAt(attrs, at.slice(0, i + 1)) === undefined) + 1;
    const held = depth > 0 && depth < at.length ? doc.$__getValue(at.slice(0, depth).join('.')) : undefined;
    const plain = (held as Partial<Doc> | undefined)?.toObject?.({
      flattenMaps: true,
      transform: false,
      virtuals: false,
    });
    return withValue(plain ? withValue(attrs, at.slice(0, depth), plain) : attrs, at, value) as Values;
  }

  /** Learns the patterns and lists that a validator keeps outside its own source. True if there are new moves. */
  private listen(lesson: Lesson, { path, at, cause }: Failure, { doc }: State): boolean {
    if (lesson.hasListened || cause !== 'invalid') return false;
    lesson.hasListened = true;
    const value = doc.$__getValue(at.join('.'));
    const heard = checksOf(path)
      .map((check) => overhear(() => check.call(doc, value), [value].flat()))
      .join('');
    if (!heard) return false;
    lesson.moves = [...lesson.moves, ...movesFor(path, true, heard, this.deriver)];
    return true;
  }

  private involvesGiven(failure: Failure, given: Values): boolean {
    const named = namedIn(this.lessonFor(failure).text, failure.path);
    return named.some((other) => isGivenAt(given, locate(other, failure.path, failure.at)));
  }

  /** Throws for a failure that is certain and is not the user's doing. The rest are left for Mongoose to judge. */
  private report(failures: readonly Failure[], { given }: Search): void {
    const { root, subject } = this.deriver;
    const setsIndirectly = Object.keys(given).some(
      (key) => root.fields.get(key)?.type === undefined && root.fields.get(key)?.form !== 'nested',
    );
    if (setsIndirectly || root.schema.options.validateBeforeSave === false) return;
    if (failures.some(({ at }) => at.length > 0 && isGivenAt(given, at))) return;
    const certain = failures.find((failure) => {
      if (failure.cause === 'hook' || this.involvesGiven(failure, given)) return false;
      const { path } = failure;
      const { schema } = path.owner;
      const hooks = hooksOf(schema, 'pre', 'validate').map((hook) => withCallees(hook, schema));
      const involved = [path, ...namedIn(this.lessonFor(failure).text, path)];
      return !hooks.some((text) => involved.some(({ local }) => assignedTo(text, local) !== undefined));
    });
    if (certain) throw noValue(subject, certain.at.join('.'), certain.message);
  }
}

/** Whether a hook threw, and so blamed no path but its whole document. */
function isThrown({ path, cause }: Pick<Failure, 'path' | 'cause'>): boolean {
  return path.form === 'document' && (cause === 'hook' || !path.parent);
}
