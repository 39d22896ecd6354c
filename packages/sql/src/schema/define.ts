import {
  cached,
  checkOptions,
  defineFromSource,
  defineLate,
  FixturesmithError,
  type OptionRules,
  type Source,
} from '@fixturesmith/core';
import { noteModel } from '../description.ts';
import type { Model } from '../model.ts';
import { tableOf } from '../store/table.ts';
import { sourceFor } from './source.ts';

/**
 * The options of a factory on a SQL table.
 *
 * @example
 * const options: SqlOptions = { fill: 'all', dependents: true };
 */
export interface SqlOptions {
  /** Which columns get a value: those that need one (the default), or nullable ones too. */
  fill?: 'required' | 'all';
  /** Also deletes the new rows that point at the scope's records, at any depth. */
  dependents?: boolean;
}

/**
 * The options of a factory on a model that can have hooks.
 *
 * @example
 * const options: ModelOptions = { hooks: false, dependents: true };
 */
export interface ModelOptions extends SqlOptions {
  /** `false` stores records without the model's save hooks. Validation still runs. */
  hooks?: boolean;
}

/** What an ORM can do beyond the others. */
export interface Abilities {
  readonly takesHooks?: boolean;
}

const FLAG = [(value: unknown) => typeof value === 'boolean', 'Use true or false.'] as const;

const RULES: OptionRules = {
  fill: [(value) => value === 'required' || value === 'all', "Use 'required' or 'all'."],
  dependents: FLAG,
};

function check(subject: string, options: ModelOptions, { takesHooks }: Abilities): void {
  const hasHooks = takesHooks || Object.hasOwn(Object(options), 'hooks');
  checkOptions(options, hasHooks ? { ...RULES, hooks: FLAG } : RULES, "{ fill: 'all' }", subject);
  if (takesHooks || options.hooks === undefined) return;
  throw new FixturesmithError(`${subject}: this client has no save hooks to skip.\nRemove the option "hooks".`);
}

const unhooked = new WeakMap<Model, Model>();

/** The same model, for a table of its own: the records of one batch are all written in one way. */
function withoutHooks(model: Model): Model {
  const writes: Pick<Model, 'hasHooks' | 'insert' | 'update'> = {
    hasHooks: () => false,
    insert: (write) => model.insert({ ...write, hooks: false }),
    update: (record, changes, key) => model.update(record, changes, key, false),
  };
  return cached(unhooked, model, () => Object.setPrototypeOf(writes, model));
}

function sourceOf(model: Model, { fill, dependents, hooks }: ModelOptions): Source {
  noteModel(model);
  const table = tableOf(hooks === false ? withoutHooks(model) : model);
  return sourceFor(model, { fillsAll: fill === 'all', dependents: dependents === true, table });
}

export function defineFromModel<D>(model: Model, options: ModelOptions = {}, abilities: Abilities = {}): D {
  check(`Factory "${model.name}"`, options, abilities);
  return defineFromSource(sourceOf(model, options));
}

/** For a client or a model that exists only at run time. `ask` is the user's function. Both run once in each scope. */
export function defineFromLate<D, T = unknown>(
  ask: () => T,
  modelOf: (found: T) => Model,
  options: ModelOptions = {},
  abilities: Abilities = {},
): D {
  check('A factory', options, abilities);
  const find = () => {
    const found = ask();
    // Core says what to do about a function that has nothing to return yet.
    return found === undefined || found === null ? found : modelOf(found);
  };
  return defineLate(find, (model) => sourceOf(model as Model, options));
}
