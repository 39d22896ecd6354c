import { babelJestConfig } from '../../../../support/jest-config.js';

export default { ...babelJestConfig, setupFilesAfterEnv: ['./jest.setup.ts'] };
