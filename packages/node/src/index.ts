/** What the runner plugins use. */

export { beginScope, checkSetUp, forwardScope, timeLimitFor } from './lifecycle.ts';
export { locateInStack } from './report.ts';
export type { Identity, Outcome, RunnerHooks, RunningScope } from './runner.ts';
export { clock, realm, realProcess } from './runtime.ts';
export { lint, openScope, sweep } from './script.ts';
export { packageOf } from './settings.ts';
