import { babelJestConfig } from '../support/jest-config.js';

export default { ...babelJestConfig, roots: ['tests/jest'], testTimeout: 30_000 };
