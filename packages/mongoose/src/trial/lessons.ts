import { cached } from '@fixturesmith/core';
import { overhear } from '@fixturesmith/values';
import type { Deriver } from '../derive/deriver.ts';
import type { Doc } from '../internals.ts';
import { withCallees } from '../needs/code.ts';
import { checksOf, customSettersOf } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import { type Failure, isThrown } from './failures.ts';
import { type Move, movesFor, namedIn } from './moves.ts';

/** What is known about one way for a path to fail. It is shared by all the records of a definition. */
export class Lesson {
  /** The other fields that the refusing code names. */
  readonly named: readonly Path[];
  readonly moves: readonly Move[];
  /** More moves, once the others have all failed. */
  overheard: readonly Move[] = [];
  /** The move that worked last time. */
  remembered: Move | undefined;
  private readonly deriver: Deriver;
  private hasListened = false;

  constructor(failure: Failure, deriver: Deriver) {
    const { path, code, message } = failure;
    const { schema } = isThrown(failure) ? path : path.owner;
    const functions = [...(code ? [code] : []), ...checksOf(path), ...customSettersOf(path)];
    const templates =
      path.type?.validators
        .filter(({ type }) => type !== 'required')
        .flatMap(({ message, validator }) => (typeof validator === 'function' ? [message] : [message, validator])) ??
      [];
    // The refused value is cut out of the message, since it differs from one test to the next.
    const said = code ? '' : message.replace(/`[^`]*`|"[^"]*"|\S*[\d@]\S*/g, '');
    const text = [...functions.map((one) => withCallees(one, schema)), ...templates.map(String), said].join('\n');
    this.deriver = deriver;
    this.named = namedIn(text, path);
    this.moves = movesFor(path, !isThrown(failure), text, deriver);
  }

  /** Learns the patterns and lists that a validator keeps outside its own source.  */
  listen({ path, at, cause }: Failure, doc: Doc): void {
    if (this.hasListened || cause !== 'invalid') return;
    this.hasListened = true;
    const value = doc.$__getValue(at.join('.'));
    const heard = checksOf(path).map((check) => overhear(() => check.call(doc, value), [value].flat()));
    if (heard.some(Boolean))
      this.overheard = movesFor(path, true, heard.join('\n'), this.deriver).filter((move) => !move.givesUp);
  }
}

export function lessonsFor(deriver: Deriver): (failure: Failure) => Lesson {
  const byPath = new Map<Path, Map<unknown, Lesson>>();
  return (failure) => {
    const byCode = cached(byPath, failure.path, () => new Map());
    return cached(byCode, failure.code, () => new Lesson(failure, deriver));
  };
}
