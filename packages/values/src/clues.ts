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
