import type { LoggedCall } from '../contracts/host.ts';

/**
 * The result of a call, which notes whether anybody waited for it: `await` calls `then` on a subclass, though not on a
 * `Promise`. Nothing of ours handles it, so a failure that the user does not await reaches the runner as unhandled.
 */
export class Noticed<T> extends Promise<T> {
  readonly #call: LoggedCall;

  constructor(call: LoggedCall, work: Promise<T>) {
    super((resolve, reject) => void work.then(resolve, reject));
    this.#call = call;
    call.isIgnored = true;
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#call.isIgnored = false;
    return super.then(onValue, onError);
  }
}
