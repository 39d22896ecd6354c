/** The values of PostgreSQL's own types, and of those that a migration or an extension adds. */

import { generatorFor } from '@fixturesmith/values';
import type { Filling } from '../../rules/facts.ts';
import { converted, fillingOfType, numbered, withoutBigints } from '../../rules/types.ts';

export interface Typed {
  readonly typeId: string;
  /** With its length or precision. */
  readonly type: string;
}

export interface RawType {
  readonly id: string;
  readonly name: string;
  /** `pg_type.typtype`, or `a` for an array. */
  readonly form: string;
  /** What a domain is over, or what an array or a range holds. */
  readonly inner: Typed;
  readonly notNull: boolean;
  readonly default: string | null;
  readonly checks: readonly (readonly [name: string, sql: string])[];
  readonly labels: readonly string[];
  readonly members: readonly Typed[];
}

interface Resolved {
  readonly type: string;
  readonly filling: Filling | undefined;
  /** Outermost first. */
  readonly domains: readonly (RawType & { readonly isOfItems?: boolean })[];
}

const SHAPES: Readonly<Record<string, (n: number) => string>> = {
  point: (n) => `(${n},${n})`,
  line: (n) => `{1,-1,${n}}`,
  lseg: (n) => `[(0,0),(${n},${n})]`,
  box: (n) => `(${n},${n}),(0,0)`,
  path: (n) => `[(0,0),(${n},${n})]`,
  polygon: (n) => `((0,0),(${n},0),(0,${n}))`,
  circle: (n) => `<(0,0),${n}>`,
  cube: (n) => `(${n})`,
  pg_lsn: (n) => `0/${n}`,
};

const RANGES: Readonly<Partial<Record<Filling['kind'], string>>> = {
  date: 'tsrange',
  day: 'daterange',
  integer: 'numrange',
  bigint: 'numrange',
  decimal: 'numrange',
  number: 'numrange',
};

function fillingOf(type: string): Filling | undefined {
  const shape = Object.hasOwn(SHAPES, type) ? SHAPES[type] : undefined;
  if (shape) return numbered(shape, 90);
  if (type.includes('multirange')) return converted(fillingOfType(type.replace('multi', '')), (one) => `{${one}}`);
  if (/^regconfig/.test(type)) return { kind: 'string', values: ['simple'] };
  return withoutBigints(fillingOfType(type));
}

/** A row of a composite type, as text. A member that is not a plain value is left null. */
function compositeOf(members: readonly (Filling | undefined)[]): Filling {
  const generators = members.map((one) => one && generatorFor({ name: '', ...one, unique: true }));
  return numbered((seq) => {
    const texts = generators.map((generate, at) => {
      const value = generate?.({ seq, day: 0, random: () => 0.5 });
      const text = members[at]?.convert?.(value as never) ?? (value instanceof Date ? value.toISOString() : value);
      return text === undefined || typeof text === 'object' ? '' : JSON.stringify(String(text));
    });
    return `(${texts.join()})`;
  });
}

export function resolveType({ typeId, type }: Typed, types: ReadonlyMap<string, RawType>): Resolved {
  const own = types.get(typeId);
  if (type.endsWith('[]')) {
    const item = resolveType({ typeId: own?.inner.typeId ?? '', type: type.slice(0, -2) }, types);
    const domains = item.domains.map((domain) => ({ ...domain, isOfItems: true }));
    return { type: `${item.type}[]`, filling: converted(item.filling, (value) => [value]), domains };
  }
  const plain = (filling: Filling | undefined): Resolved => ({ type, filling, domains: [] });
  switch (own?.form) {
    case undefined:
      return plain(fillingOf(type));
    case 'd': {
      const under = resolveType(own.inner, types);
      return { ...under, domains: [own, ...under.domains] };
    }
    case 'e':
      return plain(own.labels.length > 0 ? { kind: 'string', values: own.labels } : undefined);
    case 'c':
      return plain(compositeOf(own.members.map((member) => resolveType(member, types).filling)));
    case 'r': {
      const like = RANGES[resolveType(own.inner, types).filling?.kind ?? 'string'];
      return plain(like ? fillingOfType(like) : { kind: 'string', values: ['empty'] });
    }
    default:
      // An extension's type has its schema in front, unless that is on the search path.
      return plain(fillingOf(own?.name + (/\(.*\)$/.exec(type)?.[0] ?? '')));
  }
}
