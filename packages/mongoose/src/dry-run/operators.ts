import type { Run } from './run.ts';
import { Closure, isPlain, Unknown, View } from './values.ts';

// biome-ignore lint/suspicious/noExplicitAny: the operands are whatever the application's code computes with
type Operate = (a: any, b: any) => unknown;

const BINARY: Readonly<Record<string, Operate>> = {
  '===': (a, b) => a === b,
  // biome-ignore lint/suspicious/noDoubleEquals: it is the application's operator
  '==': (a, b) => a == b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
};

const isNullish = (value: unknown) => value === undefined || value === null;

/** A comparison with an unknown value, whose outcome may show that the value is there. */
function compared(operator: string, left: unknown, right: unknown): Unknown {
  const [one, other] = isPlain(left) ? [right, left] : [left, right];
  const unknown = one instanceof View ? one.presence : one;
  const result = new Unknown([unknown, other], !(unknown instanceof Unknown));
  if (!(unknown instanceof Unknown)) return result;
  const isAbsence = unknown.typeOf ? other === 'undefined' : isNullish(other);
  result.proves = { value: unknown.typeOf ?? unknown, when: operator.startsWith('!') === isAbsence };
  return result;
}

export function binary(run: Run, operator: string, left: unknown, right: unknown): unknown {
  const isComparison = /^([!=]==?|[<>]=?|instanceof|in)$/.test(operator);
  const operate = BINARY[operator.replace('!', '=')];
  const isSure = (value: unknown) =>
    isPlain(value) || (value instanceof View && !value.presence && operator.includes('='));
  if (!isComparison) run.use(left, right);
  if (!operate || !isSure(left) || !isSure(right))
    return isComparison ? compared(operator, left, right) : new Unknown([left, right]);
  if (isComparison || operator === '-') run.operands.push([left, right]);
  const result = operate(left, right);
  return operator.startsWith('!') ? !result : result;
}

export function unary(run: Run, operator: string, value: unknown): unknown {
  if (operator === 'void') return undefined;
  if (operator === 'typeof') {
    if (value instanceof Unknown) return Object.assign(new Unknown([value]), { typeOf: value });
    return value instanceof Closure ? 'function' : isPlain(value) ? typeof value : new Unknown([], true);
  }
  return operator === '+' || operator === '-'
    ? binary(run, '*', value, operator === '+' ? 1 : -1)
    : new Unknown([value]);
}
