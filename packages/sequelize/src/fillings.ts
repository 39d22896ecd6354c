/** How to make up a value for an attribute, from its type and its built-in validators. */

import { isPlainObject, tagOf } from '@fixturesmith/core';
import { converted, type Filling, fillingOfType, numbered } from '@fixturesmith/sql';
import type { Attribute, DataType, ModelClass } from './internals.ts';

const format = (name: string): Partial<Filling> => ({ name });
const matching = (pattern: RegExp): Partial<Filling> => ({ patterns: [pattern] });
const pattern = ([source, flags]: unknown[]) =>
  matching(tagOf(source) === 'RegExp' ? (source as RegExp) : new RegExp(String(source), flags as string | undefined));
const address = () => matching(/^10\.[1-9]\d\.[1-9]\d\.[1-9]\d$/);

/** What each validator asks for, given its arguments. */
const VALIDATORS: Readonly<Record<string, (args: unknown[]) => Partial<Filling>>> = {
  isEmail: () => format('email'),
  isUrl: () => format('url'),
  isURL: () => format('url'),
  isIP: address,
  isIPv4: address,
  isIPv6: () => matching(/^fd00::[1-9a-f]{4}:[1-9a-f]{4}$/),
  isUUID: () => ({ kind: 'uuid' }),
  isAlpha: () => matching(/^[a-zA-Z]+$/),
  isAlphanumeric: () => matching(/^[a-zA-Z0-9]+$/),
  isNumeric: () => matching(/^[1-9]\d*$/),
  isInt: () => matching(/^[1-9]\d*$/),
  isFloat: () => matching(/^[1-9]\d*$/),
  isDecimal: () => matching(/^[1-9]\d*$/),
  isHexColor: () => matching(/^#[0-9a-f]{6}$/),
  isDate: () => matching(/^20[12]\d-0[1-9]-1\d$/),
  isCreditCard: () => ({ values: ['4111111111111111', '5555555555554444'] }),
  contains: ([part]) => matching(new RegExp(String(part).replace(/\W/g, '\\$&'))),
  isLowercase: () => ({ casing: 'lower' }),
  isUppercase: () => ({ casing: 'upper' }),
  is: pattern,
  regex: pattern,
  equals: ([value]) => ({ values: [value] }),
  isIn: ([values]) => ({ values: values as unknown[] }),
  len: ([minLength, maxLength]) => ({ minLength: minLength as number, maxLength: maxLength as number | undefined }),
  min: ([min]) => ({ min: Number(min) }),
  max: ([max]) => ({ max: Number(max) }),
  isAfter: ([date]) => ({ min: new Date(new Date(date as string).getTime() + 86_400_000) }),
  isBefore: ([date]) => ({ max: new Date(new Date(date as string).getTime() - 86_400_000) }),
};

/** GeoJSON. */
function shapeOf(name: string, n: number): object {
  const [origin, corner] = [
    [0, 0],
    [n, n],
  ];
  const plain = Object.entries({
    Point: corner,
    LineString: [origin, corner],
    Polygon: [[origin, [n, 0], corner, origin]],
  });
  const [type, coordinates] = plain.find(([one]) => name.toLowerCase().includes(one.toLowerCase())) ?? [
    'Point',
    corner,
  ];
  return /^multi/i.test(name) ? { type: `Multi${type}`, coordinates: [coordinates] } : { type, coordinates };
}

function fillingOfDataType(type: DataType | string, values: readonly string[] | undefined): Filling | undefined {
  if (typeof type === 'string') return fillingOfType(type);
  if (type.key === 'ARRAY' && type.type) return converted(fillingOfDataType(type.type, undefined), (item) => [item]);
  if (type.key === 'VIRTUAL') return type.returnType ? fillingOfDataType(type.returnType, values) : { kind: 'string' };
  if (type.key === 'HSTORE') return { kind: 'json' };
  if (type.key === 'RANGE')
    return converted(fillingOfType(String(type)), (range: string) => range.slice(1, -1).split(','));
  if (type.key === 'GEOMETRY' || type.key === 'GEOGRAPHY')
    return numbered((n) => shapeOf(type.options?.type ?? 'Point', n), 80);
  if (type.key === 'ENUM') return { kind: 'string', values: values ?? type.values };
  // SQLite calls a boolean TINYINT(1).
  const filling = fillingOfType(type.key === 'BOOLEAN' ? 'boolean' : String(type));
  // Sequelize reads a BIGINT back as a string.
  return filling?.kind === 'bigint' ? converted(filling, String) : filling;
}

function argsOf(setting: unknown): unknown[] {
  return [isPlainObject(setting) ? setting.args : setting].flat();
}

/** Whether a built-in validator refuses the attribute's constant default. */
export function refusesDefault({ sequelize }: ModelClass, { defaultValue, validate = {} }: Attribute): boolean {
  if (typeof defaultValue !== 'string' && typeof defaultValue !== 'number') return false;
  return Object.entries(validate).some(([name, setting]) => {
    // Options, such as those of `isURL`, are passed as they are.
    const isOptions = isPlainObject(setting) && !('args' in setting || 'msg' in setting);
    const args = isOptions ? [{ ...setting }] : argsOf(setting).filter((arg) => arg !== true && arg !== undefined);
    try {
      return (
        typeof setting !== 'function' && sequelize.Sequelize.Validator[name]?.(String(defaultValue), ...args) === false
      );
    } catch {
      // It needs more than a value, as `isImmutable` does.
      return false;
    }
  });
}

export function fillingOf({ type, values, validate = {} }: Attribute): Filling | undefined {
  let filling = fillingOfDataType(type, values);
  for (const [name, setting] of Object.entries(validate)) {
    const read = Object.hasOwn(VALIDATORS, name) ? VALIDATORS[name] : undefined;
    if (filling === undefined || read === undefined || setting === false || typeof setting === 'function') continue;
    const asked = read(argsOf(setting));
    filling = {
      ...filling,
      ...asked,
      patterns: [...(filling.patterns ?? []), ...(asked.patterns ?? [])],
      maxLength: [filling.maxLength, asked.maxLength].filter((one) => one !== undefined).sort((a, b) => a - b)[0],
    };
  }
  return filling;
}
