/**
 * Mends a row that breaks a constraint, by changing values that the user did not give. It is a search with a budget:
 * each change is judged by working the constraint out again, so a wrong guess costs a try and never a wrong row.
 */

import { allowedValues, type Draw, isNoValueError } from '@fixturesmith/values';
import { type Datum, measure, PRESENT, rawOf, UNKNOWN } from './datum.ts';
import { drawValue, turnOf, valueFrom } from './drawing.ts';
import { type Moment, truthOf } from './evaluate.ts';
import { apply, columnsOf, type Expr, isCondition } from './expression.ts';
import { demandsOf, type Limits, limited } from './limits.ts';
import { trialsFor } from './trials.ts';

/** How readily a value is changed: one that was made up, then an empty column, then a default. */
export const MADE_UP = 0;
export const EMPTY = 1;
export const DEFAULT = 2;
export const FIXED = 3;

/** One column of the row. */
export interface Cell {
  readonly value: unknown;
  readonly datum: Datum;
  readonly firmness: number;
  readonly isNullable: boolean;
  readonly limits: Limits | undefined;
  /** The foreign key that fills it. Such a cell is `PRESENT`, with no value, once it is to get a parent. */
  readonly link?: object | undefined;
  /** Cells that have the same may trade values, as the two ends of a friendship may. */
  readonly trade?: unknown;
  read(value: unknown): Datum;
}

export type Cells = ReadonlyMap<string, Cell>;

/** A `CHECK` passes unless it is false, but a condition inside one may have to be `strict`ly true or false. */
interface Goal {
  readonly expr: Expr;
  readonly truth: boolean;
  readonly strict: boolean;
}

const BUDGET = 4000;
const REDRAWS = 6;

/** The conditions inside an expression whose results it counts, compares or chooses by. */
const switchesIn = ({ args }: Expr): Expr[] => args.flatMap((arg) => (isCondition(arg) ? [arg] : switchesIn(arg)));

class Search {
  private readonly draw: Draw;
  private readonly now: number;
  private readonly firmest: number;
  private budget = BUDGET;

  constructor(draw: Draw, now: number, firmest: number) {
    this.draw = draw;
    this.now = now;
    this.firmest = firmest;
  }

  /** The rows in which every goal holds. Mending one may break another, so it goes round, but not for ever. */
  *all(goals: readonly Goal[], cells: Cells, rounds: number = goals.length * 2 + 1): Generator<Cells> {
    const failing = goals.find((goal) => !holds(goal, cells, this.now));
    if (failing === undefined) yield cells;
    else if (rounds > 0) for (const next of this.meet(failing, cells)) yield* this.all(goals, next, rounds - 1);
  }

  private *meet(goal: Goal, cells: Cells): Generator<Cells> {
    for (const next of holds(goal, cells, this.now) ? [cells] : this.changes(goal, cells)) {
      if (--this.budget < 0) return;
      if (holds(goal, next, this.now)) yield next;
    }
  }

  private *changes(goal: Goal, cells: Cells): Generator<Cells> {
    const { expr, truth, strict } = goal;
    const { op, args } = expr;
    const first = args[0] as Expr;
    const goals = args.map((arg) => ({ ...goal, expr: arg }));
    if (op === 'not') yield* this.meet({ expr: first, truth: !truth, strict }, cells);
    else if (op === 'is true') yield* this.meet({ expr: first, truth, strict: truth }, cells);
    else if (op === (truth ? 'and' : 'or')) yield* this.all(goals, cells);
    else if (op === 'and' || op === 'or') for (const one of goals) yield* this.meet(one, cells);
    else if (op === 'case') yield* this.branches(goal, cells);
    else if (op === 'is null' && first.column)
      yield* truth ? this.emptied(first.column, cells) : this.filled([first.column], cells);
    else {
      const columns = columnsOf(expr);
      for (const full of strict && switchesIn(expr).length === 0 ? this.filled(columns, cells) : [cells]) {
        yield full;
        yield* this.within(goal, full);
        const switches = switchesIn(expr);
        for (let count = 1; count <= switches.length; count++) yield* this.flipped(goal, switches, count, full);
        for (const column of columns.length > 1 ? columns : []) yield* this.pushed(column, goal, full);
        for (const column of columns) yield* this.tried(column, expr, full);
        yield* traded(columns, full);
      }
      for (const column of columns) yield* this.emptied(column, cells);
    }
  }

