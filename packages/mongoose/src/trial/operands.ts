/** A rule often works out the very value that it wants, such as a total, and then compares the field with it. */

import { tagOf } from '@fixturesmith/core';
import { explore } from '../dry-run/explore.ts';
import type { Doc } from '../internals.ts';
import { checksOf, instanceOf, isRef } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import { type Failure, isThrown } from './failures.ts';
import type { Move } from './moves.ts';

const MOST_OPERANDS = 3;
const STEPS: Readonly<Record<string, readonly number[]>> = {
  Number: [0, 1, -1],
  Date: [0, 60_000, -60_000],
  String: [0],
};

/** What the refusing code holds a value against, on a dry run. */
function operandsAgainst(held: unknown, { path, code }: Failure, owner: Doc, refused: unknown): unknown[] {
  const document = path.form === 'document' && code ? path : path.owner;
  const runs = code
    ? explore(code, 'hook', document, { isNew: true }, owner)
    : checksOf(path).flatMap((check) =>
        explore(check, 'value', document, { isNew: true, value: { refused, path } }, owner),
      );
  const isHeld = (value: unknown) => value?.valueOf() === held?.valueOf();
  const others = runs.flatMap(({ operands }) => operands.flatMap(([a, b]) => (isHeld(a) ? [b] : isHeld(b) ? [a] : [])));
  return [...new Set(others.map((value) => value?.valueOf()))].filter(
    (value) => typeof value === typeof held?.valueOf(),
  );
}

export function operandMoves(failure: Failure, named: readonly Path[]): Move[] {
  const subjects = [...new Set([...(isThrown(failure) ? [] : [failure.path]), ...named])];
  const owner = isThrown(failure) ? failure.path : failure.path.owner;
  return subjects
    .filter((path) => path.form === 'value' && !isRef(path))
    .flatMap((path) =>
      Array.from({ length: MOST_OPERANDS }, (_, at) => at).flatMap((at) =>
        (STEPS[instanceOf(path)] ?? []).map(
          (step): Move => ({
            path,
            value(_, read) {
              const held = read(path);
              const operand = operandsAgainst(held, failure, read(owner) as Doc, read(failure.path))[at];
              if (typeof operand !== 'number') return operand;
              return tagOf(held) === 'Date' ? new Date(operand + step) : operand + step;
            },
          }),
        ),
      ),
    );
}
