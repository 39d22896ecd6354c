/** How far a record has come. It passes through these in order; one that is only built skips `QUEUED`. */

export const NEW = 0;
/** Its fields are being worked out. Its parents and children have begun. */
export const RESOLVING = 1;
/** The schema reader is adding what is still missing. */
export const COMPLETING = 2;
/** Its `afterBuild` and `beforeCreate` hooks are running. */
export const PREPARING = 3;
export const QUEUED = 4;
/** It is stored, or built. Its children can point at it. */
export const MADE = 5;
/** Its children are done, and its `afterCreate` hooks are running. */
export const FINISHING = 6;
export const DONE = 7;
