/** What the runner plugins use. */

export { forgetCopy, listCopies, noteCopy } from './copies.ts';
export { isInVitest, jestStateKey, loadedPackage, requireFrom } from './internals.ts';
export { beginScope, buildingScope, checkSetUp, forwardScope, timeLimitFor } from './lifecycle.ts';
export { type Copy, checkCopy, DATABASE_TIME_LIMIT, Marks, type Span } from './marks.ts';
export { identify, type Outline } from './owners/identities.ts';
export type { Owner } from './owners/owner.ts';
export { isWithin, Registry, type Turn, useFactoriesIn } from './owners/registry.ts';
export { locateInStack } from './report.ts';
export type { Identity, Outcome, RunnerHooks, RunningScope } from './runner.ts';
export { realProcess, warnOnce } from './runtime.ts';
export { lint, openScope, sweep } from './script.ts';
export { packageOf, settingsFor } from './settings.ts';
export { timerHooks, withRealTimers } from './timers/internals.ts';
