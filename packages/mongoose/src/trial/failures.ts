/** Validates a trial document as Mongoose would, but runs no hook that could have a side effect. */

import { isThenable, messageOf } from '@fixturesmith/core';
import type { Deriver } from '../derive/deriver.ts';
import { type Code, type Doc, isDocument, isMap, type Validator, type Values } from '../internals.ts';
import type { Demands } from '../needs/demands.ts';
import { hasCustomSetter, instanceOf } from '../shape/declared.ts';
import type { Location, Path } from '../shape/path.ts';
import { trialHooksOf } from './checks.ts';
import type { Steps } from './steps.ts';

export interface Failure {
  readonly path: Path;
  readonly at: Location;
  readonly message: string;
  /** `missing` is a required value; `lookup` is an async validator. */
  readonly cause: 'missing' | 'invalid' | 'lookup' | 'hook';
  /** The hook, or the validator of another path, that reported it. */
  readonly code?: Code;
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
}

const asynchronous = new WeakMap<Code, boolean>();

function isAsync(code: Code): boolean {
  if (!asynchronous.has(code))
    asynchronous.set(code, /^async\b|\bPromise\b|\.then\(|__awaiter|\.exec\(\)/.test(String(code)));
  return asynchronous.get(code) === true;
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
  return (path.type?.validators ?? []).some(({ validator: check, propsParameter }) => {
    if (typeof check !== 'function' || propsParameter || isAsync(check) || /\bthis\b/.test(String(check))) return false;
    try {
      const result = check.call(undefined, value);
      if (isThenable(result)) {
        asynchronous.set(check, true);
        abandon(result);
      }
      return result !== undefined && !result;
    } catch {
      return true;
    }
  });
}

class Inspection {
  readonly failures: Failure[] = [];
  isUntouched = true;
  private readonly root: Path;
  private readonly demands: Demands;
  private readonly doc: Doc;
  private readonly patience: Patience;
  private readonly reported = new Set<string>();

  constructor({ root, demands }: Deriver, doc: Doc, patience: Patience) {
    this.root = root.variantFor(doc as unknown as Values);
    this.demands = demands;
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
    const hooks = trialHooksOf(path.schema);
    const before = this.failures.length;
    for (const hook of hooks.validate) yield* this.hook(hook, path, doc, at);
    yield* this.fields(path, doc, at);
    for (const hook of hooks.save) if (this.failures.length === before) yield* this.hook(hook, path, doc, at);
  }

  private *fields(object: Path, owner: Doc, at: Location): Steps<void> {
    for (const [key, path] of object.fields) {
      if (this.isMissed(path, owner))
        this.failures.push({ path, at: [...at, key], message: 'A hook needs it.', cause: 'missing' });
      else if (path.form === 'nested') yield* this.fields(path, owner, [...at, key]);
      else if (path.type && (path.form !== 'value' || path.type.validators.length > 0)) {
        yield* this.value(path, owner.$__getValue(path.type.path), owner, [...at, key]);
      }
    }
  }

  /** Whether a hook that cannot be run is going to find the path empty. */
  private isMissed(path: Path, owner: Doc): boolean {
    const applies = this.demands
      .of(path)
      .filledWhen?.some((row) =>
        row.every(({ field, text, isEqual }) => (owner.$__getValue(field) === text) === isEqual),
      );
    return (
      applies === true &&
      [owner.$__getValue(path.local)].flat().every((value) => value === undefined || value === null || value === '')
    );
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
  ): Steps<Pick<Failure, 'cause' | 'message'> | undefined> {
    const { validator: check, type } = validator;
    const refusal = () => refusalOf(validator, at.join('.'), value);
    const cause = type === 'required' ? 'missing' : 'invalid';
    if (typeof check !== 'function') return String(value).search(check) < 0 ? { cause, message: refusal() } : undefined;
    const looksUp = this.patience.waits && this.patience.looksUp(at);
    if (isAsync(check) && !looksUp) return undefined;
    try {
      const result = validator.propsParameter
        ? check.call(owner, value, { ...validator, path: at.join('.'), value })
        : check.call(owner, value);
      this.collect('invalid', check);
      if (!isThenable(result)) return result === undefined || result ? undefined : { cause, message: refusal() };
      asynchronous.set(check, true);
      if (!looksUp) return void abandon(result);
      const message = yield Promise.resolve(result).then((ok) => (ok === false ? refusal() : undefined), messageOf);
      return typeof message === 'string' ? { cause: 'lookup', message } : undefined;
    } catch (error) {
      return { cause, message: messageOf(error) };
    }
  }

  private *hook(hook: Code, path: Path, doc: Doc, at: Location): Steps<void> {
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
    if (error) this.failures.push({ path, at, message: messageOf(error), cause: 'hook', code: hook });
  }
}

export function* inspect(deriver: Deriver, doc: Doc, patience: Patience): Steps<Trial> {
  const inspection = new Inspection(deriver, doc, patience);
  inspection.collect('invalid');
  yield* inspection.document(deriver.root, doc, []);
  return inspection;
}
