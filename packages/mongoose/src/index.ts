export { fromModel, fromModels, fromSchema } from './define.ts';
export { type JsonSafe, jsonSafe } from './json-safe.ts';
export type { ModelOptions, SchemaOptions } from './options.ts';
export { watchConnection } from './store/index.ts';
