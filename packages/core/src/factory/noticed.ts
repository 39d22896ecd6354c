/** A promise that tells whether anybody waited for it. `await` calls `then` on a subclass, though not on a `Promise`. */
class Noticed<T> extends Promise<T> {
  declare onAwait: () => void;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.onAwait();
    return super.then(onValue, onError);
  }
}

/** Nothing of ours handles the result, so a failure that the user does not await reaches the runner as unhandled. */
export function noticed<T>(work: Promise<T>, onAwait: () => void): Promise<T> {
  const promise = new Noticed<T>((resolve, reject) => void work.then(resolve, reject));
  return Object.defineProperty(promise, 'onAwait', { value: onAwait });
}
