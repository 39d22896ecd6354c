import { isPlainObject } from '@fixturesmith/core';
import { childrenOf, isFunction, keyOf, type Syntax, type SyntaxOf } from '@fixturesmith/values';
import { builtInOf, isPrimitive } from '../code/built-ins.ts';
import type { Path } from '../shape/path.ts';
import { Calls, type Enter } from './calls.ts';
import { imported, setMember } from './members.ts';
import { binary, unary } from './operators.ts';
import { awaited } from './remote.ts';
import type { Run } from './run.ts';
import { Closure, type Frame, isPlain, Outside, Unknown } from './values.ts';

/** Leaves an optional chain. */
const CUT_SHORT = Symbol('cut short');

/** Works out the expressions of one call of one function. */
export class Expressions {
  protected readonly run: Run;
  private readonly frame: Frame;
  private readonly calls: Calls;

  protected constructor(run: Run, frame: Frame, enter: Enter) {
    this.run = run;
    this.frame = frame;
    this.calls = new Calls(run, enter);
  }

  protected items(list: unknown): unknown[] {
    if (isPlain(list) && Symbol.iterator in Object(list)) return [...(list as Iterable<unknown>)];
    return [this.calls.member(list, new Unknown([]))];
  }

  private list(elements: readonly (Syntax | null)[]): unknown[] {
    return elements.flatMap((node) =>
      node?.type === 'SpreadElement' ? this.items(this.value(node.argument)) : [node && this.value(node)],
    );
  }

  protected test(node: Syntax): boolean {
    return this.run.decide(() => this.run.truth(this.value(node), node));
  }

  private isThere(value: unknown, site: Syntax): boolean {
    return isPlain(value) ? value !== undefined && value !== null : this.run.truth(value, site);
  }

  private key(node: SyntaxOf<'MemberExpression' | 'Property'>): unknown {
    return keyOf(node) ?? this.value(node.type === 'Property' ? node.key : node.property);
  }

  private variablesOf(node: Syntax): Frame['variables'] | undefined {
    const owner = this.frame.script.variables.get(node)?.owner;
    let frame: Frame | undefined = this.frame;
    while (frame && frame.owner !== owner) frame = frame.outer;
    return frame?.variables;
  }

  protected assignFrom(target: Syntax, compute: () => unknown, origins: readonly Path[] = []): unknown {
    const since = this.run.reads.length;
    const value = compute();
    this.assign(target, value, [...origins, ...this.run.reads.slice(since)]);
    return value;
  }

