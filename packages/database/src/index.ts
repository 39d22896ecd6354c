export { privateDatabase } from './private-database.ts';
export type { PrivateDatabase } from './types.ts';
