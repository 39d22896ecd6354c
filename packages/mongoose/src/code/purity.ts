/**
 * Proves that a hook does nothing but look at its document and change it. Only such a hook is run on a trial document.
 *
 * No value is followed from one variable to the next. Instead, nothing from outside that has code of its own may come
 * in at all: it may be compared, and no more. Every local value is then the document's, a built-in or plain data, and
 * the name of a method says what calling it does.
 */

import {
  assignmentOf,
  childrenOf,
  isFunction,
  keyOf,
  nodesIn,
  propertyOf,
  type Script,
  type Syntax,
  type SyntaxOf,
  scriptOf,
  targetsOf,
} from '@fixturesmith/values';
import type { Schema } from '../internals.ts';
import { codeNamed, hasPathNamed } from '../shape/members.ts';
import {
  builtInOf,
  copyOfData,
  DOCUMENT_METHODS,
  isErrorClass,
  isPrimitive,
  READERS,
  WRITERS,
  words,
} from './built-ins.ts';

/** Members that lead from a document to its model, its connection or the database. */
const EXITS = words(`constructor __proto__ prototype db collection schema base model save remove deleteOne updateOne
  replaceOne update populate validate validateSync increment init on once emit`);

const FORBIDDEN =
  /^(Await|Yield|TaggedTemplate|Import|Class)Expression$|^(ClassDeclaration|MetaProperty|Super|WithStatement)$/;
const FRESH = /^(Array|Object|New)Expression$/;

/** An error's constructor is harmless if it works only on the error. Compilers pass that to their helpers. */
function isPlainError(maker: unknown): boolean {
  const script = scriptOf(maker);
  if (!script) return typeof maker !== 'function' || String(maker).includes('[native code]');
  const isSelf = (node: Syntax | undefined): boolean =>
    node?.type === 'ThisExpression' ||
    (node?.type === 'Identifier' && (node.name === 'arguments' || !!script.variables.get(node)?.values.some(Boolean)));
  const isAllowed = (node: Syntax) => {
    const [pattern] = assignmentOf(node) ?? [];
    if (pattern) return !targetsOf(pattern).some((target) => script.outsideName(target));
    if (node.type !== 'CallExpression' || !script.outsideName(node.callee) || builtInOf(script, node.callee))
      return true;
    if (node.callee.type !== 'MemberExpression') return node.arguments.some(isSelf);
    return isErrorClass(script.outside(node.callee.object)?.value) || keyOf(node.callee) === 'default';
  };
  return [...nodesIn(script.node)].every(isAllowed) && isPlainError(Object.getPrototypeOf(maker));
}

class Proof {
  private readonly script: Script;
  private readonly schema: Schema | undefined;
  private readonly assumed: Set<unknown>;
  /** Whether a local value may be a list or an object of the application's, which must not be changed. */
  private sharesData = false;
  /** The objects that are changed. */
  private readonly changed: Syntax[] = [];

  constructor(script: Script, schema: Schema | undefined, assumed: Set<unknown>) {
    this.script = script;
    this.schema = schema;
    this.assumed = assumed;
  }

  holds(): boolean {
    const { node } = this.script;
    // An arrow function's `this` is not the document.
    const hasOuterThis =
      node.type === 'ArrowFunctionExpression' && [...nodesIn(node)].some(({ type }) => type === 'ThisExpression');
    return !hasOuterThis && this.allows(node) && (!this.sharesData || this.changed.every((one) => this.isOwn(one)));
  }

  /** Whether it is for certain the document itself, or an object that the hook made. */
  private isOwn(node: Syntax | undefined): boolean {
    if (node?.type === 'ThisExpression' || FRESH.test(node?.type ?? '')) return true;
    const values = node && this.script.variables.get(node)?.values;
    return values?.every((value) => value?.type !== 'Identifier' && this.isOwn(value)) === true;
  }

  /** A value that is only looked at, and goes no further, is `inert`. */
  private allows(node: Syntax, inert = false): boolean {
    if (FORBIDDEN.test(node.type) || (isFunction(node) && node.generator)) return false;
    const [pattern] = assignmentOf(node) ?? [];
    if (pattern && !targetsOf(pattern).every((target) => this.allowsWrite(target))) return false;
    if (node.type === 'CallExpression') return this.allowsCall(node);
    if (node.type === 'NewExpression') return this.allowsNew(node);
    if (this.script.outsideName(node)) return this.allowsOutside(node, inert);
    const members = node.type === 'MemberExpression' ? [node] : node.type === 'ObjectPattern' ? node.properties : [];
    // Apart from its receiver, a method such as `push` could be turned on anything.
    if (members.map(keyOf).some((key) => WRITERS.has(key ?? '') || !this.allowsMember(key, 'getters'))) return false;

    const looks = /^(Binary|Unary)Expression$|^TemplateLiteral$/.test(node.type);
    const passesOn = inert && /^(Logical|Chain)Expression$/.test(node.type);
    const { test } = node as { test?: Syntax };
    return childrenOf(node).every((child) => this.allows(child, looks || passesOn || child === test));
  }

