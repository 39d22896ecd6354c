/** What can be read from a validator's source code and message. All of it is a guess, to be tested. */
export interface Clues {
  patterns: RegExp[];
  strings: string[];
  numbers: number[];
}

const STRING = /(["'`])((?:\\.|(?!\1)[^\\\n])*)\1/g;
const REGEX_LITERAL = /(?<=^|[\s(,=:![&|?>;{])\/(?![*/])((?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+)\/([a-z]*)/g;

function compiled(source: string, flags = ''): RegExp[] {
  try {
    return [new RegExp(source, flags)];
  } catch {
    // It was a division, or a path in a message.
    return [];
  }
}

export function cluesIn(text: string): Clues {
  const strings = [...text.replace(REGEX_LITERAL, '').matchAll(STRING)].map((match) =>
    (match[2] as string).replace(/\\(.)/g, '$1'),
  );
  const literals = [...text.matchAll(REGEX_LITERAL)].flatMap((match) => compiled(match[1] as string, match[2]));
  const quoted = strings.filter((string) => /^\^|\$$/.test(string)).flatMap((source) => compiled(source));
  const numbers = [...text.matchAll(/(?<![\w.$])-?\d+(?:\.\d+)?(?:e\d+)?/g)].map((match) => Number(match[0]));
  return {
    patterns: [...literals, ...quoted],
    strings: [...new Set(strings)].filter((string) => string && string.length <= 40).slice(0, 24),
    numbers: [...new Set(numbers)].slice(0, 12),
  };
}

/**
 * Runs a validator, and notes the patterns and lists that it tests these values against, wherever it keeps them. The
 * result is text for `candidatesFor`. It replaces built-in methods for the length of one synchronous call, so it is a
 * last resort. `exec` is left alone: replacing it even once turns off V8's fast paths for every regular expression.
 */
export function overhear(validate: () => unknown, values: readonly unknown[]): string {
  const sought = new Map(values.map((value) => [value, true]));
  const heard = new Map<unknown, true>();
  const taps: [object, string][] = [
    [RegExp.prototype, 'test'],
    [String.prototype, 'match'],
    [Array.prototype, 'includes'],
    [Array.prototype, 'indexOf'],
    [Set.prototype, 'has'],
  ];
  const restores = taps.map(([prototype, name]) => {
    const original = Reflect.get(prototype, name);
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
      if (name !== 'match' && sought.has(args[0])) heard.set(this, true);
      else if (name === 'match' && sought.has(this) && typeof args[0] === 'object' && args[0]) heard.set(args[0], true);
      return Reflect.apply(original, this, args);
    });
    return () => Reflect.set(prototype, name, original);
  });
  try {
    const result = validate() as Partial<Promise<unknown>> | undefined;
    if (Object.prototype.toString.call(result) === '[object Promise]') result?.catch?.(() => {});
  } catch {
    // Throwing is one way to refuse a value.
  } finally {
    for (const restore of restores) restore();
  }
  const literals = (list: Iterable<unknown>) =>
    [...list]
      .filter((item) => typeof item === 'string' || typeof item === 'number')
      .slice(0, 8)
      .map((item) => JSON.stringify(item));
  return [...heard.keys()]
    .map((one) => `(${Symbol.iterator in (one as object) ? literals(one as Iterable<unknown>) : one})`)
    .join('\n');
}
