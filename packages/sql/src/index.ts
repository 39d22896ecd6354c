export type { Dialect } from './dialects/dialect.ts';
export { dialectNamed, unsupportedDialect } from './dialects/index.ts';
export * from './model.ts';
export { defineFromModel, type SqlOptions } from './schema/define.ts';
export { converted, fillingOfType } from './schema/types.ts';
export { tableOf } from './store/table.ts';
