/** SQLite's expressions, respelt as PostgreSQL would have them. */

import { columnAt, type Lexicon, respelt, says, type Token, textOf } from '../../rules/tokens.ts';

export const LEXICON: Lexicon = { hasBrackets: true };

const KEPT = ['null', 'true', 'false', 'distinct'].flatMap((word) => [`is ${word}`, `is not ${word}`]);

const PHRASES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(KEPT.map((phrase) => [phrase, phrase])),
  'is not': 'is distinct from',
  is: 'is not distinct from',
  'not null': 'is not null',
  '==': '=',
  like: 'ilike',
  'not glob': '!~',
  glob: '~',
  'not regexp': '!~',
  regexp: '~',
};

function patternOf(glob: string): string {
  const part = (text: string) => (text === '*' ? '.*' : text === '?' ? '.' : text.length > 1 ? text : `\\${text}`);
  return `^${glob.replace(/\[[^\]]+\]|[*?.+^$(){}|\\]/g, part)}$`;
}

export function standard(tokens: readonly Token[], columns: readonly string[]): string {
  const hasCase = tokens.some((_, at) => says(tokens, at, 'case'));
  const plain = tokens.map((token, at): Token => {
    // A column may have a name that PostgreSQL reserves.
    const column = hasCase && says(tokens, at, 'end') ? undefined : columnAt(tokens, at, columns);
    if (column !== undefined) return { kind: 'name', text: column };
    // A name in quotes that no column has is a string.
    const isText = token.kind === 'string' || (token.kind === 'name' && !says(tokens, at + 1, '.'));
    if (!isText) return token;
    return { kind: 'string', text: says(tokens, at - 1, 'glob') ? patternOf(token.text) : token.text };
  });
  return textOf(respelt(plain, PHRASES));
}
