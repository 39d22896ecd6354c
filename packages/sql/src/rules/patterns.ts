/** SQL's three kinds of pattern as regular expressions. Each gives `undefined` for one that JavaScript cannot read. */

const CLASSES: Readonly<Record<string, string>> = {
  alpha: 'a-zA-Z',
  alnum: 'a-zA-Z0-9',
  digit: '0-9',
  xdigit: '0-9a-fA-F',
  lower: 'a-z',
  upper: 'A-Z',
  space: '\\s',
  blank: ' \\t',
  word: '\\w',
  print: ' -~',
  graph: '!-~',
  ascii: '\\x00-\\x7f',
  cntrl: '\\x00-\\x1f',
  punct: '!-/:-@\\[-`{-~',
};

const ANCHORS: Readonly<Record<string, string>> = { A: '^', Z: '$', z: '$', m: '\\b', M: '\\b', y: '\\b' };

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function posixPattern(source: string, ignoresCase: boolean): RegExp | undefined {
  const [options = ''] = /^\(\?[a-z]+\)/.exec(source) ?? [];
  const plain = source
    .slice(options.length)
    .replace(/\[:(\w+):\]|\\(.)/g, (all, name, letter) => CLASSES[name] ?? ANCHORS[letter] ?? all);
  try {
    return new RegExp(plain, (ignoresCase || options.includes('i') ? 'i' : '') + (plain.includes('\\p{') ? 'u' : ''));
  } catch {
    return undefined;
  }
}

/** For a pattern that finds any character outside a class, one for the texts in which it finds none. */
export function complementOf({ source, flags }: RegExp): RegExp | undefined {
  const [, allowed, letter] = /^(?:\^?\.\*)?(?:\[\^([^\]]+)\]|\\([DW]))\+?(?:\.\*\$?)?$/.exec(source) ?? [];
  return allowed || letter ? new RegExp(`^[${allowed ?? `\\${letter?.toLowerCase()}`}]+$`, flags) : undefined;
}

const wildcard = (text: string) => (text === '%' ? '.*' : text === '_' ? '.' : undefined);

export function likePattern(source: string, ignoresCase: boolean): RegExp | undefined {
  const plain = source.replace(/\\?[\s\S]/g, (text) => wildcard(text) ?? escaped(text.slice(-1)));
  return new RegExp(`^${plain}$`.replace(/^\^\.\*|(?<!\\)\.\*\$$/g, ''), ignoresCase ? 'i' : '');
}

export function similarPattern(source: string): RegExp | undefined {
  const plain = source.replace(/\[[^\]]+\]+|\\.|[%_.]/g, (text) => wildcard(text) ?? (text === '.' ? '\\.' : text));
  return posixPattern(`^(?:${plain})$`, false);
}
