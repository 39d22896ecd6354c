/** SQL rows have no age. A baseline notes what some tables hold at one moment, so that newer rows can be told. */

import { cached, clock, type Json } from '@fixturesmith/core';
import { cascades, type ForeignKey, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { areUncounted, type Census, censusSql, hashOf, MAX_LISTED, MAX_SAVED, readCensus } from './census.ts';
import type { Stamp } from './stamp.ts';

/** Why a row does not count as new. It completes "rows that ...". */
export type Doubt = string | undefined;

export const OLDER = 'may be older than it';
const ageless = (cause: string) => `offer no proof of their age: ${cause}`;
export const AGELESS_TABLE: string = ageless('the table or its foreign key is newer than the record');

/** Which tables a baseline covers: those that a delete, the same and the table itself, or any foreign key reaches. */
export type Reach = 'cascades' | 'claim' | 'dependents';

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
      const reached = root.descendants(reach === 'dependents' ? () => true : cascades);
      if (reach === 'claim') reached.add(root);
      const shapes = [...reached].filter(({ raw }) => raw.veil !== 'privilege');
      return { shapes, items: [dialect.now, ...shapes.flatMap((shape) => censusSql(dialect, shape))] };
    },
  );
}

export class Baseline {
  /** A row whose creation column is later than this is new, whatever the census says. */
  private readonly since: number;
  private readonly tables: ReadonlyMap<string, Census>;
  /** The tables, if this process took it. */
  private readonly shapes: readonly Shape[] | undefined;
  private readonly isFormat1: boolean;
  private journalled: Json | undefined;

  private constructor(since: number, tables: Map<string, Census>, shapes?: readonly Shape[], isFormat1 = false) {
    this.since = since;
    this.tables = tables;
    this.shapes = shapes;
    this.isFormat1 = isFormat1;
  }

  /** `since` is by this machine's clock. Default: now. With no table to cover, it asks nothing. */
  static async take(connection: Connection, root: Shape, reach: Reach, since?: number): Promise<Baseline | undefined> {
    const { shapes, items } = planOf(connection, root, reach);
    if (shapes.length === 0 && reach === 'cascades') return undefined;
    const anchors = await connection.server.watch?.(shapes);
    const asked = clock.now();
    const values = await connection.survey(root, shapes, items);
    const during = [asked, clock.now()] as const;
    const now = values[0] as number;
    // A row may be dated by either clock, so the later one counts.
    const start = since === undefined ? now : since + Math.max(0, now - clock.date());
    const census = (at: number) => readCensus(values[2 * at + 1], values[2 * at + 2], anchors?.[at], during);
    return new Baseline(start, new Map(shapes.map(({ name }, at) => [name, census(at)])), shapes);
  }

  static restore(saved: Json): Baseline {
    const [since, tables, version] = saved as unknown as [number, Record<string, Census>, number?];
    const baseline = new Baseline(since, new Map(Object.entries(tables)), undefined, version === undefined);
    baseline.journalled = saved;
    return baseline;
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
    return [this.since, Object.fromEntries(this.shapes?.map((shape) => [shape.name, short(shape)]) ?? []) as Json, 2];
  }

  /** For each row, why it may have existed at the baseline, or nothing. `link` is how the rows were reached. */
  async doubts(connection: Connection, shape: Shape, stamps: readonly Stamp[], link?: ForeignKey): Promise<Doubt[]> {
    const census = this.tables.get(shape.name) ?? {};
    const logged = census.anchor ? await connection.server.insertedSince(shape, stamps, census.anchor) : [];
    const isDated = ({ born }: Stamp) => born !== undefined && born > this.since;
    // An old row with a made-up date in the future is not new.
    let latest = clock.date() + 1;
    if (stamps.some((stamp) => isDated(stamp) && (stamp.born as number) > latest)) {
      latest = Math.max(latest, (await connection.survey(shape, [], [connection.dialect.now]))[0] as number);
    }
    const known = stamps.map((stamp, at) => (isDated(stamp) && (stamp.born as number) <= latest) || logged[at]);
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
