/** Splits a list, in order, into runs of neighbours that have the same shape and number at most `most`. */
export function runsOf<T>(items: readonly T[], shapeOf: (item: T) => unknown, most: number = Infinity): T[][] {
  const runs: T[][] = [];
  let shape: unknown;
  for (const item of items) {
    const [run, before] = [runs.at(-1), shape];
    shape = shapeOf(item);
    if (run && shape === before && run.length < most) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
