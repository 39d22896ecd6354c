import { FixturesmithError, kindOf } from '@fixturesmith/core';

/** As in factory-girl, all instances of `FactoryGirl` share their sequences. */
const named = new Map<string, number>();
let unnamed = new WeakMap<object, number>();

/** `unique` gives a number where sequences are to be unique across workers. */
export function sequence(unique: () => number | undefined, first: unknown, second: unknown): () => unknown {
  const [id, format] = typeof first === 'function' ? [undefined, first] : [first, second];
  if (format && typeof format !== 'function') {
    throw new FixturesmithError(
      `A sequence cannot be formatted by ${kindOf(format)}.\nPass a function: factory.seq('email', (n) => 'user' + n).`,
    );
  }
  const key = id ? String(id) : {};
  return () => {
    const n = unique() ?? count(key);
    return format ? (format as (n: number) => unknown)(n) : n;
  };
}

function count(key: string | object): number {
  const counts = (typeof key === 'string' ? named : unnamed) as Map<unknown, number>;
  return counts.set(key, (counts.get(key) ?? 0) + 1).get(key) as number;
}

export function resetSequence(id?: string): void {
  if (id) {
    named.delete(String(id));
    return;
  }
  named.clear();
  unnamed = new WeakMap();
}
