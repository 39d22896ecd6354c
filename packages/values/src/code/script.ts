import { types } from 'node:util';
import { tagOf, type Values } from '@fixturesmith/core';
import { closureOf } from './internals.ts';
import { restore } from './restore.ts';
import {
  type FunctionSyntax,
  isFunction,
  keyOf,
  nodesIn,
  parse,
  resultOf,
  type Syntax,
  statementsOf,
} from './syntax.ts';
import { type Variables, variablesIn } from './variables.ts';

/** A value that was found, which may itself be `undefined`. */
export type Found = { readonly value: unknown } | undefined;

/** A property, unless reading it would run the application's code. A module's getters only hand out its exports. */
export function propertyOf(object: unknown, key: string): Found {
  if (object === undefined || object === null) return undefined;
  for (let holder = Object(object); holder; holder = Object.getPrototypeOf(holder)) {
    if (types.isProxy(holder)) return undefined;
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (!property) continue;
    if (!property.get) return { value: property.value };
    try {
      return tagOf(holder) === 'Module' || Object.hasOwn(holder, '__esModule') ? { value: holder[key] } : undefined;
    } catch {
      // The module is still loading.
      return undefined;
    }
  }
  return { value: undefined };
}

/** One of the application's functions, parsed. */
export class Script {
  readonly node: FunctionSyntax;
  readonly variables: Variables;
  private readonly code: unknown;
  private closure: readonly Values[] | undefined;

  constructor(node: FunctionSyntax, code: unknown) {
    this.node = node;
    this.variables = variablesIn(node);
    this.code = code;
  }

  /** Whether it is an async function, or was one before it was compiled. */
  get isAsync(): boolean {
    const result = resultOf(this.node);
    const callee = result?.type === 'CallExpression' ? result.callee : undefined;
    const inner = callee?.type === 'MemberExpression' ? callee.object : callee;
    return this.node.async || (isFunction(inner) && inner.async);
  }

  /** The name that an identifier, or a chain of members, begins with, if it is declared outside the function. */
  outsideName(node: Syntax): string | undefined {
    if (node.type === 'MemberExpression') return this.outsideName(node.object);
    return node.type === 'Identifier' && this.variables.has(node) && !this.variables.get(node) ? node.name : undefined;
  }

  /** What such a chain held when it was first asked for. A global is not found. */
  outside(node: Syntax): Found {
    if (node.type === 'MemberExpression') {
      const key = keyOf(node);
      return key === undefined ? undefined : propertyOf(this.outside(node.object)?.value, key);
    }
    const name = this.outsideName(node);
    if (name === undefined || name === 'undefined' || typeof this.code !== 'function') return undefined;
    this.closure ??= closureOf(this.code);
    const scope = this.closure.find((variables) => Object.hasOwn(variables, name));
    return scope && { value: scope[name] };
  }
}

function functionIn(text: string): FunctionSyntax | undefined {
  let source = `(${text})`;
  let [node, head] = [parse(source), ''];
  if (!node) {
    // A method's text is valid only in an object.
    source = `({${text}})`;
    const object = parse(source);
    const [method] = object?.type === 'ObjectExpression' ? object.properties : [];
    node = method?.type === 'Property' ? method.value : undefined;
    if (isFunction(node)) head = `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''}`;
  }
  if (node?.type === 'ClassExpression') {
    const made = node.body.body.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor');
    if (made?.type !== 'MethodDefinition') return functionIn('function () {}');
    [node, head] = [made.value, 'function'];
  }
  const restored = node && parse(`(${head}${restore(source, node)})`);
  return isFunction(restored) ? restored : undefined;
}

/** The `target` of `target.apply(...)`. */
function appliedIn(node: Syntax | undefined): Syntax | undefined {
  const callee = node?.type === 'CallExpression' ? node.callee : undefined;
  return callee?.type === 'MemberExpression' && keyOf(callee) === 'apply' ? callee.object : undefined;
}

/** Babel moves the body of an async function elsewhere, and leaves one that only passes its call on. */
function unwrapped(script: Script, code: unknown): Script | undefined {
  const { node } = script;
  const [result, count] = [resultOf(node), statementsOf(node).length];
  if (result?.type === 'NewExpression' && script.outsideName(result.callee) === 'Promise' && count <= 2) {
    const applied = [...nodesIn(result)].map(appliedIn).find(Boolean);
    const generator = applied && script.outside(applied)?.value;
    const inner = tagOf(generator) === 'GeneratorFunction' ? functionIn(`_asyncToGenerator(${generator})`) : undefined;
    return inner ? new Script(inner, generator) : script;
  }
  const call = result?.type === 'SequenceExpression' ? result.expressions.at(-1) : result;
  const target = appliedIn(call);
  const [self, list] = call?.type === 'CallExpression' ? call.arguments : [];
  if (!target || isFunction(target) || self?.type !== 'ThisExpression') return script;
  if (list?.type !== 'Identifier' || list.name !== 'arguments') return script;
  // Until its first call, a declared function holds the body itself.
  const setup = [...nodesIn(node.body, (part) => !isFunction(part))].filter(({ type }) =>
    /^(Call|Assignment)Ex/.test(type),
  );
  const made = setup.find((part) => part.type === 'AssignmentExpression')?.right;
  if (setup.length === 2 && isFunction(made) && made.async) return new Script(made, code);
  const other = count === 1 && call === result ? script.outside(target)?.value : undefined;
  return typeof other === 'function' ? scriptOf(other) : script;
}

const known = new WeakMap<object, Script | undefined>();

/**
 * Reads a function, or the text of one. For a class it is the constructor. Code that is native, bound or does not parse
 * gives nothing, and is opaque.
 */
export function scriptOf(code: unknown): Script | undefined {
  if (typeof code === 'function' && known.has(code)) return known.get(code);
  const text = typeof code === 'function' ? Function.prototype.toString.call(code) : String(code);
  const node = text.endsWith('{ [native code] }') ? undefined : functionIn(text);
  // Two functions that pass their calls to each other are opaque.
  if (typeof code === 'function') known.set(code, undefined);
  const script = node && unwrapped(new Script(node, code), code);
  if (typeof code === 'function') known.set(code, script);
  return script;
}
