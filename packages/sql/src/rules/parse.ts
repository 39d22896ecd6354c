/** From SQL to an `Expr`. What cannot be read becomes the operator `unknown`, over the columns that it names. */

import { createRequire } from 'node:module';
import type * as Ast from 'pgsql-ast-parser';
import { type Datum, datumOf, isList } from './datum.ts';
import { apply, conjunctsOf, constant, type Expr } from './expression.ts';
import { columnOf, type TableFacts } from './facts.ts';
import { likePattern, posixPattern, similarPattern } from './patterns.ts';
import { columnAt, columnsIn, respelt, says, type Token, textOf, tokensOf } from './tokens.ts';
import { fillingOfType } from './types.ts';

let loaded: typeof Ast | undefined;

export function parser(): typeof Ast {
  loaded ??= createRequire(import.meta.url)('#lazy/pgsql-ast-parser') as typeof Ast;
  return loaded;
}

/** What the parser has no rule for, as something that it has. */
const PHRASES: Readonly<Record<string, string>> = {
  'is distinct from': 'operator(nulls.<>)',
  'is not distinct from': 'operator(nulls.=)',
  xor: 'or xor() or',
  '( both from': '(',
  '( leading from': '(',
  '( trailing from': '(',
  '#>': '#>>',
};

/** Columns go in by number, since the parser takes only some names. Collations are left out. */
function prepared(sql: string, columns: readonly string[]): string {
  const tokens = tokensOf(sql);
  const plain = tokens.flatMap((token, at): Token[] => {
    if (says(tokens, at, 'collate') || says(tokens, at - 1, 'collate')) return [];
    if (token.kind === 'number')
      return [
        {
          kind: 'number',
          text: Number(token.text)
            .toFixed(12)
            .replace(/\.?0+$/, ''),
        },
      ];
    const column = token.kind === 'name' && columnAt(tokens, at, columns);
    return [column ? { kind: 'name', text: `#${columns.indexOf(column)}` } : token];
  });
  return textOf(respelt(plain, PHRASES));
}

const not = (expr: Expr) => (expr.op === 'not' ? (expr.args[0] as Expr) : apply('not', expr));
const isSet = (expr: Expr) => not(apply('is null', expr));
const sum = (terms: Expr[]) => terms.reduce((total, term) => apply('+', total, term));

function firstSet([first, ...rest]: Expr[]): Expr {
  return rest.length === 0 ? (first as Expr) : apply('case', isSet(first as Expr), first as Expr, firstSet(rest));
}

function listOf(items: readonly Expr[]): Expr {
  return items.every(({ op }) => op === 'value')
    ? constant(items.map(({ value }) => value as Datum))
    : apply('array', ...items);
}

function matches(subject: Expr, source: Expr, read: (source: string) => RegExp | undefined): Expr {
  const isSimilar = source.op.startsWith('similar_');
  const { value } = isSimilar ? (source.args[0] as Expr) : source;
  const pattern = typeof value === 'string' ? (isSimilar ? similarPattern : read)(value) : undefined;
  return pattern ? { op: 'matches', args: [subject], pattern } : apply('unknown', subject, source);
}

function either(left: Expr, right: Expr): Expr {
  if (left.op === 'or' && left.args[1]?.op === 'xor') return apply('<>', left.args[0] as Expr, right);
  // Equalities of one column make a list, from which values are drawn evenly.
  const listed = ({ op, args: [subject, other] }: Expr) =>
    (op === '=' || op === 'in') && subject?.column === left.args[0]?.column && other?.op === 'value'
      ? [other.value].flat()
      : undefined;
  const [first, second] = [listed(left), listed(right)];
  const [subject] = left.args;
  return subject?.column && first && second
    ? apply('in', subject, constant([...first, ...second] as Datum[]))
    : apply('or', left, right);
}

function binary(op: string, left: Expr, right: Expr): Expr {
  if (right.op === 'any' || right.op === 'all') {
    const list = right.args[0] as Expr;
    if (op === (right.op === 'any' ? '=' : '!=')) return binary(right.op === 'any' ? 'IN' : 'NOT IN', left, list);
    const items = list.value !== undefined && isList(list.value) ? list.value.map(constant) : undefined;
    if (items) return apply(right.op === 'any' ? 'or' : 'and', ...items.map((item) => binary(op, left, item)));
  }
  if (op === '!=') return apply('<>', left, right);
  if (/^(NOT |!)/.test(op)) return not(binary(op.replace(/^(NOT |!)/, ''), left, right));
  if (op === 'OR') return either(left, right);
  if (op === 'AT TIME ZONE') return left;
  if (op.endsWith('LIKE')) return matches(left, right, (source) => likePattern(source, op === 'ILIKE'));
  if (op === '~' || op === '~*') return matches(left, right, (source) => posixPattern(source, op === '~*'));
  return apply(op.toLowerCase(), left, right);
}

