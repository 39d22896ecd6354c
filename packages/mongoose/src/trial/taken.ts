import type { SourceContext } from '@fixturesmith/core';
import type { Deriver } from '../derive/deriver.ts';
import { isGivenAt, valueAt, withValue } from '../derive/draft.ts';
import type { Values } from '../internals.ts';
import { defaultOf, listedOf } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import { findStored } from './stored.ts';

/** A path that keeps its default in the first record takes another value if a stored document has that one. */
export async function withoutTaken(
  start: Values,
  given: Values,
  paths: readonly Path[],
  deriver: Deriver,
  context: SourceContext,
): Promise<Values> {
  const model = deriver.parents.own;
  let attrs = start;
  for (const path of paths) {
    const at = path.name.split('.');
    const [held, { spare }] = [valueAt(attrs, at), deriver.demands.of(path)];
    const listed = listedOf(path);
    if (!model || held === undefined || isGivenAt(given, at) || (!listed && held !== defaultOf(path))) continue;
    const other = () => deriver.value(path, { seq: context.seq, random: context.random });
    for (const value of [held, ...(spare !== undefined || !listed ? [other()] : listed)]) {
      if (value !== spare && (await findStored(model, { [path.name]: value }))) continue;
      if (value !== held) attrs = withValue(attrs, at, value) as Values;
      break;
    }
  }
  return attrs;
}
