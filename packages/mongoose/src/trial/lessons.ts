import { cached } from '@fixturesmith/core';
import { Clues, importsOf, overhear } from '@fixturesmith/values';
import type { Deriver } from '../derive/deriver.ts';
import { type Code, type Doc, isModel, type Model, type Schema } from '../internals.ts';
import { checksOf, customSettersOf, isDeclared } from '../shape/declared.ts';
import { isAsync } from '../shape/functions.ts';
import { codeNamed } from '../shape/members.ts';
import { modelFor } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';
import { type Failure, isThrown } from './failures.ts';
import { type Move, movesFor, namedIn } from './moves.ts';
import { operandMoves } from './operands.ts';

/** These functions, and the methods and getters of the document that they use. */
function withCallees(functions: readonly Code[], schema: Schema): Code[] {
  const all = new Set(functions);
  for (const code of all)
    for (const name of new Clues([code]).names)
      for (const callee of codeNamed(schema, name, 'getters')) all.add(callee);
  return [...all];
}

/** What is known about one way for a path to fail. It is shared by all the records of a definition. */
export class Lesson {
  /** The other fields that the refusing code names. */
  readonly named: readonly Path[];
  readonly moves: readonly Move[];
  /** More moves, once the others have all failed. */
  overheard: readonly Move[] = [];
  /** The move that worked last time. */
  remembered: Move | undefined;
  isHopeless = false;
  private readonly deriver: Deriver;
  private readonly functions: readonly Code[];
  private wider: { readonly clues: Clues; readonly models: readonly Model[] } | undefined;
  private hasListened = false;

  constructor(failure: Failure, deriver: Deriver) {
    const { path, code, message } = failure;
    const { schema } = isThrown(failure) ? path : path.owner;
    this.functions = withCallees([...(code ? [code] : []), ...checksOf(path), ...customSettersOf(path)], schema);
    const templates =
      path.type?.validators
        .filter(({ type }) => type !== 'required')
        .flatMap((one) =>
          typeof one.validator !== 'function' ? [one.message, one.validator] : isDeclared(one) ? [] : [one.message],
        ) ?? [];
    // The refused value is cut out of the message, since it differs from one test to the next.
    const said = code ? '' : message.replace(/`[^`]*`|"[^"]*"|\S*[\d@]\S*/g, '');
    const clues = new Clues([...this.functions, ...templates, said]);
    this.deriver = deriver;
    this.named = failure.fields ?? namedIn(clues, path);
    this.moves = [
      ...movesFor(path, !isThrown(failure), clues, this.named, deriver),
      ...operandMoves(failure, this.named),
    ];
  }

  /** The clues in the code, and in the constants and helpers that it takes from its module. */
  get clues(): Clues {
    return this.widen().clues;
  }

  /** The models that the code refers to. */
  get models(): readonly Model[] {
    return this.widen().models;
  }

  /** Whether the code can be seen to ask the database. */
  get queries(): boolean {
    return (
      this.models.length > 0 || ['findById', 'findOne', 'exists', 'populate'].some((name) => this.clues.names.has(name))
    );
  }

  private widen(): NonNullable<Lesson['wider']> {
    if (!this.wider) {
      const imports = this.functions.flatMap((code) => importsOf(code));
      const clues = new Clues([...imports.filter((one) => !isModel(one)), ...this.functions]);
      const named = ['model', '$model', 'models'].some((name) => clues.names.has(name)) ? [...clues.names] : [];
      const models = [
        ...imports.filter(isModel),
        ...named.flatMap((name) => modelFor(name, this.deriver.parents.registry) ?? []),
      ];
      this.wider = { clues, models: [...new Set(models)] };
    }
    return this.wider;
  }

  /** Learns the patterns, lists and limits that the code keeps outside its own source. */
  listen(failure: Failure, doc: Doc): void {
    const { path, at, cause } = failure;
    if (this.hasListened) return;
    this.hasListened = true;
    const value = doc.$__getValue(at.join('.'));
    const checks = cause === 'invalid' ? checksOf(path).filter((check) => !isAsync(check)) : [];
    const heard = checks.flatMap((check) => overhear(() => check.call(doc, value), [value].flat()));
    this.overheard = [...(heard.length > 0 ? [new Clues(heard)] : []), this.clues]
      .flatMap((clues) =>
        movesFor(path, !isThrown(failure), clues, failure.fields ?? namedIn(clues, path), this.deriver),
      )
      .filter((move) => !move.givesUp);
  }
}

export function lessonsFor(deriver: Deriver): (failure: Failure) => Lesson {
  const byPath = new Map<Path, Map<unknown, Map<string, Lesson>>>();
  return (failure) => {
    const byCode = cached(byPath, failure.path, () => new Map());
    const byRule = cached(byCode, failure.code, () => new Map());
    return cached(byRule, failure.fields ? failure.message : '', () => new Lesson(failure, deriver));
  };
}
