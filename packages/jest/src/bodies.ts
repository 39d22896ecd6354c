/** Wrapping tests and hooks. Jest tells from a function's kind and length how to run it, so both are kept. */

import type { AsyncLocalStorage } from 'node:async_hooks';
import { tagOf } from '@fixturesmith/core';
import type { Turn } from '@fixturesmith/node';

export type Body = (this: unknown, done?: (reason?: unknown) => void) => unknown;

export function isGenerator(body: Body): boolean {
  return tagOf(body) === 'GeneratorFunction';
}

/** Runs `body`, and everything that it starts, in this turn. */
export function owned(body: Body, storage: AsyncLocalStorage<Turn>, turn: () => Turn): Body {
  if (isGenerator(body)) {
    return function* () {
      storage.enterWith(turn());
      return yield* body.call(this) as Generator;
    };
  }
  if (body.length > 0) {
    return function (done) {
      return storage.run(turn(), body.bind(this), done);
    };
  }
  return function () {
    return storage.run(turn(), body.bind(this));
  };
}

/** Runs a body that returns a promise or takes `done`. */
export function settle(body: Body, self: unknown): unknown {
  if (body.length === 0) return body.call(self);
  return new Promise<void>((resolve, reject) => {
    body.call(self, (reason) => (reason ? reject(reason) : resolve()));
  });
}
