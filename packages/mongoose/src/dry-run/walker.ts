import type { Syntax, SyntaxOf } from '@fixturesmith/values';
import { Expressions } from './expressions.ts';
import { binary } from './operators.ts';
import type { Run } from './run.ts';
import { anObject, type Closure, type Frame, isPlain, Thrown, Unknown } from './values.ts';

interface Jump {
  readonly type: 'ReturnStatement' | 'BreakStatement' | 'ContinueStatement';
  readonly label?: string | undefined;
  readonly value?: unknown;
}

type Loop = SyntaxOf<'ForStatement' | 'WhileStatement' | 'DoWhileStatement' | 'ForOfStatement' | 'ForInStatement'>;

/** Follows one call of one function, statement by statement. */
export class Walker extends Expressions {
  static enter(run: Run, closure: Closure, self: unknown, args: readonly unknown[]): unknown {
    const { script, node, frame: outer } = closure;
    run.uncalled.delete(closure);
    const lexical = outer ? outer.self : new Unknown([], true);
    const isArrow = node.type === 'ArrowFunctionExpression';
    const frame: Frame = { script, owner: node, self: isArrow ? lexical : self, variables: new Map(), outer };
    const walker = new Walker(run, frame, (...call) => Walker.enter(run, ...call));
    for (const [use, variable] of script.variables)
      if (variable?.owner === node && use.type === 'Identifier' && use.name === 'arguments')
        frame.variables.set(variable, { value: args, origins: [] });
    for (const [at, param] of node.params.entries())
      walker.assign(param, param.type === 'RestElement' ? args.slice(at) : args[at]);
    return node.body.type === 'BlockStatement' ? walker.statement(node.body)?.value : walker.value(node.body);
  }

  private statement(node: Syntax, label?: string): Jump | undefined {
    const { run } = this;
    run.step();
    switch (node.type) {
      case 'BlockStatement':
        return this.statements(node.body);
      case 'ExpressionStatement':
        return void this.value(node.expression);
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) if (init) this.assignFrom(id, () => this.value(init));
        return undefined;
      case 'IfStatement': {
        const branch = this.test(node.test) ? node.consequent : node.alternate;
        return branch ? this.statement(branch) : undefined;
      }
      case 'ReturnStatement':
        return { type: node.type, value: node.argument ? this.value(node.argument) : undefined };
      case 'BreakStatement':
      case 'ContinueStatement':
        return { type: node.type, label: node.label?.name };
      case 'ThrowStatement': {
        const { reason } = run;
        this.value(node.argument);
        run.reason = reason;
        throw new Thrown(false);
      }
      case 'LabeledStatement': {
        const jump = this.statement(node.body, node.label.name);
        return jump?.label === node.label.name ? undefined : jump;
      }
      case 'SwitchStatement':
        return this.switch(node);
      case 'TryStatement':
        return this.try(node);
      default:
        return /^(For|While|DoWhile)/.test(node.type) ? this.loop(node as Loop, label) : undefined;
    }
  }

  private statements(list: readonly Syntax[]): Jump | undefined {
    for (const node of list) if (node.type === 'FunctionDeclaration' && node.id) this.assign(node.id, this.value(node));
    for (const node of list) {
      const jump = this.statement(node);
      if (jump) return jump;
    }
    return undefined;
  }

  private switch({ discriminant, cases }: SyntaxOf<'SwitchStatement'>): Jump | undefined {
    let at = -1;
    this.run.decide(() => {
      const value = this.value(discriminant);
      at = cases.findIndex(
        ({ test }) => test && this.run.truth(binary(this.run, '===', value, this.value(test)), test),
      );
      return at >= 0;
    }, true);
    if (at < 0) at = cases.findIndex(({ test }) => !test);
    const jump = at < 0 ? undefined : this.statements(cases.slice(at).flatMap(({ consequent }) => consequent));
    return jump?.type === 'BreakStatement' && !jump.label ? undefined : jump;
  }

  private try({ block, handler, finalizer }: SyntaxOf<'TryStatement'>): Jump | undefined {
    let jump: Jump | undefined;
    try {
      jump = this.statement(block);
    } catch (error) {
      if (!(error instanceof Thrown) || !handler) throw error;
      const { reason } = this.run;
      if (handler.param) this.assign(handler.param, anObject());
      jump = this.statement(handler.body);
      // If it is thrown on, the reason is still the first.
      this.run.reason = reason;
    }
    return (finalizer && this.statement(finalizer)) ?? jump;
  }

  private loop(node: Loop, label: string | undefined): Jump | undefined {
    let goesOn: (turn: number) => boolean;
    if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
      const [since, source, { left }] = [this.run.reads.length, this.value(node.right), node];
      const origins = this.run.reads.slice(since);
      const keys = isPlain(source) ? Object.keys(source ?? {}) : new Unknown([], true);
      const items = this.items(node.type === 'ForOfStatement' ? source : keys);
      const target = left.type === 'VariableDeclaration' ? (left.declarations[0]?.id as Syntax) : left;
      goesOn = (turn) => turn < items.length && this.assign(target, items[turn], origins) === undefined;
    } else {
      if (node.type === 'ForStatement' && node.init)
        node.init.type === 'VariableDeclaration' ? this.statement(node.init) : this.value(node.init);
      goesOn = (turn) => {
        if (turn > 0 && node.type === 'ForStatement' && node.update) this.value(node.update);
        if (!node.test || node.test.type === 'Literal' || (turn === 0 && node.type === 'DoWhileStatement')) return true;
        // One turn of a loop whose length is not known shows all that it does.
        return this.test(node.test) && !(turn > 0 && this.run.reason.isGuessed);
      };
    }
    for (let turn = 0; goesOn(turn); turn++) {
      const jump = this.statement(node.body);
      if (jump && (jump.type === 'ReturnStatement' || (jump.label && jump.label !== label))) return jump;
      if (jump?.type === 'BreakStatement') break;
    }
    return undefined;
  }
}
