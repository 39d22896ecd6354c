/** A constraint as a small tree, in which each thing can be said in one way only. */

import type { Datum } from './datum.ts';

export interface Expr {
  /** `value`, `column`, or an operator or a function in lower case. `case` takes conditions and results in turn. */
  readonly op: string;
  readonly args: readonly Expr[];
  readonly value?: Datum;
  readonly column?: string;
  /** Of `matches`. */
  readonly pattern?: RegExp;
}

export const apply = (op: string, ...args: Expr[]): Expr => ({ op, args });
export const constant = (value: Datum): Expr => ({ op: 'value', args: [], value });

/** Each comparison, with the one that is its opposite and the one that says the same from the other side. */
export const COMPARISONS: Readonly<Record<string, readonly [opposite: string, mirror: string]>> = {
  '=': ['<>', '='],
  '<>': ['=', '<>'],
  '<': ['>=', '>'],
  '<=': ['>', '>='],
  '>': ['<=', '<'],
  '>=': ['<', '<='],
};

export function isCondition({ op }: Expr): boolean {
  return Object.hasOwn(COMPARISONS, op) || ['and', 'or', 'not', 'is null', 'is true', 'in', 'matches'].includes(op);
}

export function partsOf(expr: Expr): Expr[] {
  return [expr, ...expr.args.flatMap(partsOf)];
}

export function columnsOf(expr: Expr): string[] {
  return [...new Set(partsOf(expr).flatMap(({ column }) => column ?? []))];
}

export function conjunctsOf(expr: Expr): Expr[] {
  return expr.op === 'and' ? expr.args.flatMap(conjunctsOf) : [expr];
}