  private allowsOutside(node: Syntax, inert: boolean): boolean {
    const { script } = this;
    const builtIn = builtInOf(script, node);
    if (builtIn && node.type === 'Identifier')
      return inert || /^(undefined|NaN|Infinity|Number|String|Boolean)$/.test(builtIn);
    if (builtIn) return READERS.has(keyOf(node) ?? '') || /^[A-Z_]+$/.test(keyOf(node) ?? '');
    const found = script.outside(node);
    if (found && (inert || (isPrimitive(found.value) && found.value !== undefined))) return true;
    if (found) {
      this.sharesData = true;
      return found.value !== undefined && copyOfData(found.value) !== undefined;
    }
    if (node.type !== 'MemberExpression') return inert;
    // `LIMITS[this.plan]` is a part of plain data. A property that was not found may be a getter.
    return this.allowsOutside(node.object, false) && (!node.computed || this.allows(node.property, true));
  }

  /** A key that is not known may be any. */
  private allowsMember(key: string | undefined, side: 'getters' | 'setters'): boolean {
    const { schema, assumed } = this;
    const isExit = key !== undefined && (EXITS.has(key) || (key.startsWith('$') && key !== '$locals'));
    if (isExit && !DOCUMENT_METHODS.has(key) && !(schema && hasPathNamed(schema, key))) return false;
    return !schema || codeNamed(schema, key, side).every((code) => isPure(code, schema, assumed));
  }

  private allowsWrite(target: Syntax): boolean {
    if (this.script.outsideName(target)) return false;
    if (target.type !== 'MemberExpression') return target.type === 'Identifier';
    this.changed.push(target.object);
    return this.allowsMember(keyOf(target), 'setters');
  }

  private allowsCall({ callee, arguments: args }: SyntaxOf<'CallExpression'>): boolean {
    const { script, schema } = this;
    if (!args.every((arg) => this.allows(arg))) return false;
    if (callee.type !== 'MemberExpression') {
      if (script.outsideName(callee)) return builtInOf(script, callee) !== undefined;
      return (isFunction(callee) || callee.type === 'Identifier') && this.allows(callee);
    }
    const [name = '', receiver] = [keyOf(callee), callee.object];
    const isWholeRead = name === 'stringify' && !this.allowsMember(undefined, 'getters');
    if (builtInOf(script, callee)) return READERS.has(name) && receiver.type === 'Identifier' && !isWholeRead;
    if (script.outsideName(callee)) return READERS.has(name) && name !== 'next' && this.allows(receiver);
    if (!this.allows(receiver) || !this.allowsMember(name, 'getters')) return false;
    if (name === 'call' || name === 'apply') return isFunction(receiver) || receiver.type === 'Identifier';
    if (WRITERS.has(name)) this.changed.push(receiver);
    if (name === 'get' || name === 'set') {
      const path = args[0]?.type === 'Literal' ? String(args[0].value) : undefined;
      return this.allowsMember(path?.split('.').at(-1), name === 'get' ? 'getters' : 'setters');
    }
    const isOwnMethod = schema !== undefined && typeof propertyOf(schema.methods, name)?.value === 'function';
    return READERS.has(name) || WRITERS.has(name) || DOCUMENT_METHODS.has(name) || isOwnMethod;
  }

  private allowsNew({ callee, arguments: args }: SyntaxOf<'NewExpression'>): boolean {
    const { script } = this;
    if (!script.outsideName(callee) || !args.every((arg) => this.allows(arg))) return false;
    if (builtInOf(script, callee)) return callee.type === 'Identifier';
    const found = script.outside(callee);
    if (found) return isErrorClass(found.value) && isPlainError(found.value);
    return (keyOf(callee) ?? script.outsideName(callee))?.endsWith('Error') === true;
  }
}

/** The schema gives the methods, getters and setters that the function may reach, which have to be pure as well. */
export function isPure(code: unknown, schema?: Schema, assumed: Set<unknown> = new Set()): boolean {
  if (assumed.has(code)) return true;
  assumed.add(code);
  const script = scriptOf(code);
  return script !== undefined && new Proof(script, schema, assumed).holds();
}
