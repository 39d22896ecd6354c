/** Validates a trial document as Mongoose would, but runs no hook that could have a side effect. */

import { isThenable, messageOf } from '@fixturesmith/core';
import { isBug } from '../advice.ts';
import type { Deriver } from '../derive/deriver.ts';
import { type Code, type Doc, isDocument, isMap, type Validator, type Values } from '../internals.ts';
import { hasCustomSetter, instanceOf, isDeclared } from '../shape/declared.ts';
import { isAsync, noteAsync, usesThis } from '../shape/functions.ts';
import type { Location, Path } from '../shape/path.ts';
import { type TrialHook, trialHooksOf } from './checks.ts';
import { foresee } from './foresight.ts';
import type { Steps } from './steps.ts';
import type { Stored } from './stored.ts';

export interface Failure {
  readonly path: Path;
  readonly at: Location;
  readonly message: string;
  /** `missing` is a required value; `lookup` is an async validator. */
  readonly cause: 'missing' | 'invalid' | 'lookup' | 'hook';
  /** Whether the validator threw for a reason that no value can change. */
  readonly isCrash?: boolean;
  /** The hook, or the validator of another path, that reported it. */
  readonly code?: Code;
  /** The fields that decided it, where a dry run foresaw it. */
  readonly fields?: readonly Path[];
  /** Whether a stored record had a part in it. */
  readonly isRemote?: boolean;
}

/** Whether a hook threw, and so blamed no path but its whole document. */
export function isThrown({ path, cause }: Failure): boolean {
  return path.form === 'document' && (cause === 'hook' || !path.parent);
}

export interface Trial {
  readonly failures: readonly Failure[];
  /** Whether the document is as it was made, and so can be handed to the user. */
  readonly isUntouched: boolean;
}

export interface Patience {
  /** Whether a promise can be waited for. */
  readonly waits: boolean;
  /** Whether the async validators at a location are run. They often query the database. */
  looksUp(at: Location): boolean;
  /** What answers a hook's queries in a dry run, if anything may. */
  readonly stored: Stored | undefined;
}

/** Drops a promise that cannot be waited for. A query is left alone, since `then` would run it. */
function abandon(promise: PromiseLike<unknown>): void {
  if (!('exec' in promise)) promise.then(undefined, () => {});
}

function refusalOf(validator: Validator, path: string, value: unknown): string {
  const properties: Values = { ...validator, path, value };
  try {
    const text = String(typeof validator.message === 'function' ? validator.message(properties) : validator.message);
    return text.replace(/\{([A-Z]+)\}/g, (whole, name: string) => String(properties[name.toLowerCase()] ?? whole));
  } catch {
    return 'Validation failed.';
  }
}

/** Whether a validator that looks only at the value refuses it. This spares most candidates a whole document. */
export function isPlainlyRefused(path: Path, value: unknown): boolean {
  if (typeof value !== instanceOf(path).toLowerCase() || path.form !== 'value' || hasCustomSetter(path)) return false;
  return (path.type?.validators ?? []).some((validator) => {
    const { validator: check, propsParameter } = validator;
    if (typeof check !== 'function' || propsParameter || validator.type === 'required') return false;
    if (!isDeclared(validator) && (isAsync(check) || usesThis(check))) return false;
    try {
      const result = check.call(undefined, value);
      if (isThenable(result)) {
        noteAsync(check);
        abandon(result);
      }
      return result !== undefined && !result;
    } catch {
      return true;
    }
  });
}

/** A hook's message without the values that it quotes, so that it tells one rule from another. */
function ruleOf(error: unknown, doc: Doc): string {
  if (Object(error).name === 'SyntaxError') return 'It cannot be parsed.';
  const texts = Object.values(doc._doc).filter(
    (value): value is string => typeof value === 'string' && value.length > 2,
  );
  return texts.reduce((message, text) => message.replaceAll(text, ''), messageOf(error));
}

class Inspection {
  readonly failures: Failure[] = [];
  isUntouched = true;
  private readonly root: Path;
  private readonly deriver: Deriver;
  private readonly doc: Doc;
  private readonly patience: Patience;
  /** What the hooks that were not run would have assigned by now. */
  private readonly unsettled = new Set<Path>();
  private readonly reported = new Set<string>();

  constructor(deriver: Deriver, doc: Doc, patience: Patience) {
    this.root = deriver.root.variantFor(doc as unknown as Values);
    this.deriver = deriver;
    this.doc = doc;
    this.patience = patience;
  }

  /** Takes up what was passed to `invalidate`, which is also how Mongoose reports a value that it cannot cast. */
  collect(cause: Failure['cause'], code?: Code): void {
    for (const [name, { message }] of Object.entries(this.doc.$__.validationError?.errors ?? {})) {
      if (this.reported.has(name)) continue;
      this.reported.add(name);
      const path = this.root.find(name);
      this.failures.push({
        path: path ?? this.root,
        at: path ? name.split('.') : [],
        message,
        cause,
        ...(code && { code }),
      });
    }
  }

