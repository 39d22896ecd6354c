/** SQL rows have no age. A baseline notes what some tables hold at one moment, so that newer rows can be told. */

import { cached, clock, type Json } from '@fixturesmith/core';
import { cascades, type ForeignKey, isSole, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import {
  areCounted,
  areUncounted,
  type Census,
  censusSql,
  hashOf,
  MAX_LISTED,
  MAX_SAVED,
  readCensus,
} from './census.ts';
import { datesSince } from './dates.ts';
import type { Span } from './deleted.ts';
import type { Stamp } from './stamp.ts';

/** Why a row does not count as new. It completes "rows that ...". */
export type Doubt = string | undefined;

export const OLDER = 'may be older than it';
const ageless = (cause: string) => `offer no proof of their age: ${cause}`;
export const AGELESS_TABLE: string = ageless('the table or its foreign key is newer than the record');

type Reach = 'cascades' | 'claim' | 'dependents' | 'spares';

/** Which tables a baseline covers. */
const REACHES: Record<Reach, (root: Shape) => Iterable<Shape>> = {
  cascades: (root) => root.descendants(cascades),
  claim: (root) => root.descendants(cascades).add(root),
  dependents: (root) => root.descendants(() => true),
  /** Those with spare rows, which an insert's trigger could give to the new one. */
  spares: (root) => [...root.descendants(isSole)].filter(({ outbound }) => outbound.some(mayHaveSpares)),
};

export const mayHaveSpares = (link: ForeignKey): boolean => isSole(link) && link.columns.some((one) => !one.notNull);

interface Plan {
  readonly shapes: readonly Shape[];
  readonly items: readonly string[];
}

const plans = new WeakMap<Shape, Map<Reach, Plan>>();

function planOf({ dialect }: Connection, root: Shape, reach: Reach): Plan {
  return cached(
    cached(plans, root, () => new Map()),
    reach,
    () => {
      const shapes = [...REACHES[reach](root)].filter(({ raw }) => raw.veil !== 'privilege');
      return { shapes, items: [dialect.now, ...shapes.flatMap((shape) => censusSql(dialect, shape))] };
    },
  );
}

export class Baseline {
  /** A row that is dated within it is new, whatever the census says. A later one is, unless the census had its key. */
  private readonly gap: Span;
  private readonly tables: ReadonlyMap<string, Census>;
  /** The tables, if this process took it. */
  private readonly shapes: readonly Shape[] | undefined;
  private readonly isFormat1: boolean;
  private journalled: Json | undefined;

  private constructor(gap: Span, tables: ReadonlyMap<string, Census>, shapes?: readonly Shape[], isFormat1 = false) {
    this.gap = gap;
    this.tables = tables;
    this.shapes = shapes;
    this.isFormat1 = isFormat1;
  }

  /** `since` is by this machine's clock. Default: now. With no table to cover, it asks nothing. */
  static async take(connection: Connection, root: Shape, reach: Reach, since?: number): Promise<Baseline | undefined> {
    const { shapes, items } = planOf(connection, root, reach);
    if (shapes.length === 0 && reach !== 'dependents' && reach !== 'claim') return undefined;
    const anchors = await connection.server.watch?.(shapes);
    const asked = clock.now();
    const values = await connection.survey(root, shapes, items);
    const during = [asked, clock.now()] as const;
    const now = values[0] as number;
    // A row may be dated by either clock, so the later one counts.
    const start = since === undefined ? now : since + Math.max(0, now - clock.date());
    // An adopted row's children were dated just now, by a third clock.
    const end = Math.max(now, clock.date()) + (since !== undefined && reach === 'cascades' ? 1000 : 0);
    const census = (at: number) => readCensus(values[2 * at + 1], values[2 * at + 2], anchors?.[at], during);
    return new Baseline([start, end], new Map(shapes.map(({ name }, at) => [name, census(at)])), shapes);
  }

  static restore(saved: Json): Baseline {
    const [since, tables, version, end = Infinity] = saved as unknown as [number, Record<string, Census>, 2?, number?];
    const baseline = new Baseline([since, end], new Map(Object.entries(tables)), undefined, version === undefined);
    baseline.journalled = saved;
    return baseline;
  }

  /** The same, but with rows that are dated from this earlier time as new. */
  from(since: number | undefined): Baseline {
    const [start, end] = this.gap;
    return since === undefined || since >= start ? this : new Baseline([since, end], this.tables, this.shapes);
  }

  /** Whether it has this table, and so, if it was taken for `dependents`, all that lead to it. */
  covers(shape: Shape): boolean {
    return this.shapes?.includes(shape) === true;
  }

  saved(): Json {
    this.journalled ??= this.shorten();
    return this.journalled;
  }

  private shorten(): Json {
    const short = (shape: Shape): Census => {
      const { highest, rows } = this.tables.get(shape.name) as Census;
      return rows && rows.length <= MAX_SAVED ? { listed: rows.map((row) => hashOf(shape, row)) } : { highest };
    };
    const tables = Object.fromEntries(this.shapes?.map((shape) => [shape.name, short(shape)]) ?? []) as Json;
    return [this.gap[0], tables, 2, this.gap[1]];
  }

  /** For each row, why it may have existed at the baseline, or nothing. `link` is how the rows were reached. */
  async doubts(connection: Connection, shape: Shape, stamps: readonly Stamp[], link?: ForeignKey): Promise<Doubt[]> {
    const census = this.tables.get(shape.name) ?? {};
    const logged = census.anchor ? await connection.server.insertedSince(shape, stamps, census.anchor) : [];
    const dates = await datesSince(connection, shape, stamps, this.gap[0]);
    const isLate = (stamp: Stamp) => (dates.get(stamp) as number) > this.gap[1];
    // An update can renew a date, as an upsert does.
    const late = stamps.filter((stamp, at) => dates.has(stamp) && isLate(stamp) && logged[at] === undefined);
    const counted = await areCounted(connection, shape, census, late);
    const renewed = new Set(late.filter((_, at) => counted[at]));
    const known = stamps.map((stamp, at) =>
      dates.has(stamp) ? !isLate(stamp) || (logged[at] ?? !renewed.has(stamp)) : logged[at],
    );
    const asked = stamps.filter((_, at) => known[at] === undefined);
    const verdicts =
      asked.length === 0 ? [] : await areUncounted(connection, shape, census, asked, link, this.isFormat1);
    const uncounted = new Set(asked.filter((_, at) => verdicts?.[at]));
    const doubt = verdicts ? OLDER : this.whyAgeless(shape);
    return stamps.map((stamp, at) => (known[at] || uncounted.has(stamp) ? undefined : doubt));
  }

  private whyAgeless(shape: Shape): string {
    if (!this.tables.has(shape.name)) return AGELESS_TABLE;
    if (shape.birth) return OLDER;
    const limit = (this.shapes ? MAX_LISTED : MAX_SAVED).toLocaleString('en-US');
    const cause = shape.raw.veil ? 'a policy hides some of the table' : `the table had over ${limit} rows`;
    return ageless(`${cause}, and it has neither a serial key nor a creation column`);
  }
}
