import { type Definition, defineFromSource, FixturesmithError, type None } from '@fixturesmith/core';
import type { InferSchemaType } from 'mongoose';
import { isModel, isSchema } from './internals.ts';
import { checkOptions, type ModelOptions, type SchemaOptions } from './options.ts';
import { modelSource, schemaSource } from './source.ts';
import type { AnyModel, AnySchema, AttrsFrom, DocumentOf, InputFrom, ModelAttrs, ModelInput } from './types.ts';

/**
 * A definition whose records are valid documents of the model, with no field written by hand. `build` returns an
 * unsaved document. `create` saves one, after the parents that its required `ref`s point at.
 *
 * @example
 * const user = fromModel(User).trait('admin', { role: 'admin' });
 */
export function fromModel<M extends AnyModel>(
  model: M,
  options: ModelOptions = {},
): Definition<ModelAttrs<M>, DocumentOf<M>, DocumentOf<M>, None, never, ModelInput<M>> {
  if (!isModel(model)) {
    const fix = isSchema(model)
      ? 'For a schema, use fromSchema.'
      : 'Pass what mongoose.model() returns. If it is undefined here, look for a circular import.';
    throw new FixturesmithError(`fromModel: its first argument is not a Mongoose model.\n${fix}`);
  }
  checkOptions('fromModel', options, ['fill', 'arrayLength', 'dependents']);
  return defineFromSource(modelSource(model, options)) as never;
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
  checkOptions('fromSchema', options, ['fill', 'arrayLength']);
  return defineFromSource(schemaSource(schema, options)) as never;
}
