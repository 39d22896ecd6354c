import { isPlainObject, tagOf } from '@fixturesmith/core';
import { propertyOf, scriptOf } from './code/script.ts';
import { keyOf, nodesIn, type Syntax } from './code/syntax.ts';

/** What can be read from a validator's code and message. All of it is a guess, to be tested. */
export class Clues {
  readonly patterns: RegExp[] = [];
  readonly strings: string[] = [];
  readonly numbers: number[] = [];
  /** The properties that the code reads and does not call. */
  readonly properties: Set<string> = new Set();
  /** Those, the methods that it calls, and the words of its strings. */
  readonly names: Set<string> = new Set();
  /** Its messages and strings. */
  prose = '';
  /** The same, with every name in the code. */
  text = '';

  /** Each source is a function, a message, a pattern, a number, or a list of allowed values. */
  constructor(sources: readonly unknown[] = []) {
    for (const source of sources) {
      if (typeof source === 'function') this.readCode(source);
      else if (typeof source === 'string') this.readProse(source);
      else for (const value of [source].flat()) this.readLiteral(value);
    }
  }

  private readCode(code: object): void {
    const script = scriptOf(code);
    const called = new Set<Syntax>();
    for (const node of script ? nodesIn(script.node) : []) {
      const key = keyOf(node);
      if (key !== undefined) this.names.add(key);
      if (key !== undefined && !called.has(node)) this.properties.add(key);
      if (node.type === 'CallExpression') called.add(node.callee);
      else if (node.type === 'Identifier') this.text += ` ${node.name}`;
      else if (node.type === 'Literal') this.readLiteral(node.value);
      else if (node.type === 'TemplateLiteral') {
        const text = node.quasis.map(({ value }) => value.cooked).join(' ');
        if (node.expressions.length > 0) this.readProse(text);
        else this.readLiteral(text);
      } else if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal')
        this.readLiteral(-Number(node.argument.value));
    }
  }

  private readLiteral(value: unknown): void {
    if (typeof value === 'number') {
      if (this.numbers.length < 12 && Number.isFinite(value) && !this.numbers.includes(value)) this.numbers.push(value);
    } else if (tagOf(value) === 'RegExp') {
      this.patterns.push(value as RegExp);
      this.readNumbers((value as RegExp).source);
    } else if (typeof value === 'string' && value) {
      if (this.strings.length < 24 && value.length <= 40 && !this.strings.includes(value)) this.strings.push(value);
      if (/^\^|\$$/.test(value)) this.patterns.push(...compiled(value));
      this.readProse(value);
    }
  }

  private readProse(prose: string): void {
    this.prose += `\n${prose}`;
    this.text += ` ${prose}`;
    for (const word of prose.match(/[\w$]+/g) ?? []) this.names.add(word);
    for (const [, , quoted] of prose.matchAll(/(["'`])(.+?)\1/g)) this.readLiteral(quoted);
    this.readNumbers(prose);
  }

  private readNumbers(text: string): void {
    for (const number of text.match(/(?<![\w.$])-?\d+(?:\.\d+)?/g) ?? []) this.readLiteral(Number(number));
  }
}

function compiled(source: string): RegExp[] {
  try {
    return [new RegExp(source)];
  } catch {
    // It was a message that ends in a dollar sign.
    return [];
  }
}

/** The first few strings and numbers of a list, or of an enum. */
function literalsOf(list: Iterable<unknown>): unknown[] {
  return [...list].filter((item) => typeof item === 'string' || typeof item === 'number').slice(0, 8);
}

/** What a function takes from outside itself, and its helpers in turn, as sources for `Clues`. Secrets are left out. */
export function importsOf(code: unknown, depth = 2): unknown[] {
  const script = scriptOf(code);
  const receivers = new Set<Syntax>();
  const steps = new Set<Syntax>();
  return [...(script ? nodesIn(script.node) : [])].flatMap((node): unknown[] => {
    const value = script?.outside(node)?.value;
    const name = (node.type === 'Identifier' ? node.name : keyOf(node)) ?? '';
    if (value === undefined || steps.has(node)) return [];
    if (node.type === 'MemberExpression') {
      const holder = script?.outside(node.object)?.value;
      const isInherited = typeof value === 'function' && !Object.hasOwn(Object(holder), name);
      // The list in `LEVELS.includes` matters, and the module in `rules.LEVELS` does not.
      (isInherited || typeof holder === 'function' ? receivers : steps).add(node.object);
      if (isInherited) return [];
    }
    if (typeof value === 'string') return /secret|key$|token|passw/i.test(name) ? [] : [[value]];
    if (typeof value === 'function')
      return [value, ...(depth > 1 && !receivers.has(node) ? importsOf(value, depth - 1) : [])];
    if (Array.isArray(value) || tagOf(value) === 'Set') return [literalsOf(value as Iterable<unknown>)];
    if (!isPlainObject(value)) return [[value]];
    const keys = Object.keys(value).slice(0, 8);
    return /config|env|secret/i.test(name) ? [] : [literalsOf(keys.map((key) => propertyOf(value, key)?.value)), keys];
  });
}

/**
 * Runs a validator, and notes the patterns and lists that it tests these values against, wherever it keeps them. The
 * result is sources for `Clues`. It replaces built-in methods for the length of one synchronous call, so it is a
 * last resort. `exec` is left alone: replacing it even once turns off V8's fast paths for every regular expression.
 */
export function overhear(validate: () => unknown, values: readonly unknown[]): unknown[] {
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
  return [...heard.keys()].map((one) =>
    Symbol.iterator in (one as object) ? literalsOf(one as Iterable<unknown>) : one,
  );
}
