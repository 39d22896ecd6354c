import { join, resolve } from 'node:path';
import { wrongImports } from '../support/import-rules.js';
import { rootDir } from '../support/index.js';

const problems = wrongImports(resolve(process.argv[2] ?? join(rootDir, 'packages')));
console.log(problems.join('\n') || 'Imports point the right way.');
process.exitCode = problems.length > 0 ? 1 : 0;
