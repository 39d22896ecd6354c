/** The profile's format: one JSON object a line, for each scope that has closed. It holds no field value and no key. */

import type { Origin } from '@fixturesmith/core';

export const VERSION = 1;

/** `nested`: asked for by a hook or a field function, during another call. */
export type Role = Origin['role'] | 'nested';

/** All the records of one factory that came the same way. */
export interface Frame {
  readonly factory: string;
  readonly traits: readonly string[];
  readonly role: Role;
  /** The field of the frame above that holds them. */
  readonly field?: string;
  records: number;
  /** Without the time of the frames below. */
  ms: number;
  readonly below: Frame[];
}

/** What one scope would have saved if it had reused one factory's records as parents. */
export interface Saving {
  readonly factory: string;
  /** `file:line` of the call that made most of them. */
  readonly site: string;
  readonly parents: number;
  /** With the parents' own cascades. */
  readonly records: number;
  readonly ms: number;
}

export interface Sample {
  readonly title: string;
  readonly level: 'test' | 'suite';
  readonly project: string;
  readonly file: string;
  readonly cleanupMs: number;
  readonly frames: readonly Frame[];
  readonly savings: readonly Saving[];
}

/** The frame of that kind among `frames`, which is added if there is none. */
export function frameIn(
  frames: Frame[],
  { factory, traits, field }: Pick<Frame, 'factory' | 'traits' | 'field'>,
  role: Role,
): Frame {
  const isSame = (frame: Frame) =>
    frame.factory === factory && frame.role === role && frame.field === field && `${frame.traits}` === `${traits}`;
  const found = frames.find(isSame) ?? { factory, traits, role, field, records: 0, ms: 0, below: [] };
  if (!frames.includes(found)) frames.push(found);
  return found;
}

export function sampleLine(sample: Sample): string {
  return `${JSON.stringify({ version: VERSION, ...sample })}\n`;
}