  /** `origins` are the fields that the value was made from. Reading the variable counts as reading them. */
  protected assign(target: Syntax, value: unknown, origins: readonly Path[] = []): undefined {
    const variable = this.frame.script.variables.get(target);
    if (variable) this.variablesOf(target)?.set(variable, { value, origins: [...new Set(origins)] });
    else if (target.type === 'MemberExpression')
      setMember(this.run, this.value(target.object), this.key(target), value);
    else if (target.type === 'RestElement') this.assign(target.argument, value);
    else if (target.type === 'AssignmentPattern') {
      const isGiven = value instanceof Unknown && value.field ? this.run.truth(value, target) : value !== undefined;
      this.assign(target.left, isGiven ? value : this.value(target.right), origins);
    } else if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') {
      for (const [at, part] of (target.type === 'ObjectPattern' ? target.properties : target.elements).entries()) {
        if (part?.type === 'RestElement') this.assign(part, new Unknown([value], true));
        else if (part?.type === 'Property')
          this.assignFrom(part.value, () => this.calls.member(value, this.key(part)), origins);
        else if (part) this.assign(part, this.calls.member(value, at), origins);
      }
    }
  }

  protected value(node: Syntax): unknown {
    const { run, calls, frame } = this;
    run.step();
    if (isFunction(node)) {
      const closure = new Closure(frame.script, node, frame);
      if (run.depth === 0) run.uncalled.add(closure);
      return closure;
    }
    switch (node.type) {
      case 'Literal':
        return node.regex ? new RegExp(node.regex.pattern, node.regex.flags) : node.value;
      case 'ThisExpression':
        return frame.self;
      case 'Identifier':
        return this.variable(node);
      case 'MemberExpression': {
        const found = frame.script.outside(node);
        if (found?.value !== undefined && !builtInOf(frame.script, node)) return imported(found);
        const object = this.receiver(node);
        if (keyOf(node) === '0' && object instanceof Unknown && object.field) run.reliances.add(object.field);
        return calls.member(object, this.key(node));
      }
      case 'ChainExpression':
        try {
          return this.value(node.expression);
        } catch (error) {
          if (error !== CUT_SHORT) throw error;
          return undefined;
        }
      case 'CallExpression': {
        const { callee } = node;
        if (callee.type !== 'MemberExpression')
          return calls.call(this.value(callee), undefined, this.list(node.arguments), node);
        return calls.method(this.receiver(callee), String(this.key(callee)), this.list(node.arguments), node);
      }
      case 'NewExpression':
        return calls.construct(this.value(node.callee), this.list(node.arguments), node);
      case 'AwaitExpression':
        return awaited(this.value(node.argument));
      case 'TaggedTemplateExpression':
        return new Unknown([this.value(node.quasi)], true);
      case 'ConditionalExpression':
        return this.value(this.test(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression':
        return this.logical(node.operator, node.left, () => this.value(node.right));
      case 'BinaryExpression':
        return binary(run, node.operator, this.value(node.left), this.value(node.right));
      case 'UnaryExpression':
        if (node.operator === '!') return !run.truth(this.value(node.argument), node);
        return unary(run, node.operator, this.value(node.argument));
      case 'UpdateExpression': {
        const before = this.value(node.argument);
        const after = binary(run, '-', before, node.operator === '++' ? -1 : 1);
        return this.assign(node.argument, after) ?? (node.prefix ? after : before);
      }
      case 'AssignmentExpression': {
        const operator = node.operator.slice(0, -1);
        const right = () => this.value(node.right);
        if (/^(&&|\|\||\?\?)$/.test(operator))
          return this.logical(operator, node.left, () => this.assignFrom(node.left, right));
        return this.assignFrom(
          node.left,
          operator ? () => binary(run, operator, this.value(node.left), right()) : right,
        );
      }
      case 'SequenceExpression':
        return this.list(node.expressions).at(-1);
      case 'TemplateElement':
        return node.value.cooked;
      case 'TemplateLiteral':
        return this.list(childrenOf(node)).reduce((text, part) => binary(run, '+', text, part), '');
      case 'ArrayExpression':
        return this.array(node);
      case 'ObjectExpression':
        return this.object(node);
      default:
        return new Unknown([], true);
    }
  }

  private variable(node: SyntaxOf<'Identifier'>): unknown {
    const { script } = this.frame;
    const variable = script.variables.get(node);
    if (variable) {
      const { value, origins = [] } = this.variablesOf(node)?.get(variable) ?? {};
      this.run.reads.push(...origins);
      return value;
    }
    if (node.name === 'Promise') return new Outside(Promise);
    if (!builtInOf(script, node)) return imported(script.outside(node));
    const value = Reflect.get(globalThis, node.name);
    return isPrimitive(value) ? value : new Outside(value, true);
  }

  private receiver(node: SyntaxOf<'MemberExpression'>): unknown {
    const object = this.value(node.object);
    if (node.optional && !this.isThere(object, node)) throw CUT_SHORT;
    return object;
  }

  private logical(operator: string, node: Syntax, right: () => unknown): unknown {
    let left: unknown;
    const holds = this.run.decide(() => {
      left = this.value(node);
      return operator === '??' ? this.isThere(left, node) : this.run.truth(left, node);
    });
    return holds === (operator === '&&') ? right() : left;
  }

  private array({ elements }: SyntaxOf<'ArrayExpression'>): unknown {
    let open: Unknown | undefined;
    const items = elements.flatMap((node) => {
      const value = node && this.value(node.type === 'SpreadElement' ? node.argument : node);
      if (node?.type !== 'SpreadElement') return [value];
      if (value instanceof Unknown) open = value;
      return this.items(value);
    });

    return open ? Object.assign(new Unknown([open, items]), { element: open.element }) : items;
  }

  private object({ properties }: SyntaxOf<'ObjectExpression'>): unknown {
    const parts = properties.map((node) => {
      if (node.type === 'SpreadElement') return this.value(node.argument) ?? {};
      const key = this.key(node);
      return isPrimitive(key) && node.kind === 'init'
        ? { [String(key)]: this.value(node.value) }
        : new Unknown([], true);
    });
    return parts.every(isPlainObject) ? Object.fromEntries(parts.flatMap(Object.entries)) : new Unknown(parts, true);
  }
}
