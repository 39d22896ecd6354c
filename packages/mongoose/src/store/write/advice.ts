import { isObject } from '@fixturesmith/core';
import { adviceFor as explain } from '../../advice.ts';
import type { Model } from '../../internals.ts';

const refusals = new WeakSet<object>();

/** Notes what was thrown before anything was sent: a hook's refusal, unless it came from the database. */
export function noteRefusal(error: unknown): void {
  if (isObject(error) && !/^Mongo/.test(String(error.name))) refusals.add(error);
}

export function adviceFor(model: Model, error: unknown): string | undefined {
  return explain(model, error, isObject(error) && refusals.has(error));
}
