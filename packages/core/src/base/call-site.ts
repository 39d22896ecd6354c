import { isOurs } from './errors.ts';

/** A function that the user calls. */
export type Entry = (...args: never[]) => unknown;

/** Where the user called us. The frames are formatted only if somebody reads them. */
export interface CallSite {
  stack?: string;
}

const capture = (Error as { captureStackTrace?: (target: object, above: Entry) => void }).captureStackTrace;

/** The frames above `entry`, which must be running. */
export function callSite(entry: Entry): CallSite {
  if (capture === undefined) return new Error();
  const site = {};
  capture(site, entry);
  return site;
}

export function framesOf(site: CallSite): string {
  return (site.stack ?? '').replace(/^.*\n?/, '');
}

/** Points the stack of one of our errors at the user's call. Other errors keep theirs. */
export function pointAt(site: CallSite, error: unknown): unknown {
  if (isOurs(error)) error.stack = `${error.name}: ${error.message}\n${framesOf(site)}`;
  return error;
}
