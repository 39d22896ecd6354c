/** What a path's options say, without running any of the application's code. */

import { cached, DAY } from '@fixturesmith/core';
import type { Constraints, Kind } from '@fixturesmith/values';
import type { Code, SchemaType, Validator } from '../internals.ts';
import { usesThis } from './functions.ts';
import type { Path } from './path.ts';

const KINDS: Readonly<Record<string, Kind>> = {
  String: 'string',
  Number: 'number',
  Double: 'number',
  Int32: 'integer',
  Decimal128: 'decimal',
  BigInt: 'bigint',
  Long: 'bigint',
  Boolean: 'boolean',
  Date: 'date',
  UUID: 'uuid',
  Buffer: 'bytes',
  Mixed: 'json',
};

/** The type that values are made for: a union's first member that is not a container. */
export function valueTypeOf({ type }: Path): SchemaType | undefined {
  return type?.schemaTypes?.find(({ instance }) => instance in KINDS || instance === 'ObjectId') ?? type;
}

export function instanceOf(path: Path): string {
  return valueTypeOf(path)?.instance ?? 'String';
}

export function kindOf(path: Path): Kind {
  return KINDS[instanceOf(path)] ?? 'string';
}

/** The values of its enum, or of a Boolean. */
export function listedOf(path: Path): readonly unknown[] | undefined {
  const { leaf } = path;
  return instanceOf(leaf) === 'Boolean'
    ? [false, true]
    : leaf.type?.validators.findLast(({ enumValues }) => enumValues)?.enumValues;
}

/** Whether Mongoose gives it its value. */
export function isManaged({ schema, local }: Path): boolean {
  return [schema.$timestamps?.createdAt, schema.$timestamps?.updatedAt, schema.options.versionKey].includes(local);
}

/** Whether it is of a type that a plugin added, which only a trial can tell about. */
export function isForeign(path: Path): boolean {
  const instance = instanceOf(path);
  return path.form === 'value' && instance !== 'ObjectId' && !(instance in KINDS);
}

/** Whether the validator says all that it checks in its properties. */
export function isDeclared(validator: Validator): boolean {
  const { type, min, max, minlength, maxlength, regexp, enumValues } = validator;
  if (typeof validator.validator !== 'function') return true;
  if (type === 'min' || type === 'max') return (min ?? max) !== undefined && typeof (min ?? max) !== 'function';
  return (
    type === 'required' || type === 'allowNull' || (minlength ?? maxlength ?? regexp ?? enumValues?.[0]) !== undefined
  );
}

export function isRequired({ type }: Path): boolean {
  return type?.isRequired === true && typeof type.originalRequiredValue !== 'function';
}

/** The `ref` or `refPath` of a value, which may be written on the array or map around it. */
export function refOptionOf(path: Path | undefined): { ref?: unknown; refPath?: unknown } | undefined {
  if (!path?.type || path.isObject) return undefined;
  const { ref, refPath } = path.type.options;
  if (refPath) return { refPath };
  return ref ? { ref } : refOptionOf(path.parent);
}

export function isRef(path: Path): boolean {
  return path.form === 'value' && refOptionOf(path) !== undefined;
}

/** The default as it was written. Mongoose wraps that of an array in a function, and gives one if there is none. */
export function defaultOf({ type, form }: Path): unknown {
  return form === 'list' ? type?.options.default : type?.defaultValue;
}

const tidiers = new WeakMap<object, readonly string[]>();

/** Mongoose's own setters are those of an automatic `_id`, an immutable path, `trim`, `lowercase` and `uppercase`. */
export function customSettersOf({ type }: Path): Code[] {
  const named = type?.setters.filter(({ name }) => name !== 'resetId' && name !== 'immutableSetter') ?? [];
  if (named.length === 0 || type?.instance !== 'String') return named;
  // The last three have no names, so they are compared with those of a path that has only them.
  const Type = type.constructor as new (path: string, options: object) => SchemaType;
  const own = cached(tidiers, Type, () =>
    new Type('sample', { trim: true, lowercase: true, uppercase: true }).setters.map(String),
  );
  return named.filter((setter) => !own.includes(String(setter)));
}

export function hasCustomSetter(path: Path): boolean {
  return customSettersOf(path).length > 0;
}

