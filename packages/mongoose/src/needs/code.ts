/**
 * Reads the source of the application's functions. A hook may send mail or bump a counter, so it cannot be run just
 * to see what it needs. What is read here is a guess, and a wrong one costs at most a field that was not needed.
 */

import type { Code, Schema } from '../internals.ts';

const NAME = '[A-Za-z_$][\\w$]*';
const STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1/g;
const COMMENT = new RegExp(`${STRING.source}|\\/\\*[^]*?\\*\\/|(?<![\\\\:])\\/\\/.*`, 'g');
/** What Istanbul adds, so that a run with coverage reads the same code as one without. */
const COUNTER = /\bcov_\w+\(\)\.\w(?:\[\d+\])+\+\+\s*[;,]?/g;

export function escaped(text: string): string {
  return text.replace(/[$.*+?^(){}[\]|\\]/g, '\\$&');
}

export function withoutStrings(text: string): string {
  return text.replace(STRING, (string) =>
    string.startsWith('`') ? (string.match(/\$\{[^}]*\}/g)?.join(' ') ?? '""') : '""',
  );
}

export function sourceOf(code: Code): string {
  return String(code)
    .replace(COMMENT, (match, quote) => (quote ? match : ''))
    .replace(COUNTER, '');
}

/** The names of a function's parameters. */
export function parametersOf(source: string): string[] {
  const list = /^[^(=]*\(([^)]*)\)/.exec(source)?.[1] ?? /^(?:async\s+)?([\w$]+)\s*=>/.exec(source)?.[1] ?? '';
  return list.match(new RegExp(NAME, 'g')) ?? [];
}

function renamed(text: string, name: string, to: string): string {
  return text.replace(new RegExp(`(?<![\\w$.'"])${escaped(name)}(?![\\w$'"])`, 'g'), () => to);
}

