/** Wrapping tests and hooks. Jest tells from a function's kind and length how to run it, so both are kept. */

import type { AsyncLocalStorage } from 'node:async_hooks';
import { tagOf } from '@fixturesmith/core';
import type { Body } from './circus.ts';
import type { Owner } from './owner.ts';

export function isGenerator(body: Body): boolean {
  return tagOf(body) === 'GeneratorFunction';
}

/** Everything that `body` starts has this owner, even after its time is up and another test runs. */
export function owned(body: Body, storage: AsyncLocalStorage<Owner>, owner: () => Owner): Body {
  if (isGenerator(body)) {
    return function* () {
      storage.enterWith(owner());
      return yield* body.call(this) as Generator;
    };
  }
  if (body.length > 0) {
    return function (done) {
      return storage.run(owner(), body.bind(this), done);
    };
  }
  return function () {
    return storage.run(owner(), body.bind(this));
  };
}

/** Runs a body that returns a promise or takes `done`. */
export function settle(body: Body, self: unknown): unknown {
  if (body.length === 0) return body.call(self);
  return new Promise<void>((resolve, reject) => {
    body.call(self, (reason) => (reason ? reject(reason) : resolve()));
  });
}
