/** What an error of the driver says about the server, and about the command. */

const OUT_OF_REACH = /^Mongo(Network|ServerSelection|NotConnected|TopologyClosed|ClientClosed|Pool|ExpiredSession)/;
const SHUTTING_DOWN = new Set<unknown>([91, 11600]);
/** The driver passes on Node's own error if it writes to a socket that the server has just closed. */
const CLOSED = new Set<unknown>(['EPIPE', 'ECONNRESET']);
/** A command that timed out, was killed, or lost its primary may have done its work first. */
const INTERRUPTED = new Set<unknown>([50, 189, 262, 11601, 11602]);

export function isOutOfReach(error: unknown): boolean {
  const { name, code } = Object(error);
  return OUT_OF_REACH.test(name) || SHUTTING_DOWN.has(code) || CLOSED.has(code);
}

/** A client with `serverApi: { strict: true }` may not ask for row numbers. */
export function isAgainstStrictApi(error: unknown): boolean {
  return Object(error).codeName === 'APIStrictError';
}

/** Whether the server answered that it did not do it. After any other error, it may have. */
export function wasRefused(error: unknown): boolean {
  const { name, code } = Object(error);
  return name === 'MongoServerError' && !isOutOfReach(error) && !INTERRUPTED.has(code);
}

/** Handles the server's refusal of a question that we can do without. */
export function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (!wasRefused(error) || isAgainstStrictApi(error)) throw error;
    return fallback;
  };
}
