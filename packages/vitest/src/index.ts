export { factoryFixtures } from './fixtures.ts';
export { useSuiteFactory } from './suite.ts';
