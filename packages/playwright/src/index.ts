export { databaseFixtures } from './database.ts';
export { factoryFixtures } from './fixtures.ts';
export { useSuiteFactory } from './suite.ts';