/** The source, with every way of reaching a field of the document spelt `this.field`. */
export function normalised(code: Code, takesDocument = false): string {
  let text = sourceOf(code);
  const [first] = parametersOf(text);
  if (takesDocument && first) text = renamed(text, first, 'this');
  const declared = (pattern: string) => [
    ...text.matchAll(new RegExp(`\\b(?:const|let|var)\\s+${pattern}\\s*(?=[;,\\n])`, 'g')),
  ];
  for (const [whole, alias] of declared(`(${NAME})\\s*=\\s*\\(?this\\)?`))
    text = renamed(text.replace(whole, ''), alias as string, 'this');
  text = text
    .replace(/\bthis(?:\.get\(|\[)\s*["'`]([\w.]+)["'`]\s*[)\]]/g, 'this.$1')
    .replace(/\bthis\.set\(\s*["'`]([\w.]+)["'`]\s*,/g, 'this.$1 = (');
  for (const [whole, names] of declared('\\{([^{}]*)\\}\\s*=\\s*this')) {
    text = text.replace(whole, '');
    for (const [, field, local] of (names as string).matchAll(/([\w$]+)(?:\s*:\s*([\w$]+))?[^,]*/g)) {
      text = renamed(text, local ?? (field as string), `this.${field}`);
    }
  }
  for (const [whole, local, field] of declared(`(${NAME})\\s*=\\s*(this\\.[\\w.]+)`)) {
    text = renamed(text.replace(whole, ''), local as string, field as string);
  }
  return text;
}

/** The same, followed by the methods and virtual getters of the document that it uses. */
export function withCallees(code: Code, schema: Schema, takesDocument = false, seen: Set<unknown> = new Set()): string {
  const text = normalised(code, takesDocument);
  const callees = [...text.matchAll(/\bthis\.(\w+)/g)].flatMap(([, name = '']) => [
    Object.hasOwn(schema.methods, name) && schema.methods[name],
    ...((Object.hasOwn(schema.virtuals, name) && schema.virtuals[name]?.getters) || []),
  ]);
  const fresh = callees.filter(
    (callee): callee is Code => typeof callee === 'function' && !seen.has(callee) && !!seen.add(callee),
  );
  return [text, ...fresh.map((callee) => withCallees(callee, schema, false, seen))].join('\n');
}

const field = (name: string) => `this\\.${escaped(name)}(?![\\w$])`;

/** The expression that the code assigns to a field, if it does. */
export function assignedTo(text: string, name: string): string | undefined {
  return new RegExp(`${field(name)}\\s*(?:\\|\\||\\?\\?)?=(?!=)([^;]*)`).exec(text)?.[1];
}

export function reads(text: string, name: string): boolean {
  return new RegExp(`${field(name)}(?!\\s*=(?!=))`).test(text);
}

function isGuarded(text: string, name: string): boolean {
  const it = field(name);
  const tests = [
    `(?:!|typeof\\s+|isArray\\()${it}(?!\\.)`,
    `(?:if\\s*\\(|&&|\\|\\|)\\s*${it}\\s*\\)`,
    `${it}\\s*(?:&&|\\|\\||\\?|[!=]==?\\s*(?:null|undefined|void 0))`,
  ];
  if (new RegExp(tests.join('|')).test(text)) return true;
  // A field that is not set is not modified. That protects it unless another condition also lets the code run.
  const modified = new RegExp(
    `(&&|\\|\\|)?\\s*(!?)this\\.is(?:Direct)?Modified\\(\\s*["'\`]${escaped(name)}["'\`]\\s*\\)\\s*(&&|\\|\\|)?`,
    'g',
  );
  return [...text.matchAll(modified)].some(([, before, not, after]) => ![before, after].includes(not ? '&&' : '||'));
}

/** Whether the code computes with a field without asking first whether it is there. */
export function reliesOn(text: string, name: string): boolean {
  const use = new RegExp(`(?<![<>]=?\\s*|[!=]==?\\s*)${field(name)}(?!\\s*(?:[<>=]|!=))`).exec(text);
  if (!use || isGuarded(text, name)) return false;
  const assignment = new RegExp(`${field(name)}\\s*=(?!=)[^;]*`).exec(text);
  return !assignment || assignment.index + assignment[0].length > use.index;
}

const REFUSAL =
  '(?:throw\\b|(?:next|done|cb|callback|reject)\\(\\s*[^\\s)]|[\\w$.]+\\.(?:invalidate|reject)\\(|(?:const|let|var)\\s+\\w+\\s*=\\s*new\\s+[\\w$.]*Error)';

export function canRefuse(text: string): boolean {
  return new RegExp(`(?<![\\w$])${REFUSAL}`).test(text);
}

/** `this.field === 'text'`, or its opposite. */
export interface Condition {
  readonly field: string;
  readonly text: string;
  readonly isEqual: boolean;
}

/** A field without which the code refuses the document. */
export interface Insistence {
  readonly name: string;
  /** How many elements it must have, if that is stated. */
  readonly length: number | undefined;
  /** It is needed only when all of these hold. */
  readonly when: readonly Condition[];
}

const ABSENT =
  /!this\.([\w.?]+?)(?:\.trim\(\))?(?![\w.?(])|this\.([\w.?]+)\s*(?:===?\s*(?:null|undefined|void 0)|(?<=length\s*)(<=?|!==?|===?(?=\s*0))\s*(\d*))/;

function insistenceOf(condition: string): Insistence[] {
  const [, negated, compared, operator, count] = ABSENT.exec(condition) ?? [];
  const name = (negated ?? compared)?.replaceAll('?', '').replace(/\.length$/, '');
  // A rule that applies only when another optional field is set does not apply to a minimal document.
  if (!name || /(?:^|&&)\s*this\.(?!isNew)[\w.]+\s*(?:&&|$)/.test(condition)) return [];
  const when = [...condition.matchAll(/this\.([\w.]+)\s*([!=])==?\s*["']([^"']+)["']/g)].map(
    ([, field = '', sign, text = '']) => ({ field, text, isEqual: sign === '=' }),
  );
  return [{ name, when, length: Number(count) ? Number(count) + Number(operator === '<=') : undefined }];
}

/** Reads the conditions under which the code refuses a document. Of `!a && !b`, the first is enough. */
export function insistsOn(text: string): Insistence[] {
  const refusals = new RegExp(`\\bif\\s*\\(([^{};]*?)\\)\\s*\\{?\\s*(?:return\\s+)?${REFUSAL}`, 'g');
  return [...text.matchAll(refusals)].flatMap(([, condition = '']) => {
    // In `a && (b || c)`, each option keeps the common part.
    const [, common = '', options = condition] = /^([^()|]*&&)\s*\((.*)\)\s*$/s.exec(condition) ?? [];
    return options.split('||').flatMap((option) => insistenceOf(common + option));
  });
}

/** Whether the document is handed to code that cannot be read from here. */
export function isOpaque(text: string): boolean {
  return /\bthis(?:\[|\.get\()|(?<!__awaiter|function\s*[\w$]*)\(\s*this\s*[,)](?!\s*=>)/.test(text);
}