/** Whether a date's setter drops the time of day, or a part of it. */
export function roundsDates(path: Path): boolean {
  if (instanceOf(path) !== 'Date' || !hasCustomSetter(path)) return false;
  const set = (ms: number) =>
    Number(
      customSettersOf(path).reduceRight(
        (value: unknown, setter) => setter(value),
        new Date(Date.UTC(2024, 0, 10, 12, 20, 20, ms)),
      ),
    );
  try {
    return set(1) === set(2);
  } catch {
    // It reads the document.
    return false;
  }
}

function tidied(value: unknown, { trim, lowercase, uppercase }: SchemaType['options']): unknown {
  if (typeof value !== 'string') return value;
  const text = trim ? value.trim() : value;
  return lowercase ? text.toLowerCase() : uppercase ? text.toUpperCase() : text;
}

/** Whether a default that is a plain value breaks a declared constraint. */
export function hasInvalidDefault(path: Path): boolean {
  const { type } = path;
  const written = defaultOf(path);
  if (!type || written === undefined || typeof written === 'function') return false;
  if (path.form !== 'value') return written === null && isRequired(path);
  if (hasCustomSetter(path)) return false;
  try {
    const value = written === null ? null : type.cast(tidied(written, type.options));
    return type.validators.filter(isDeclared).some(({ type: kind, validator }) => {
      if (kind === 'required') return isRequired(path) && (value === null || value === '');
      return typeof validator === 'function' ? !validator.call(undefined, value) : String(value).search(validator) < 0;
    });
  } catch {
    // It cannot be cast.
    return true;
  }
}

export function hasDefault(path: Path): boolean {
  return defaultOf(path) !== undefined && !hasInvalidDefault(path);
}

function boundOf(type: SchemaType, bound: unknown, side: 1 | -1): Constraints['min'] {
  if (bound === undefined) return undefined;
  if (typeof bound === 'function') {
    if (type.instance !== 'Date' || usesThis(bound)) return undefined;
    // It may move with the clock, so a whole day inside it is taken, which holds all through the run.
    return new Date((Math.floor(Number(type.cast(bound())) / DAY) + (side > 0 ? 2 : 0)) * DAY);
  }
  if (type.instance === 'Date') return type.cast(bound) as Date;
  return typeof bound === 'bigint' ? bound : Number(String(bound));
}

export function constraintsOf(path: Path, owner: string): Constraints {
  const type = valueTypeOf(path);
  const name = path.name.replaceAll('.$*', '');
  if (!type) return { kind: 'string', name, owner };
  const validators = [...new Set([...type.validators, ...(path.type?.validators ?? [])])];
  const last = <K extends keyof Validator>(key: K) => validators.findLast((one) => one[key] !== undefined)?.[key];
  const written: unknown[] = Object.values(type.options.enum ?? {});
  const isInt32 = type.instance === 'Int32';
  const bound = (key: 'min' | 'max', side: 1 | -1) =>
    // Mongoose enforces bounds on only some numeric types. They show the intent on the others too.
    boundOf(
      type,
      last(key) ?? (type.instance === 'String' ? undefined : [type.options[key] ?? undefined].flat()[0]),
      side,
    );
  return {
    kind: kindOf(path),
    // A plugin's type, such as Email or Url, says more than the name does.
    name: isForeign(path) ? `${name} ${type.constructor.name}` : name,
    owner,
    // Mongoose lists the members of a TypeScript enum backwards.
    values: last('enumValues')?.toSorted((a, b) => written.indexOf(a) - written.indexOf(b)),
    minLength: Number(last('minlength') ?? 0),
    maxLength: Number(last('maxlength') ?? Infinity),
    patterns: validators.flatMap(
      ({ regexp, validator }) => regexp ?? (typeof validator === 'function' ? [] : validator),
    ),
    casing: type.options.lowercase ? 'lower' : type.options.uppercase ? 'upper' : undefined,
    min: bound('min', 1) ?? (isInt32 ? -(2 ** 31) : undefined),
    max: bound('max', -1) ?? (isInt32 ? 2 ** 31 - 1 : undefined),
  };
}

/** The functions of the application that decide whether a path's value is valid. */
export function checksOf({ type }: Path): Code[] {
  const custom = type?.validators.filter((validator) => !isDeclared(validator)) ?? [];
  const functions = [
    type?.originalRequiredValue,
    ...custom.flatMap(({ validator, min, max }) => [min ?? max ?? validator]),
  ];
  return functions.filter((code): code is Code => typeof code === 'function');
}
