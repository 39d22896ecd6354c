/** The expressions of MySQL and MariaDB, respelt as PostgreSQL would have them. */

import { isUtf8 } from 'node:buffer';
import { respelt, says, type Token, textOf, tokensOf } from '../../rules/tokens.ts';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];

const PHRASES: Readonly<Record<string, string>> = {
  'mod (': 'mod (',
  mod: '%',
  '<=>': 'is not distinct from',
  'not regexp': '!~',
  regexp: '~',
  like: 'ilike',
  '!': 'not',
  ...Object.fromEntries(UNITS.map((unit) => [`timestampdiff ( ${unit}`, `timestampdiff ( '1 ${unit}'::interval`])),
};

/** Text whose bytes in UTF-8 were each taken for a character. */
function decoded(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

/** MySQL shows a stored expression byte by byte, with a backslash before each quote and backslash. */
export function unescaped(sql: string): string {
  const text = sql.replace(/[\x80-\xff]+/g, decoded);
  return /^[^']*\\'/.test(text) ? text.replace(/\\(['\\])/g, '$1') : text;
}

export function standard(sql: string): string {
  const tokens = tokensOf(sql, { hasEscapes: true });
  const plain = tokens.flatMap((token, at): Token[] => {
    const next = tokens[at + 1];
    // The character set of a string, as in _utf8mb4'text'.
    if (token.kind === 'word' && token.text.startsWith('_') && next?.kind === 'string') return [];
    if (says(tokens, at, 'charset') || says(tokens, at - 1, 'charset')) return [];
    if (token.kind === 'name') return [token];
    if (says(tokens, at - 2, 'interval') && tokens[at - 1]?.kind === 'number') return [];
    const isCount = says(tokens, at - 1, 'interval') && token.kind === 'number';
    return [isCount ? { kind: 'string', text: `${token.text} ${next?.text}` } : token];
  });
  return textOf(respelt(plain, PHRASES));
}