function call(name: string, args: Expr[]): Expr {
  const [first, second] = args as [Expr, Expr];
  if (name === 'coalesce' || name === 'ifnull') return firstSet(args);
  if (name === 'if' || name === 'iif') return apply('case', ...args);
  if (name === 'nullif') return apply('case', apply('=', first, second), constant(null), first);
  if (name === 'num_nonnulls') return sum(args.map(isSet));
  if (name === 'num_nulls') return sum(args.map((arg) => apply('is null', arg)));
  if (name === 'isnull') return apply('is null', first);
  if (name === 'regexp_like') return binary('~', first, second);
  if (name === 'position' && first.op === 'in') return apply('instr', first.args[1] as Expr, first.args[0] as Expr);
  if (name === 'locate') return apply('instr', second, first);
  if (name === 'date_part') return apply(String(first.value), second);
  if (name === 'timestampdiff') {
    const gap = apply('-', apply('datetime', args[2] as Expr), apply('datetime', second));
    return apply('floor', apply('/', gap, first));
  }
  return apply(name, ...args);
}

function cast(operand: Expr, to: Ast.DataTypeDef): Expr {
  const nameOf = (type: Ast.DataTypeDef): string => (type.kind === 'array' ? `${nameOf(type.arrayOf)}[]` : type.name);
  const type = nameOf(to);
  if (typeof operand.value === 'string')
    return constant(datumOf(operand.value, { type, filling: fillingOfType(type) ?? { kind: 'string' } }));
  return type === 'date' ? apply('date', operand) : operand;
}

function translate(node: Ast.Expr, column: (name: string) => Expr): Expr {
  const of = (inner: Ast.Expr) => translate(inner, column);
  switch (node.type) {
    case 'ref':
      return column(node.name);
    case 'string':
    case 'integer':
    case 'numeric':
    case 'boolean':
      return constant(node.value);
    case 'null':
      return constant(null);
    case 'keyword':
      return apply(node.keyword);
    case 'array':
    case 'list':
      return listOf(node.expressions.map(of));
    case 'cast':
      return cast(of(node.operand), node.to);
    case 'call':
      return call(node.function.name.toLowerCase(), node.args.map(of));
    case 'extract':
      return apply(node.field.name, of(node.from));
    case 'member':
      return apply(node.op, of(node.operand), constant(node.member));
    case 'arrayIndex':
      return apply('item', of(node.array), of(node.index));
    case 'substring':
      return apply('substr', of(node.value), ...[node.from, node.for].flatMap((one) => (one ? of(one) : [])));
    case 'ternary': {
      const between = apply('and', apply('>=', of(node.value), of(node.lo)), apply('<=', of(node.value), of(node.hi)));
      return node.op === 'BETWEEN' ? between : not(between);
    }
    case 'case': {
      const test = (when: Ast.Expr) => (node.value ? apply('=', of(node.value), of(when)) : of(when));
      const otherwise = node.else ? of(node.else) : constant(null);
      return apply('case', ...node.whens.flatMap(({ when, value }) => [test(when), of(value)]), otherwise);
    }
    case 'unary': {
      const operand = of(node.operand);
      if (node.op === 'NOT') return not(operand);
      if (node.op === '+') return operand;
      if (node.op === '-')
        return typeof operand.value === 'number' ? constant(-operand.value) : apply('-', constant(0), operand);
      const test = node.op.endsWith('NULL')
        ? apply('is null', operand)
        : apply('is true', node.op.endsWith('TRUE') ? operand : not(operand));
      return node.op.includes('NOT') ? not(test) : test;
    }
    case 'binary': {
      const [left, right] = [of(node.left), of(node.right)];
      if (node.opSchema !== 'nulls') return binary(node.op, left, right);
      const bothNull = apply('and', apply('is null', left), apply('is null', right));
      const same = apply('or', apply('is true', apply('=', left, right)), bothNull);
      return node.op === '=' ? same : not(same);
    }
    default:
      throw new SyntaxError(`${node.type} is not read`);
  }
}

/** A column that the database works out from others stands for what it is worked out from. */
export function parseExpression(sql: string, table: Pick<TableFacts, 'columns'>): Expr {
  const names = table.columns.map(({ name }) => name);
  const column = (name: string): Expr => {
    const found = /^#\d+$/.test(name) ? table.columns[Number(name.slice(1))] : columnOf(table, name);
    if (found === undefined) return apply('unknown');
    if (found.isGenerated && !found.isSerial && found.default) return parseExpression(found.default, table);
    return { op: 'column', args: [], column: found.name };
  };
  const { parse } = parser();
  try {
    return translate(parse(prepared(sql, names), 'expr') as Ast.Expr, column);
  } catch {
    return apply('unknown', ...columnsIn(sql, names).map(column));
  }
}

/** Whether a check lists all the values that the column may have. */
export function isListed(table: TableFacts, column: string): boolean {
  const conditions = table.checks.flatMap(({ anyOf }) => conjunctsOf(parseExpression(anyOf.join(' or '), table)));
  return conditions.some(
    ({ op, args }) => (op === 'in' || op === '=') && args[0]?.column === column && args[1]?.op === 'value',
  );
}
