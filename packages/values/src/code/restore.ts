/**
 * Writes a function back as its author did, near enough, from what TypeScript, Babel, esbuild, a minifier or Istanbul
 * made of it. Whatever reads the result then needs to know only JavaScript.
 */

import {
  childrenOf,
  type FunctionSyntax,
  isFunction,
  keyOf,
  nodesIn,
  resultOf,
  type Syntax,
  type SyntaxOf,
} from './syntax.ts';

type Call = SyntaxOf<'CallExpression'>;

/** What the function around a node was compiled to. */
interface Within {
  /** A generator that stands for an async function. */
  readonly awaits?: boolean;
  /** The name of the state of the `switch` that stands for one in ES5. */
  readonly machine?: string;
  readonly isBabel?: boolean;
}

const spreads = (args: readonly string[]) => args.map((arg) => `...${arg}`).join();
const toArray = ([list]: readonly string[]) => `[...${list}]`;
const toIterator = ([list]: readonly string[]) => `[...${list}].values()`;
/** Only a new object is ever spread into. */
const toObject = (args: readonly string[]) => (/^\(+\{/.test(args[0] ?? '') ? `({${spreads(args)}})` : undefined);

const HELPERS: Readonly<Record<string, (args: readonly string[]) => string | undefined>> = {
  // TypeScript
  __assign: toObject,
  __read: toArray,
  __spreadArray: (args) => `[${spreads(args.slice(0, 2))}]`,
  __values: toIterator,
  // esbuild
  __name: ([named]) => named,
  __spreadProps: toObject,
  __spreadValues: toObject,
  // Babel
  _createForOfIteratorHelper: toIterator,
  _defineProperty: ([object = '', key, value]) => toObject([object, `{[${key}]:${value}}`]),
  _objectSpread: toObject,
  _slicedToArray: toArray,
  _toConsumableArray: toArray,
  _typeof: ([value]) => `(typeof ${value})`,
};

/** `tslib_1.__read` and `(0, _typeof2.default)` are `__read` and `_typeof`. */
function helperOf(callee: Syntax): string | undefined {
  if (callee.type === 'SequenceExpression') return helperOf(callee.expressions.at(-1) as Syntax);
  if (callee.type === 'Identifier') return callee.name.replace(/\$?\d+$/, '');
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return undefined;
  return keyOf(callee) === 'default' ? helperOf(callee.object) : keyOf(callee);
}

function rootOf(node: Syntax): string | undefined {
  if (node.type === 'MemberExpression') return rootOf(node.object);
  if (node.type === 'CallExpression') return rootOf(node.callee);
  return node.type === 'Identifier' ? node.name : undefined;
}

const isCounter = (node: Syntax) =>
  node.type === 'UpdateExpression' &&
  node.argument.type === 'MemberExpression' &&
  node.argument.computed &&
  rootOf(node.argument)?.startsWith('cov_');

/** The function that takes each step of a generator in ES5, from the call that runs it. */
function machineIn(generator: FunctionSyntax): { step: FunctionSyntax; isBabel: boolean } | undefined {
  const result = resultOf(generator);
  const [first, second] = result?.type === 'CallExpression' ? result.arguments : [];
  const isBabel = result?.type === 'CallExpression' && /^w(rap)?$/.test(keyOf(result.callee) ?? '');
  const step = isBabel ? first : first?.type === 'ThisExpression' && second;
  return step && isFunction(step) && step.params[0]?.type === 'Identifier' ? { step, isBabel } : undefined;
}

function generatorIn(node: Syntax | undefined): FunctionSyntax | undefined {
  if (node?.type === 'CallExpression' && /^m(ark)?$/.test(keyOf(node.callee) ?? ''))
    return generatorIn(node.arguments[0]);
  return isFunction(node) && (node.generator || machineIn(node)) ? node : undefined;
}

class Restorer {
  private readonly source: string;
  /** The variables that hold Babel's iterator for a `for...of`. */
  private readonly iterators = new Set<string | undefined>();

  constructor(source: string, root: Syntax) {
    this.source = source;
    for (const node of nodesIn(root)) {
      const [name, value] =
        node.type === 'VariableDeclarator'
          ? [node.id, node.init]
          : node.type === 'AssignmentExpression'
            ? [node.left, node.right]
            : [];
      if (name && value?.type === 'CallExpression' && helperOf(value.callee) === '_createForOfIteratorHelper')
        this.iterators.add(rootOf(name));
    }
  }

  print(node: Syntax, within: Within): string {
    const restored = this.restored(node, within);
    if (restored !== undefined) return restored;
    let [text, at] = ['', node.start];
    // The key of `{ name }` and its value are the same text.
    for (const child of node.type === 'Property' && node.shorthand ? [node.value] : childrenOf(node)) {
      text += this.source.slice(at, child.start) + this.print(child, isFunction(node) ? {} : within);
      at = child.end;
    }
    return text + this.source.slice(at, node.end);
  }

  private restored(node: Syntax, within: Within): string | undefined {
    const print = (part: Syntax) => this.print(part, within);
    switch (node.type) {
      case 'ExpressionStatement':
        return isCounter(node.expression) ? ';' : undefined;
      case 'SequenceExpression': {
        const last = node.expressions.at(-1);
        const kept = node.expressions.filter((part) => part === last || !(isCounter(part) || part.type === 'Literal'));
        return `(${kept.map(print).join()})`;
      }
      case 'UnaryExpression':
        if (node.argument.type !== 'Literal' || typeof node.argument.value !== 'number') return undefined;
        return node.operator === 'void'
          ? ' undefined '
          : node.operator === '!'
            ? ` ${!node.argument.value} `
            : undefined;
      case 'Super':
        // A constructor is read apart from its class.
        return '(() => {})';
      case 'YieldExpression':
        return within.awaits && node.argument ? `(await (${print(node.argument)}))` : undefined;
      case 'ReturnStatement':
        return within.machine && node.argument ? this.stepResult(node.argument, within) : undefined;
      case 'CallExpression':
        return this.call(node, within);
      default:
        return undefined;
    }
  }

  private call(node: Call, within: Within): string | undefined {
    const { callee, arguments: args } = node;
    const printed = () => args.map((arg) => `(${this.print(arg, within)})`);
    const [helper, method] = [helperOf(callee), keyOf(callee)];
    if (method && within.machine && rootOf(callee) === within.machine && /^(sent|catch|push)$/.test(method))
      return ` ${within.machine}.v`;
    if (method && this.iterators.has(rootOf(callee))) {
      const steps: Record<string, string> = {
        n: ` ${rootOf(callee)}.next()`,
        e: `(() => { throw ${printed()[0]} })()`,
      };
      return steps[method] ?? ' undefined ';
    }
    // A minifier renames the helpers, so those for async functions are known by their arguments.
    const generator = generatorIn(args.at(-1));
    const [self, list = ''] = generator && (args.length === 3 || args.length === 4) ? printed() : [];
    if (generator && /^\(\s*(undefined|null|arguments|\[)/.test(list)) {
      return `${this.asyncFunction(generator)}.apply(${self}, ${list})`;
    }
    const isMinified = callee.type === 'Identifier' && callee.name.length <= 2;
    if (generator && args.length === 1 && (helper === '_asyncToGenerator' || isMinified))
      return this.asyncFunction(generator);
    return helper && Object.hasOwn(HELPERS, helper) ? HELPERS[helper]?.(printed()) : undefined;
  }

  private asyncFunction(generator: FunctionSyntax): string {
    const head = `async function (${generator.params.map((param) => this.print(param, {})).join()})`;
    const found = generator.generator ? undefined : machineIn(generator);
    if (!found) return `(${head} ${this.print(generator.body, { awaits: true })})`;
    const machine = rootOf(found.step.params[0] as Syntax) as string;
    const before = childrenOf(generator.body)
      .slice(0, -1)
      .map((statement) => this.print(statement, {}));
    const steps = this.print(found.step.body, { machine, isBabel: found.isBabel });
    // A minifier may give the state the name of a variable outside, so it has a block of its own.
    return `(${head} { ${before.join(';')}; { const ${machine} = { label: 0, n: 0, next: 0 }; $machine: for (;;) { ${steps}; return; } } })`;
  }

  /** What a step returns is an order to the helper that runs it: to jump, to wait, or to end. */
  private stepResult(result: Syntax, within: Within): string {
    const print = (part: Syntax | null | undefined) => (part ? `(${this.print(part, within)})` : 'undefined');
    const next = (part: Syntax) => this.stepResult(part, within);
    const state = within.machine;
    if (result.type === 'ConditionalExpression')
      return `{ if ${print(result.test)} ${next(result.consequent)} else ${next(result.alternate)} }`;
    if (result.type === 'SequenceExpression')
      return `{ ${result.expressions.slice(0, -1).map(print).join(';')}; ${next(result.expressions.at(-1) as Syntax)} }`;

    const isOrder = result.type === 'CallExpression' && rootOf(result.callee) === state;
    const [code, value] = isOrder
      ? result.arguments
      : !within.isBabel && result.type === 'ArrayExpression'
        ? result.elements
        : [];
    const method = isOrder ? keyOf(result.callee) : undefined;
    const order = code?.type === 'Literal' ? code.value : undefined;
    if (method === 'f' || method === 'finish') return '{}';
    if (method === 'stop' || order === 2 || order === 'return') return `{ return ${print(value)}; }`;
    if (order === 3 || order === 'break' || order === 'continue')
      return `{ ${state}.label = ${state}.n = ${state}.next = ${print(value)}; continue $machine; }`;
    return `{ ${state}.v = ${state}.sent = await ${print(within.isBabel ? result : value)}; ${state}.label++; continue $machine; }`;
  }
}

/** The text of a node of `source`, restored. */
export function restore(source: string, node: Syntax): string {
  return new Restorer(source, node).print(node, {});
}
