export { describe } from './description.ts';
export type { Dialect } from './dialects/dialect.ts';
export { dialectNamed, unsupportedDialect } from './dialects/index.ts';
export * from './model.ts';
export { runsOf } from './runs.ts';
export { defineFromLate, defineFromModel, type ModelOptions, type SqlOptions } from './schema/define.ts';
export { converted, fillingOfType } from './schema/types.ts';
export { insertWith, type Writer } from './store/batches.ts';
export { tableOf } from './store/table.ts';