  /** The branch that the row is in is tried first. */
  private *branches(goal: Goal, cells: Cells): Generator<Cells> {
    const { args } = goal.expr;
    const ways = args.flatMap((result, at) => {
      if (at % 2 === 0 && at < args.length - 1) return [];
      const tests = args.slice(0, at).filter((_, place) => place % 2 === 0);
      const isChosen = (place: number) => at % 2 === 1 && place === tests.length - 1;
      const route = tests.map((test, place) => ({
        expr: apply('is true', test),
        truth: isChosen(place),
        strict: true,
      }));
      const isTaken = route.every((step) => holds(step, cells, this.now));
      return { goals: [...route, { ...goal, expr: result }], isTaken };
    });
    for (const { goals } of ways.sort((a, b) => Number(b.isTaken) - Number(a.isTaken))) yield* this.all(goals, cells);
  }

  private *flipped(goal: Goal, switches: readonly Expr[], count: number, cells: Cells): Generator<Cells> {
    if (count === 0) {
      yield cells;
      yield* this.within(goal, cells);
      return;
    }
    for (const [at, expr] of switches.entries()) {
      if (switches.length - at < count) return;
      const truth = truthOf(expr, momentOf(cells, this.now)) !== true;
      for (const next of this.meet({ expr, truth, strict: true }, cells))
        yield* this.flipped(goal, switches.slice(at + 1), count - 1, next);
    }
  }

  /** A value drawn within what the condition asks, and then the ends of that range, which leave the most room for others. */
  private *within({ expr, truth }: Goal, cells: Cells): Generator<Cells> {
    for (const demand of demandsOf(expr, truth, momentOf(cells, this.now))) {
      const own = this.limitsOf(demand.column, cells);
      if (own === undefined || (own.values && demand.about !== 'count')) continue;
      for (const isTight of [false, true]) {
        const limits = limited(own, demand, isTight);
        if (limits === undefined) break;
        // One value for one moment is no limit to keep: what it equals may change.
        const kept = demand.op === '=' && demand.about === 'value' ? own : limits;
        const end = demand.op.startsWith('>') ? limits.min : demand.op.startsWith('<') ? limits.max : undefined;
        const isEnd = isTight && end !== undefined && demand.about === 'value' && !limits.unique;
        if (!isTight || kept === limits) yield* this.drawn(demand.column, limits, kept, cells, 0);
        if (isEnd)
          yield* this.drawn(demand.column, { ...limits, values: [rawOf(Number(end), limits)] }, kept, cells, 0);
      }
    }
  }

  /** With one column at an end of its own range, there may be room for another. */
  private *pushed(column: string, goal: Goal, cells: Cells): Generator<Cells> {
    const limits = this.limitsOf(column, cells);
    if (limits === undefined || limits.unique || cells.get(column)?.datum === null) return;
    const isDate = limits.kind === 'date' || limits.kind === 'day';
    // The ends of a type's own range are no values that a person would believe.
    const ends = [limits.min, limits.max].map(Number).filter((end) => Math.abs(end) < (isDate ? 8e15 : 30_000));
    for (const raw of limits.values?.slice(0, 20) ?? ends.map((end) => rawOf(end, limits))) {
      for (const next of this.drawn(column, { ...limits, values: [raw] }, limits, cells, 0))
        yield* this.within(goal, next);
    }
  }

  private *tried(column: string, expr: Expr, cells: Cells): Generator<Cells> {
    const limits = this.limitsOf(column, cells);
    const cell = cells.get(column) as Cell;
    if (limits === undefined || cell.datum === null) return;
    const listed = limits.values
      ? allowedValues({ name: '', ...limits })
      : limits.kind === 'boolean'
        ? [false, true]
        : undefined;
    if (listed) {
      const start = limits.unique ? this.draw.seq : Math.floor(this.draw.random() * listed.length);
      for (const at of listed.keys())
        yield put(cells, column, valueFrom(limits, [listed[(start + at) % listed.length]]), limits);
      if (!Array.isArray(cell.datum)) return;
    }
    for (const items of trialsFor(cell.datum, limits, expr, this.now)) {
      const raws = items.map((item) => rawOf(item, limits));
      if (raws.every((raw) => fits(raw, limits))) yield put(cells, column, valueFrom(limits, raws), limits);
    }
    for (let turn = 1; turn <= REDRAWS; turn++) yield* this.drawn(column, limits, limits, cells, turn);
  }

