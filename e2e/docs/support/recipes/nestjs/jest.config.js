import { findMongod } from '../../../../servers/mongod-binary.js';
import { babelJestConfig } from '../../../../support/jest-config.js';

process.env.MONGOMS_SYSTEM_BINARY = await findMongod();
process.env.MONGOMS_SYSTEM_BINARY_VERSION_CHECK = 'false';

export default { ...babelJestConfig, testTimeout: 30_000 };
