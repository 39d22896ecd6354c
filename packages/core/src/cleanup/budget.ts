import { clock } from '../base/index.ts';

/** How a step ended. `undefined` means that it has not. */
export type Ending<T> = { readonly value: T } | { readonly error: unknown } | undefined;

/** The time that one cleanup has. No step may use it all, so that one which hangs does not stop the others. */
export class Budget {
  readonly ms: number;
  private readonly end: number;

  constructor(ms: number) {
    this.ms = ms;
    this.end = clock.now() + ms;
  }

  /** Waits for the step, but for at most this share of the time that is left. It never rejects. */
  wait<T>(step: () => T | PromiseLike<T>, share = 0.5): Promise<Ending<T>> {
    return new Promise((resolve) => {
      const cancel = clock.after(Math.max(1, (this.end - clock.now()) * share), () => resolve(undefined));
      const end = (ending: Ending<T>) => {
        cancel();
        resolve(ending);
      };
      new Promise<T>((start) => start(step())).then(
        (value) => end({ value }),
        (error) => end({ error }),
      );
    });
  }
}