  /** The row with a value in each of these columns. */
  private *filled([column, ...others]: readonly string[], cells: Cells): Generator<Cells> {
    const cell = column === undefined ? undefined : cells.get(column);
    if (column === undefined) yield cells;
    else if (cell?.datum !== null) yield* this.filled(others, cells);
    else if (cell.firmness > this.firmest) return;
    else if (cell.link) {
      const linked = [...cells].filter(([, other]) => other.link === cell.link && other.datum === null);
      yield* this.filled(
        others,
        new Map([...cells, ...linked.map(([name, other]) => [name, { ...other, datum: PRESENT }] as const)]),
      );
    } else if (cell.limits)
      for (const next of this.drawn(column, cell.limits, cell.limits, cells, 0)) yield* this.filled(others, next);
  }

  private *emptied(column: string, cells: Cells): Generator<Cells> {
    const cell = cells.get(column);
    if (cell?.isNullable && cell.firmness <= this.firmest) yield put(cells, column, null, cell.limits);
  }

  private *drawn(column: string, limits: Limits, kept: Limits, cells: Cells, turn: number): Generator<Cells> {
    let value: unknown;
    try {
      if (limits.values && !limits.values.some((raw) => fits(raw, limits))) return;
      value = drawValue(limits, turnOf(this.draw, turn));
    } catch (error) {
      if (isNoValueError(error)) return;
      throw error;
    }
    yield put(cells, column, value, kept);
  }

  private limitsOf(column: string, cells: Cells): Limits | undefined {
    const cell = cells.get(column);
    return cell && cell.firmness <= this.firmest && !cell.link ? cell.limits : undefined;
  }
}

function fits(raw: unknown, limits: Limits): boolean {
  const { kind, min = -Infinity, max = Infinity, precision = Infinity, scale = 0 } = limits;
  if (raw === undefined) return false;
  if (kind === 'string') return allowedValues({ name: '', ...limits, values: [raw] }).length > 0;
  if (kind === 'uuid') return /^[\da-f-]{36}$/i.test(String(raw));
  if (kind === 'bytes' || kind === 'json') return true;
  const place = typeof raw === 'string' ? measure(raw) : Number(raw);
  return place >= Number(min) && place <= Number(max) && Math.abs(place) < 10 ** (precision - scale);
}

function put(cells: Cells, column: string, value: unknown, limits: Limits | undefined): Cells {
  const cell = cells.get(column) as Cell;
  return new Map(cells).set(column, { ...cell, value, datum: cell.read(value), limits });
}

function* traded(columns: readonly string[], cells: Cells): Generator<Cells> {
  const [first = '', second = ''] = columns.filter((column) => cells.get(column)?.trade !== undefined);
  const [a, b] = [cells.get(first), cells.get(second)];
  if (a && b && a.trade === b.trade) yield put(put(cells, first, b.value, a.limits), second, a.value, b.limits);
}

function momentOf(cells: Cells, now: number): Moment {
  return { now, datum: (column) => (cells.has(column) ? (cells.get(column) as Cell).datum : UNKNOWN) };
}

/** What cannot be worked out is left to the database. */
function holds({ expr, truth, strict }: Goal, cells: Cells, now: number): boolean {
  const found = truthOf(expr, momentOf(cells, now));
  return found === truth || found === UNKNOWN || (found === null && !strict);
}

/** A condition on a row, and the firmest value that may be changed for its sake. */
export interface Rule {
  readonly expr: Expr;
  readonly firmest: number;
}

/** The row with as many rules met as can be. One that the user's own values break is left for the database to refuse. */
export function solve(rules: readonly Rule[], given: Cells, draw: Draw, now: number): Cells {
  const goals = rules.map(({ expr }): Goal => ({ expr, truth: true, strict: false }));
  let cells = given;
  for (const [at, goal] of goals.entries()) {
    if (holds(goal, cells, now)) continue;
    const before = cells;
    const wanted = [goal, ...goals.filter((other) => holds(other, before, now))];
    const { firmest } = rules[at] as Rule;
    for (let level = Math.min(EMPTY, firmest); level <= firmest && cells === before; level++) {
      const [found] = new Search(draw, now, level).all(wanted, cells, 8);
      // The limits that one search added would hem in the next.
      if (found)
        cells = new Map([...found].map(([name, cell]) => [name, { ...cell, limits: given.get(name)?.limits }]));
    }
  }
  return cells;
}
