/**
 * `validate()` costs more than the rest of an insert. Where a schema has only Mongoose's own validators, calling them
 * directly shows at a fraction of that cost that it would pass. Any doubt is left to `validate()`.
 */

import { bare, type Code, type Doc, elementOf, type Schema, type SchemaType } from '../../internals.ts';

export interface Check {
  readonly path: string;
  readonly isNested: boolean;
  readonly validator: Code;
  /** Only `required` is asked about a missing value. */
  readonly isRequired: boolean;
  readonly isForElements: boolean;
}

const SIMPLE = /^(String|Number|Boolean|Date|ObjectId|Decimal128|BigInt|Int32|Double|UUID|Buffer|Mixed)$/;
const BUILT_IN = ['required', 'enum', 'min', 'max', 'minlength', 'maxlength'];

function checksAt(path: string, type: SchemaType, isForElements: boolean): Check[] | undefined {
  const own = BUILT_IN.map((kind) => type[`${kind}Validator`]);
  const checks: Check[] = [];
  for (const { validator } of type.validators) {
    if (typeof validator !== 'function') return undefined;
    if (!(own.includes(validator) || validator.name === 'matchValidator')) return undefined;
    const isRequired = validator === type.requiredValidator;
    checks.push({ path, isNested: path.includes('.'), validator, isRequired, isForElements });
  }
  if (SIMPLE.test(type.instance)) return checks;
  const element = isForElements ? undefined : elementOf(type);
  const inner = element && checksAt(path, element, true);
  return inner && [...checks, ...inner];
}

/** `undefined` if the schema has anything that these checks do not cover. */
export function checksOf(schema: Schema): Check[] | undefined {
  const checks = Object.entries(schema.paths).map(([path, type]) => checksAt(path, type, false));
  return checks.includes(undefined) ? undefined : (checks.flat() as Check[]);
}

function passes({ validator, isRequired }: Check, doc: Doc, value: unknown): boolean {
  return (value === undefined && !isRequired) || Boolean(validator.call(doc, value));
}

export function isPlainlyValid(doc: Doc, checks: readonly Check[] | undefined): boolean {
  // A value that could not be cast has left its error here.
  if (checks === undefined || doc.$__.validationError) return false;
  try {
    for (const check of checks) {
      const value = check.isNested ? doc.$__getValue(check.path) : doc._doc[check.path];
      if (!check.isForElements) {
        if (!passes(check, doc, value)) return false;
      } else if (Array.isArray(value) && !bare(value).every((item) => passes(check, doc, item))) return false;
    }
  } catch {
    return false;
  }
  doc.$emit('validate', doc);
  doc.constructor.emit('validate', doc);
  return true;
}
