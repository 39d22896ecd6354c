import { createRequire } from 'node:module';
import type * as acorn from 'acorn';

export type Syntax = acorn.AnyNode;
export type SyntaxOf<T extends Syntax['type']> = Extract<Syntax, { type: T }>;
export type FunctionSyntax = SyntaxOf<'FunctionExpression' | 'ArrowFunctionExpression' | 'FunctionDeclaration'>;

let parser: typeof acorn | undefined;

/** A function's text is cut from its file, so what only that file would allow is allowed. */
const OPTIONS: acorn.Options = {
  ecmaVersion: 'latest',
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  checkPrivateFields: false,
};

/** The one expression that the text is, or nothing. */
export function parse(text: string): Syntax | undefined {
  parser ??= createRequire(import.meta.url)('#lazy/acorn') as typeof acorn;
  try {
    const [statement, ...rest] = parser.parse(text, OPTIONS).body;
    return statement?.type === 'ExpressionStatement' && rest.length === 0 ? statement.expression : undefined;
  } catch {
    // It is syntax that the parser does not know, or not code at all.
    return undefined;
  }
}

export function childrenOf(node: Syntax): Syntax[] {
  const parts = Object.values(node).flat();
  return parts.filter((part): part is Syntax => typeof part?.type === 'string').sort((a, b) => a.start - b.start);
}

/** A node and all below it, in the order of the text. */
export function* nodesIn(node: Syntax, enters: (node: Syntax) => boolean = () => true): Generator<Syntax> {
  yield node;
  for (const child of childrenOf(node)) if (enters(child)) yield* nodesIn(child, enters);
}

export function isFunction(node: Syntax | null | undefined): node is FunctionSyntax {
  return node?.type.includes('Function') === true;
}

/** The name in `a.name`, `a['name']` or `{ name: a }`. */
export function keyOf(node: Syntax): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return !node.computed && key.type === 'Identifier' ? key.name : undefined;
}

/** The statements of a function, with the body of a short arrow as its only one. */
export function statementsOf({ body }: FunctionSyntax): Syntax[] {
  return body.type === 'BlockStatement' ? body.body.filter(({ type }) => type !== 'EmptyStatement') : [body];
}

/** What a function's last statement returns. */
export function resultOf(node: FunctionSyntax): Syntax | undefined {
  const last = statementsOf(node).at(-1);
  if (last === node.body) return last;
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : undefined;
}
