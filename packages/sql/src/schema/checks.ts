/** A table's constraints as rules on a model's fields: limits that values are drawn within, and a last look at the whole row. */

import { cached, clock, type SourceContext, type Values } from '@fixturesmith/core';
import { allowedValues, isNoValueError, wordsOf } from '@fixturesmith/values';
import type { Description, Field, Model, Relation } from '../model.ts';
import { type Datum, datumOf, isTime, PRESENT, UNKNOWN } from '../rules/datum.ts';
import { drawValue, valueFrom } from '../rules/drawing.ts';
import { evaluate, isUnderstood, truthOf } from '../rules/evaluate.ts';
import { apply, columnsOf, conjunctsOf, type Expr } from '../rules/expression.ts';
import { type ColumnFacts, columnOf, type TableFacts } from '../rules/facts.ts';
import { demandsOf, type Limits, limited } from '../rules/limits.ts';
import { parseExpression } from '../rules/parse.ts';
import { type Cell, DEFAULT, EMPTY, FIXED, MADE_UP, type Rule, solve } from '../rules/solve.ts';
import { spacingOf } from '../rules/spacing.ts';

function rulesOf(table: TableFacts): Rule[] {
  const checks = table.checks.flatMap(({ anyOf }) => {
    const all = anyOf.map((sql) => parseExpression(sql, table));
    return all.length === 1 ? conjunctsOf(all[0] as Expr) : [apply('or', ...all)];
  });
  // A row stays out of a partial index in which nothing would tell it from the next, where that changes no default.
  const isNarrow = (name: string) => {
    const { kind, values } = columnOf(table, name)?.filling ?? {};
    return (
      kind === 'boolean' || values !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(name))
    );
  };
  const indexes = table.uniques.flatMap(({ columns, where }) =>
    where && columns.every(isNarrow) ? [apply('not', apply('is true', parseExpression(where, table)))] : [],
  );
  const generated = table.columns.flatMap(({ isGenerated, isSerial, isNullable, default: sql }) =>
    isGenerated && !isSerial && !isNullable && sql ? [parseExpression(`((${sql}) is not null) is true`, table)] : [],
  );
  return [
    ...[...checks, ...generated.filter(isUnderstood)].map((expr) => ({ expr, firmest: DEFAULT })),
    ...indexes.map((expr) => ({ expr, firmest: MADE_UP })),
  ];
}

function read({ facts, encode }: Field, value: unknown): Datum {
  // An enum's label in the database may not be the ORM's.
  const label = (item: unknown) => {
    const encoded = typeof item === 'string' && facts?.filling?.kind === 'string' ? encode?.(item) : item;
    return typeof encoded === 'string' ? encoded : item;
  };
  return datumOf(label(value), facts as ColumnFacts);
}

/** A value here would hide the row from the application. */
export function marksDeletion(field: Field): boolean {
  return /\b(deleted|archived|discarded)\b/.test(wordsOf(field.name));
}

export class Checks {
  private readonly model: Model;
  private readonly description: Description;
  private readonly rules: readonly Rule[];
  /** Those that the rules read. */
  private readonly columns: readonly ColumnFacts[];
  private readonly limits = new Map<Field, Limits | undefined>();
  private readonly turns = new Map<Field, number>();
  private readonly defaults = new Map<ColumnFacts, Expr>();

  constructor(model: Model, description: Description) {
    const { facts } = description;
    this.model = model;
    this.description = description;
    this.rules = facts ? rulesOf(facts) : [];
    const names = new Set(this.rules.flatMap(({ expr }) => columnsOf(expr)));
    this.columns = facts?.columns.filter(({ name }) => names.has(name)) ?? [];
  }

  /** Whether a constraint that cannot be worked out reads it, so that it is safest left empty. */
  isUnread({ facts }: Field): boolean {
    return this.rules.some(({ expr }) => !isUnderstood(expr) && columnsOf(expr).includes(facts?.name as string));
  }

  /** Whether any rule reads it. */
  has({ facts }: Field): boolean {
    return this.columns.includes(facts as ColumnFacts);
  }

  /** What its type, its indexes and the rules on it alone leave of its values. */
  limitsOf(field: Field): Limits | undefined {
    return cached(this.limits, field, () => {
      const { name, filling } = field;
      const { primaryKey, uniques } = this.description;
      const unique = [primaryKey, ...uniques].some((names) => names.includes(name));
      const limits = filling && {
        name,
        owner: this.model.name,
        unique,
        spacing: unique ? this.spacingOf(field) : 0,
        ...filling,
      };
      return limits && this.has(field) ? this.narrow(field, limits) : limits;
    });
  }

  /** A key that passes the checks on a link alone, if the one that it holds does not. */
  betterKey(field: Field, key: unknown, context: SourceContext): unknown {
    const limits = this.limitsOf(field);
    if (!limits || key === undefined || key === null || this.passes(field, key)) return undefined;
    // Parents take numbers from `seq` too, so it would skip some of a short list and come round early.
    const turn = (this.turns.get(field) ?? context.seq) + 1;
    this.turns.set(field, turn);
    try {
      const value = drawValue({ ...limits, unique: true }, limits.values ? { seq: turn, random: () => 0 } : context);
      return this.passes(field, value) ? value : undefined;
    } catch (error) {
      if (isNoValueError(error)) return undefined;
      throw error;
    }
  }

