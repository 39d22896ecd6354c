/** Work that waits only if it has to, so that `build` and `create` share it. It yields promises that never reject. */
export type Steps<T> = Generator<Promise<unknown>, T, unknown>;

export function run<T>(steps: Steps<T>, input?: unknown): T | Promise<T> {
  const next = steps.next(input);
  return next.done ? next.value : next.value.then((value) => run(steps, value));
}
