/** SQL as a list of tokens: enough to respell it and to find the names in it, without loading the parser. */

export interface Token {
  /** A `name` was in quotes, and a `word` was not. */
  readonly kind: 'word' | 'name' | 'string' | 'number' | 'sign';
  /** Without its quotes. */
  readonly text: string;
}

/** What a dialect writes that the standard does not. */
export interface Lexicon {
  /** A backslash in a string escapes what follows it. */
  readonly hasEscapes?: boolean;
  /** A name may stand in square brackets. */
  readonly hasBrackets?: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0', '%': '\\%', _: '\\_' };

function patternOf({ hasEscapes, hasBrackets }: Lexicon): RegExp {
  const parts = [
    /--.*|\/\*[\s\S]*?\*\//,
    hasEscapes ? /'(?<string>(?:[^'\\]|''|\\[\s\S])*)'/ : /'(?<string>(?:[^']|'')*)'/,
    hasBrackets ? /(?<name>"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\])/ : /(?<name>"(?:[^"]|"")*"|`(?:[^`]|``)*`)/,
    /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/,
    /(?<word>[\p{L}_][\p{L}\p{N}_$]*)/u,
    /(?<sign>::|<=>|->>?|#>>?|!?~~?\*?|<[>=@<]|>[>=]|[!=]=|@[>@]|\?[|&]|\|\||&&|\S)/,
  ];
  return new RegExp(parts.map(({ source }) => source).join('|'), 'gu');
}

export function tokensOf(sql: string, lexicon: Lexicon = {}): Token[] {
  return [...sql.matchAll(patternOf(lexicon))].flatMap(({ groups = {} }): Token[] => {
    const [kind, raw] = Object.entries(groups).find(([, text]) => text !== undefined) ?? [];
    if (raw === undefined) return [];
    if (kind === 'name') {
      const mark = raw.slice(-1);
      return [{ kind, text: raw.slice(1, -1).replaceAll(mark + mark, mark) }];
    }
    if (kind !== 'string') return [{ kind: kind as Token['kind'], text: raw }];
    const escapes = lexicon.hasEscapes ? /''|\\([\s\S])/g : /'(')/g;
    return [{ kind, text: raw.replace(escapes, (_, char = "'") => ESCAPES[char] ?? char) }];
  });
}

export function textOf(tokens: readonly Token[]): string {
  const inside = (mark: string, text: string) => mark + text.replaceAll(mark, mark + mark) + mark;
  return tokens
    .map(({ kind, text }) => (kind === 'string' ? inside("'", text) : kind === 'name' ? inside('"', text) : text))
    .join(' ');
}

/** Whether the tokens from `at` on are these keywords and signs. */
export function says(tokens: readonly Token[], at: number, phrase: string): boolean {
  return phrase.split(' ').every((text, step) => {
    const token = tokens[at + step];
    return (token?.kind === 'word' || token?.kind === 'sign') && token.text.toLowerCase() === text;
  });
}

/** The tokens with each phrase replaced. The first that fits at a place wins. */
export function respelt(tokens: readonly Token[], phrases: Readonly<Record<string, string>>): Token[] {
  const result: Token[] = [];
  const keys = Object.keys(phrases);
  for (let at = 0; at < tokens.length; ) {
    const phrase = keys.find((one) => says(tokens, at, one));
    result.push(...(phrase === undefined ? [tokens[at] as Token] : tokensOf(phrases[phrase] as string)));
    at += phrase?.split(' ').length ?? 1;
  }
  return result;
}

/** The items between the commas of the parentheses that open at `at`. */
export function listAt(tokens: readonly Token[], at: number): Token[][] {
  const items: Token[][] = [[]];
  for (let next = at + 1, depth = 0; next < tokens.length; next++) {
    if (says(tokens, next, '(')) depth++;
    else if (says(tokens, next, ')') && depth-- === 0) break;
    if (depth === 0 && says(tokens, next, ',')) items.push([]);
    else items.at(-1)?.push(tokens[next] as Token);
  }
  return items;
}

/** The column that the token at `at` names, if it is not a function or a type that has a column's name. */
export function columnAt(tokens: readonly Token[], at: number, columns: readonly string[]): string | undefined {
  const { kind, text } = tokens[at] as Token;
  if (kind !== 'word' && kind !== 'name') return undefined;
  if (says(tokens, at + 1, '(') || says(tokens, at + 1, '.')) return undefined;
  if (says(tokens, at - 1, '::') || says(tokens, at - 1, 'as')) return undefined;
  return columns.find((name) => name === text) ?? columns.find((name) => name.toLowerCase() === text.toLowerCase());
}

/** Those of the columns that some SQL reads. */
export function columnsIn(sql: string, columns: readonly string[]): string[] {
  const tokens = tokensOf(sql);
  return [...new Set(tokens.flatMap((_, at) => columnAt(tokens, at, columns) ?? []))];
}

/** The value of SQL that is only a literal, perhaps with a cast. */
export function literalIn(sql: string | undefined): string | number | boolean | null | undefined {
  const [, text, other] =
    /^[( ]*(?:'((?:[^']|'')*)'|(- ?[\d.]+|[\d.]+|true|false|null))[) ]*(?:::[^']*)?$/i.exec(sql ?? '') ?? [];
  if (other === undefined) return text?.replaceAll("''", "'");
  return /\d/.test(other) ? Number(other.replace(' ', '')) : JSON.parse(other.toLowerCase());
}

/** Whether SQL gives the present moment, as opposed to some time before or after it. */
export function isNow(sql: string | undefined): boolean {
  return (
    /\b(now|current_timestamp|localtimestamp|unixepoch|\w+_timestamp)\b/i.test(sql ?? '') && !/[-+]/.test(sql ?? '')
  );
}
