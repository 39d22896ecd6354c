/** Which declaration each name in a function refers to. */

import { childrenOf, isFunction, type Syntax } from './syntax.ts';

export interface Variable {
  /** The function that declares it. */
  readonly owner: Syntax;
  /** All that is ever assigned to it. `undefined` stands for what has no expression of its own, such as an argument. */
  readonly values: (Syntax | undefined)[];
}

/** For each identifier that names a variable: its declaration, or `undefined` if that is outside. */
export type Variables = ReadonlyMap<Syntax, Variable | undefined>;

interface Block {
  readonly owner: Syntax;
  readonly names: Map<string, Variable>;
  readonly outer: Block | undefined;
}

/** What a pattern assigns to: identifiers, and members. */
export function targetsOf(pattern: Syntax): Syntax[] {
  switch (pattern.type) {
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'Property':
      return targetsOf(pattern.value);
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return childrenOf(pattern).flatMap(targetsOf);
    default:
      return [pattern];
  }
}

/** The pattern that a node assigns to, and the expression that it assigns. */
export function assignmentOf(node: Syntax): [pattern: Syntax, value?: Syntax] | undefined {
  switch (node.type) {
    case 'VariableDeclarator':
      return node.init ? [node.id, node.init] : undefined;
    case 'AssignmentExpression':
      return [node.left, node.right];
    case 'UpdateExpression':
      return [node.argument];
    case 'UnaryExpression':
      return node.operator === 'delete' ? [node.argument] : undefined;
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left.type === 'VariableDeclaration' ? (node.left.declarations[0]?.id as Syntax) : node.left];
    default:
      return undefined;
  }
}

/** The children that are not mere labels or property names. */
function partsOf(node: Syntax): Syntax[] {
  const { key, property, label, computed } = node as Partial<
    Record<'key' | 'property' | 'label' | 'computed', unknown>
  >;
  if (node.type === 'Property' && node.shorthand) return [node.value];
  return childrenOf(node).filter((child) => computed || (child !== key && child !== property && child !== label));
}

export function variablesIn(root: Syntax): Variables {
  const uses: [Syntax & { name: string }, Block][] = [];
  const writes: [target: Syntax, value: Syntax | undefined][] = [];
  const declare = (pattern: Syntax | null | undefined, { owner, names }: Block, ...values: Variable['values']) => {
    for (const target of pattern ? targetsOf(pattern) : []) {
      if (target.type !== 'Identifier') continue;
      if (!names.has(target.name)) names.set(target.name, { owner, values: [] });
      names.get(target.name)?.values.push(...values);
    }
  };

  const visit = (node: Syntax, outer: Block, top: Block) => {
    const opens = isFunction(node) || /^(Block|For|Switch)\w*Statement$|^CatchClause$/.test(node.type);
    const block = opens ? { owner: isFunction(node) ? node : outer.owner, names: new Map(), outer } : outer;
    if (node.type === 'Identifier') uses.push([node, block]);
    if (node.type === 'VariableDeclaration')
      for (const { id } of node.declarations) declare(id, node.kind === 'var' ? top : block);
    if (node.type === 'CatchClause') declare(node.param, block, undefined);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') declare(node.id, block, node);
    if (isFunction(node)) {
      declare(node.id, node.type === 'FunctionDeclaration' ? outer : block, node);
      for (const param of node.params) declare(param, block, undefined);
      if (node.type !== 'ArrowFunctionExpression') block.names.set('arguments', { owner: node, values: [undefined] });
    }
    const [pattern, value] = assignmentOf(node) ?? [];
    for (const target of pattern ? targetsOf(pattern) : [])
      writes.push([target, target === pattern ? value : undefined]);
    for (const part of partsOf(node)) visit(part, block, isFunction(node) ? block : top);
  };
  const start: Block = { owner: root, names: new Map(), outer: undefined };
  visit(root, start, start);

  const find = (name: string, block: Block | undefined): Variable | undefined =>
    block && (block.names.get(name) ?? find(name, block.outer));
  const variables = new Map<Syntax, Variable | undefined>(uses.map(([node, block]) => [node, find(node.name, block)]));
  for (const [target, value] of writes) variables.get(target)?.values.push(value);
  return variables;
}
