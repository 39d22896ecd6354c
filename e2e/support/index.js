export { e2eDir, rootDir, scratchDir, writeFiles } from './paths.js';
export { binPath, run, runCommand } from './run.js';
