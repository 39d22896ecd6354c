import type { Faker } from '@faker-js/faker';

/** Where a value's variety comes from. The engine's `SourceContext` is one. */
export interface Draw {
  readonly seq: number;
  /** Loaded on first use, so it is read only for names that call for it. Without it, those come from short lists. */
  readonly faker?: Faker;
  /** The start of the day that dates are counted from. Default: today. */
  readonly day?: number;
  random(): number;
}

export type Generate<T = unknown> = (draw: Draw) => T;

/** What each kind of field is given. */
export interface Kinds {
  string: string;
  integer: number;
  /** Whole, unless the name (a price, a latitude) or the range calls for a fraction. */
  number: number;
  /** Digits, such as `'12.50'`. */
  decimal: string;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  /** `'2024-05-31'` */
  day: string;
  /** `'13:45:00'` */
  time: string;
  uuid: string;
  bytes: Uint8Array;
  /** A small object that is not empty. */
  json: Record<string, string>;
}

export type Kind = keyof Kinds;

/** All that a schema declares about one field. Bounds are inclusive. */
export interface Constraints<K extends Kind = Kind> {
  readonly kind: K;
  /** The field or column, in any case style. It may be dotted. */
  readonly name: string;
  /** The model or table, which tells a user's `name` from a team's. */
  readonly owner?: string | undefined;
  /** The only values allowed. One is returned as it is, whatever the kind. */
  readonly values?: readonly unknown[] | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** A string matches them all. */
  readonly patterns?: readonly RegExp[] | undefined;
  /** The case that a string is put in before it is checked. */
  readonly casing?: 'lower' | 'upper' | undefined;
  readonly min?: number | bigint | Date | undefined;
  readonly max?: number | bigint | Date | undefined;
  /** Digits in all, as in SQL's `numeric(precision, scale)`. */
  readonly precision?: number | undefined;
  /** Digits after the point. For a `date`, the digits of a second that are stored (default 3). */
  readonly scale?: number | undefined;
  /**
   * Different `seq`s give different values, even ignoring case. Where the other constraints leave room for only n
   * values, `seq`s that differ modulo n do.
   */
  readonly unique?: boolean | undefined;
  /** A date that is at least a day ahead of the clock, as far as `max` allows. */
  readonly future?: boolean | undefined;
}

/** How many values `seq` can take. */
export const SEQ_RANGE: number = 2 ** 31;

/** No value was found that meets the constraints. The message completes "No value fits: ...". */
export class NoValueError extends Error {
  override readonly name = 'NoValueError';
  /** Whether the constraints contradict each other, so that a value from the user would not help either. */
  readonly isCertain: boolean;

  constructor(message: string, isCertain = true) {
    super(message);
    this.isCertain = isCertain;
  }
}

export function isNoValueError(error: unknown): error is NoValueError {
  return (error as Error | undefined)?.name === 'NoValueError';
}
