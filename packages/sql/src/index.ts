export { unsupportedDialect } from './errors.ts';
export * from './model.ts';
export { defineFromModel, type SqlOptions } from './schema/define.ts';
export { converted, fillingOfType } from './schema/types.ts';
export { quote } from './sql.ts';
export { tableOf } from './store/table.ts';
