import {
  checkOptions,
  type Definition,
  defineFromSource,
  defineLate,
  definitionsOf,
  FixturesmithError,
  type None,
} from '@fixturesmith/core';
import type { InferSchemaType } from 'mongoose';
import { checkLibrary, isModel, isSchema, type Schema } from './internals.ts';
import { EXAMPLE, MODEL_OPTIONS, type ModelOptions, SCHEMA_OPTIONS, type SchemaOptions } from './options.ts';
import { modelSource, schemaSource } from './source.ts';
import type { AnyModel, AnySchema, AttrsFrom, DocumentOf, InputFrom, ModelAttrs, ModelInput } from './types.ts';

type ModelDefinition<M extends AnyModel> = Definition<
  ModelAttrs<M>,
  DocumentOf<M>,
  DocumentOf<M>,
  None,
  never,
  ModelInput<M>
>;

/** The definition of a model, or of a function that returns one. */
type DefinitionOf<Entry> = Entry extends AnyModel
  ? ModelDefinition<Entry>
  : Entry extends () => (infer M extends AnyModel) | null | undefined
    ? ModelDefinition<M>
    : never;

function define(given: unknown, options: ModelOptions, subject: string): unknown {
  const sourceOf = (model: unknown, what: string) => {
    if (isModel(model)) return modelSource(model, options);
    const fix = isSchema(model)
      ? 'For a schema, use fromSchema.'
      : 'Pass what mongoose.model() returns. If it is undefined here, look for a circular import, or pass () => Model.';
    throw new FixturesmithError(`${what} is not a Mongoose model.\n${fix}`);
  };
  // A model is itself a function, and so is a class that a model is only made from.
  const isLate = typeof given === 'function' && !isModel(given) && !/^class\b/.test(String(given));
  return isLate
    ? defineLate(given as () => unknown, (found) => sourceOf(found, 'what its function returned'))
    : defineFromSource(sourceOf(given, subject));
}

/**
 * A definition whose records are valid documents of the model, with no field written by hand. `build` returns an
 * unsaved document. `create` saves one, after the parents that its required `ref`s point at. For a model that
 * exists only at run time, pass a function that returns it: it is asked again in each scope.
 *
 * @example
 * const user = fromModel(User).trait('admin', { role: 'admin' });
 */
export function fromModel<M extends AnyModel>(
  model: M | (() => M | null | undefined),
  options: ModelOptions = {},
): Definition<ModelAttrs<M>, DocumentOf<M>, DocumentOf<M>, None, never, ModelInput<M>> {
  checkOptions(options, MODEL_OPTIONS, EXAMPLE, 'fromModel');
  return define(model, options, 'fromModel: its first argument') as never;
}

/**
 * A set with a definition for each model, under its name with the first letter in lower case. The options apply to
 * all. A schema is read when it is first used, and an entry may be a function that returns its model.
 *
 * @example
 * const all = fromModels({ User, Team });
 * const factories = { ...all, user: all.user.trait('admin', { role: 'admin' }) };
 */
export function fromModels<Models extends Record<keyof Models, { readonly modelName: string } | (() => unknown)>>(
  models: Models,
  options: ModelOptions = {},
): { [Name in keyof Models & string as Uncapitalize<Name>]: DefinitionOf<Models[Name]> } {
  checkOptions(options, MODEL_OPTIONS, EXAMPLE, 'fromModels');
  return definitionsOf<unknown>(models, (entry, name) =>
    define(entry, options, `fromModels: the entry "${name}"`),
  ) as never;
}

/**
 * A definition whose records are plain objects that are valid for the schema. It has no store: use it with `embed`,
 * for request bodies, or add one with `.store(...)`.
 *
 * @example
 * const address = fromSchema(addressSchema, { fill: 'all' });
 */
export function fromSchema<S extends AnySchema, Raw = InferSchemaType<S>>(
  schema: S,
  options: SchemaOptions = {},
): Definition<AttrsFrom<Raw>, AttrsFrom<Raw>, AttrsFrom<Raw>, None, never, InputFrom<Raw>> {
  if (!isSchema(schema)) {
    const fix = isModel(schema) ? 'For a model, use fromModel.' : 'Pass what new Schema() returns.';
    throw new FixturesmithError(`fromSchema: its first argument is not a Mongoose schema.\n${fix}`);
  }
  checkLibrary((schema as Schema).base);
  checkOptions(options, SCHEMA_OPTIONS, EXAMPLE, 'fromSchema');
  return defineFromSource(schemaSource(schema, options)) as never;
}
