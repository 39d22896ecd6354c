/** Small questions about one of the application's functions. */

import { cached, tagOf } from '@fixturesmith/core';
import { isFunction, keyOf, nodesIn, resultOf, type Syntax, scriptOf, statementsOf } from '@fixturesmith/values';
import { type Code, isModel } from '../internals.ts';

const QUERY = /^(countDocuments|exists|findOne|findById|distinct|aggregate)$/;

function nodesOf(code: unknown): Syntax[] {
  const script = scriptOf(code);
  return script ? [...nodesIn(script.node)] : [];
}

/** The names of the methods that it calls. */
function methodsIn(code: unknown): string[] {
  return nodesOf(code).flatMap((node) => (node.type === 'CallExpression' && keyOf(node.callee)) || []);
}

const selves = new WeakMap<object, boolean>();

export function usesThis(code: unknown): boolean {
  // The parser is not loaded for a function that lacks the very word.
  if (typeof code !== 'function') return false;
  return cached(
    selves,
    code,
    () => String(code).includes('this') && nodesOf(code).some(({ type }) => type === 'ThisExpression'),
  );
}

/** Whether it asks the database if a value is there. */
export function looksUp(code: unknown): boolean {
  return methodsIn(code).some((name) => /^(countDocuments|exists|findOne)$/.test(name));
}

const asynchronous = new WeakMap<object, boolean>();

/** Whether it gives a promise or a query, itself or as the result of another function. */
export function isAsync(code: unknown, depth = 3): boolean {
  if (typeof code !== 'function') return false;
  const read = () => {
    const script = scriptOf(code);
    if (tagOf(code) === 'AsyncFunction' || script?.isAsync) return true;
    if (methodsIn(code).some((name) => name === 'then' || QUERY.test(name))) return true;
    const result = script && resultOf(script.node);
    return nodesOf(code).some((node) => {
      if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return isFunction(node) && node.async;
      const { callee } = node;
      if (script?.outsideName(callee) === 'Promise') return true;
      // A pattern's `exec` takes an argument, and a query's does not.
      if (keyOf(callee) === 'exec') return node.arguments.length === 0;
      if (callee.type === 'MemberExpression' && keyOf(callee) === 'find')
        return isModel(script?.outside(callee.object)?.value);
      return depth > 0 && node === result && isAsync(script?.outside(callee)?.value, depth - 1);
    });
  };
  return depth === 3 ? cached(asynchronous, code, read) : (asynchronous.get(code) ?? read());
}

/** For a function that turned out to return a promise, though its code did not show it. */
export function noteAsync(code: Code): void {
  asynchronous.set(code, true);
}

/** What it returns, if it does nothing else. */
function onlyResultOf(code: unknown): Syntax | undefined {
  const script = scriptOf(code);
  return script && statementsOf(script.node).length === 1 ? resultOf(script.node) : undefined;
}

export function returnsEmpty(code: unknown): boolean {
  const result = onlyResultOf(code);
  if (result?.type === 'ArrayExpression') return result.elements.length === 0;
  return result?.type === 'ObjectExpression' && result.properties.length === 0;
}

/** Whether its result differs each time. One made from the clock does not: a batch shares a millisecond. */
export function returnsFresh(code: unknown): boolean {
  if (code === Date.now || usesThis(code) || onlyResultOf(code)?.type === 'Literal') return false;
  const nodes = nodesOf(code);
  const names = nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : []));
  const isMath = nodes.some(
    (node) =>
      node.type === 'MemberExpression' && keyOf(node) === 'random' && scriptOf(code)?.outsideName(node) === 'Math',
  );
  const hasRadix = nodes.some(
    (node) => node.type === 'CallExpression' && keyOf(node.callee) === 'toString' && node.arguments.length > 0,
  );
  // A few random digits are not enough.
  if (isMath) return hasRadix || names.includes('Date');
  return names.some((name) => /random|uuid|nanoid|ObjectId/i.test(name)) || !names.includes('Date');
}