  *document(base: Path, doc: Doc, at: Location): Steps<void> {
    const path = base.variantFor(doc as unknown as Values);
    const hooks = trialHooksOf(path, this.deriver.demands.saves);
    const before = this.failures.length;
    for (const hook of hooks) if (hook.isBeforeValidation) yield* this.hook(hook, path, doc, at);
    yield* this.fields(path, doc, at);
    for (const hook of hooks)
      if (!hook.isBeforeValidation && this.failures.length === before) yield* this.hook(hook, path, doc, at);
  }

  private *fields(object: Path, owner: Doc, at: Location): Steps<void> {
    for (const [key, path] of object.fields) {
      if (path.form === 'nested') yield* this.fields(path, owner, [...at, key]);
      else if (path.type && (path.form !== 'value' || path.type.validators.length > 0)) {
        yield* this.value(path, owner.$__getValue(path.type.path), owner, [...at, key]);
      }
    }
  }

  private *value(path: Path, held: unknown, owner: Doc, at: Location): Steps<void> {
    const value = path.form === 'value' && isDocument(held) && !path.type?.schemaTypes ? held._id : held;
    for (const validator of path.type?.validators ?? []) {
      if (validator.type === 'unique' || (value === undefined && validator.type !== 'required')) continue;
      const failure = yield* this.validate(validator, value, owner, at);
      if (!failure) continue;
      this.failures.push({ path, at, ...failure });
      break;
    }
    if (path.form === 'document' && isDocument(value)) yield* this.document(path, value, at);
    if (path.form !== 'list' && path.form !== 'map') return;
    const items = isMap(value) || Array.isArray(value) ? [...value.entries()] : [];
    for (const [key, item] of items) yield* this.value(path.item, item, owner, [...at, String(key)]);
  }

  private *validate(
    validator: Validator,
    value: unknown,
    owner: Doc,
    at: Location,
  ): Steps<Pick<Failure, 'cause' | 'message' | 'isCrash'> | undefined> {
    const { validator: check, type } = validator;
    const refusal = () => refusalOf(validator, at.join('.'), value);
    const cause = type === 'required' ? 'missing' : 'invalid';
    if (typeof check !== 'function') return String(value).search(check) < 0 ? { cause, message: refusal() } : undefined;
    const looksUp = this.patience.waits && this.patience.looksUp(at);
    if (!looksUp && !isDeclared(validator) && isAsync(check)) return undefined;
    try {
      const result = validator.propsParameter
        ? check.call(owner, value, { ...validator, path: at.join('.'), value })
        : check.call(owner, value);
      this.collect('invalid', check);
      if (!isThenable(result)) return result === undefined || result ? undefined : { cause, message: refusal() };
      noteAsync(check);
      if (!looksUp) return void abandon(result);
      const message = yield Promise.resolve(result).then((ok) => (ok === false ? refusal() : undefined), messageOf);
      return typeof message === 'string' ? { cause: 'lookup', message } : undefined;
    } catch (error) {
      return { cause, message: messageOf(error), isCrash: isBug(error) };
    }
  }

  private *hook({ code, runs, judges, writes }: TrialHook, path: Path, doc: Doc, at: Location): Steps<void> {
    if (runs && (this.patience.waits || !isAsync(code))) return yield* this.runHook(code, path, doc, at);
    const { registry, own } = this.deriver.parents;
    const setting = { registry, model: own, isNew: true, isUnsettled: (field: Path) => this.unsettled.has(field) };
    const seen = judges ? yield* foresee(code, path, doc, setting, this.patience.stored) : undefined;
    const message = `A hook refuses ${seen?.rule}.`;
    if (seen?.gap)
      this.failures.push({
        path: seen.gap,
        at: [...at, ...seen.gap.local.split('.')],
        message,
        cause: 'missing',
        code,
      });
    else if (seen)
      this.failures.push({ path, at, message, cause: 'hook', code, fields: seen.fields, isRemote: seen.isRemote });
    for (const field of writes) this.unsettled.add(field);
  }

  private *runHook(hook: Code, path: Path, doc: Doc, at: Location): Steps<void> {
    this.isUntouched = false;
    let error: unknown;
    const refuse = (reason: unknown) => {
      error ??= reason;
    };
    try {
      const result = hook.call(doc, refuse);
      if (isThenable(result) && this.patience.waits) yield Promise.resolve(result).then(undefined, refuse);
      else if (isThenable(result)) abandon(result);
    } catch (thrown) {
      refuse(thrown);
    }
    this.collect('hook', hook);
    if (error) this.failures.push({ path, at, message: ruleOf(error, doc), cause: 'hook', code: hook });
  }
}

export function* inspect(deriver: Deriver, doc: Doc, patience: Patience): Steps<Trial> {
  const inspection = new Inspection(deriver, doc, patience);
  inspection.collect('invalid');
  yield* inspection.document(deriver.root, doc, []);
  return inspection;
}