  private spacingOf(field: Field): number {
    const { facts, filling } = field;
    const table = this.description.facts;
    if (!table || !facts || (filling?.kind !== 'date' && filling?.kind !== 'day')) return 0;
    return spacingOf(
      table,
      facts.name,
      this.rulesOn(field).map(({ expr }) => expr),
    );
  }

  /** The checks that read this field alone. */
  private rulesOn({ facts }: Field): Rule[] {
    return this.rules.filter(({ expr, firmest }) => firmest === DEFAULT && columnsOf(expr).join() === facts?.name);
  }

  private passes(field: Field, value: unknown): boolean {
    const row = { now: clock.date(), datum: () => read(field, value) };
    return this.rulesOn(field).every(({ expr }) => truthOf(expr, row) !== false);
  }

  private narrow(field: Field, given: Limits): Limits {
    const { name, type, filling } = field.facts as ColumnFacts;
    const own = this.rulesOn(field);
    const row = { now: 0, datum: () => UNKNOWN as Datum };
    // The full length of a char(n) only avoids padding.
    let limits: Limits = /^char(acter)?\(/i.test(type) ? { ...given, minLength: undefined } : given;
    // Only among whole numbers is an equation in floating point sure to hold.
    const isEquated = this.rules.some(
      ({ expr }) => expr.op === '=' && columnsOf(expr).length > 2 && columnsOf(expr).includes(name),
    );
    const digits = limits.precision && limits.precision - (limits.scale ?? 0);
    if (isEquated && filling?.kind === 'number' && (digits ?? 9) > 2)
      limits = { ...limits, precision: digits, scale: 0 };
    for (const { expr } of own) {
      const [demand] = demandsOf(expr, true, row);
      const isClock = demand && !(demand.bound instanceof RegExp) && isTime(demand.bound) && demand.bound.isClock;
      if (demand && !isClock && (!limits.values || demand.about === 'count'))
        limits = limited(limits, demand) ?? limits;
    }
    if (limits.values === undefined || type.endsWith('[]')) return limits;
    const values = allowedValues({ name, ...limits }).filter((raw) => this.passes(field, valueFrom(limits, [raw])));
    return values.length > 0 ? { ...limits, values } : limits;
  }

  /** What the column holds if it is left out. */
  private defaultOf(column: ColumnFacts, field: Field | undefined, now: number): Datum {
    if (field?.default !== undefined) return read(field, field.default);
    if (field?.defaultsToNow) return { unit: 'moment', ms: now, isClock: true };
    // An ORM counts a column that it manages, such as that of a soft delete, among those with a default.
    const isGiven = column.isSerial || field?.mint || field?.isRandom || (field?.hasDefault && !column.isNullable);
    if (column.default === undefined) return isGiven ? PRESENT : null;
    const expr = cached(this.defaults, column, () => parseExpression(column.default as string, { columns: [] }));
    const datum = evaluate(expr, { now, datum: () => UNKNOWN });
    return typeof datum === 'symbol' ? PRESENT : typeof datum === 'string' ? datumOf(datum, column) : datum;
  }

  private cellOf(column: ColumnFacts, attrs: Values, isFixed: (name: string) => boolean, now: number): Cell {
    const { fields, relations } = this.description;
    const field = fields.find(({ facts }) => facts === column);
    const value = field && attrs[field.name];
    const datum = field && value !== undefined ? read(field, value) : this.defaultOf(column, field, now);
    const cell: Omit<Cell, 'firmness'> = {
      value,
      datum,
      isNullable: false,
      limits: undefined,
      read: (other: unknown) => read(field as Field, other),
    };
    if (field === undefined || isFixed(field.name) || field.isSerial) return { ...cell, firmness: FIXED };
    const links = relations.filter((relation) => relation.fields.includes(field.name));
    const link =
      links.find(({ scope }) => Object.entries(scope ?? {}).every(([name, one]) => attrs[name] === one)) ?? links[0];
    if (link) {
      // A parent in the same table would need one of its own, so that comes last.
      const firmness = datum !== null ? FIXED : link.target === this.model ? DEFAULT : EMPTY;
      const trades = value !== undefined && datum !== null && links.every((one) => one.fields.length === 1);
      return { ...cell, link, firmness, trade: trades ? link.target : undefined };
    }
    const limits = this.limitsOf(field);
    const firmness = value !== undefined ? MADE_UP : datum === null && !marksDeletion(field) ? EMPTY : DEFAULT;
    const trade = firmness === MADE_UP && typeof datum === 'string' ? field.type : undefined;
    return { ...cell, limits, firmness, trade, isNullable: field.isNullable };
  }

  /** Changes the attributes until they pass, and returns the empty links that have to be given a parent for that. */
  mend(attrs: Values, context: SourceContext, isFixed: (name: string) => boolean): Relation[] {
    if (this.rules.length === 0) return [];
    const now = clock.date();
    const cells = new Map(this.columns.map((column) => [column.name, this.cellOf(column, attrs, isFixed, now)]));
    const solved = solve(this.rules, cells, context, now);
    const links = new Set<Relation>();
    for (const { name, facts } of solved === cells ? [] : this.description.fields) {
      const [before, after] = [cells.get(facts?.name as string), solved.get(facts?.name as string)];
      if (after?.link && after.datum === PRESENT && before?.datum === null) links.add(after.link as Relation);
      else if (after?.value !== before?.value) attrs[name] = after?.value;
    }
    return [...links];
  }
}
