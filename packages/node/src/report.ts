/** What a failed test shows: its records, never their field values. */

import { cached, framesOf, type LoggedCall, type Origin, plural, type ScopeState, showKey } from '@fixturesmith/core';
import { path, realProcess } from './runtime.ts';
import { replayValue, type Settings } from './settings.ts';

const MAX_LINES = 30;
/** More records than this, alike and side by side, are shown as one line. */
const MAX_ALIKE = 3;

export type Locate = (stack: string) => string | undefined;

/** The first frame outside Node and installed packages, as `file:line`. */
export function locateInStack(stack: string): string | undefined {
  for (const frame of stack.split('\n')) {
    const [, place, line] = /(?:\(|at (?:async )?)((?:file:\/\/|\/|[a-z]:\\).*?):(\d+):\d+\)?$/i.exec(frame) ?? [];
    if (place === undefined || place.includes('node_modules')) continue;
    const file = place.startsWith('file:') ? realProcess.getBuiltinModule('node:url').fileURLToPath(place) : place;
    return `${path.relative(realProcess.cwd(), file)}:${line}`;
  }
  return undefined;
}

export function failureReport(scope: ScopeState, settings: Settings, isClean: boolean, locate: Locate): string {
  const count = scope.calls.reduce((sum, call) => sum + call.origins.filter((origin) => origin.row).length, 0);
  const lines: string[] = [];
  let hidden = 0;
  for (const call of scope.calls) {
    if (lines.length < MAX_LINES) lines.push(...callLines(call, locate));
    else hidden++;
  }
  return [
    count === 0
      ? 'fixturesmith: no records were created.'
      : `fixturesmith: ${plural(count, 'record')}, ${fate(scope, isClean)}`,
    ...lines.slice(0, MAX_LINES),
    ...(hidden > 0 || lines.length > MAX_LINES ? ['  and more'] : []),
    ...scope.calls
      .filter((call) => call.isIgnored)
      .slice(0, MAX_ALIKE)
      .map((call) => ignoredLine(call, locate)),
    `Replay the same data with FIXTURESMITH_SEED=${replayValue(settings)}`,
  ].join('\n');
}

function ignoredLine({ title, site }: LoggedCall, locate: Locate): string {
  const place = locate(framesOf(site));
  return `${title}${place ? ` at ${place}` : ''} was never awaited. Add the missing await.`;
}

function fate(scope: ScopeState, isClean: boolean): string {
  if (scope.ledger.isAbandoned) return 'kept for good.';
  if (scope.ledger.isKept) return 'kept until the next run without FIXTURESMITH_KEEP.';
  return isClean ? 'deleted. FIXTURESMITH_KEEP=failed keeps them.' : 'not all of them deleted.';
}

function callLines(call: LoggedCall, locate: Locate): string[] {
  if (call.origins.length === 0) return [];
  const below = new Map<Origin | undefined, Origin[]>();
  for (const origin of call.origins) cached(below, origin.owner, () => []).push(origin);
  const place = locate(framesOf(call.site));

  const lines: string[] = [];
  const draw = (owners: readonly (Origin | undefined)[], indent: string | undefined) => {
    const groups = alike(owners.flatMap((owner) => below.get(owner) ?? []));
    groups.forEach((group, at) => {
      if (lines.length > MAX_LINES) return;
      const isLast = at === groups.length - 1;
      if (indent === undefined) lines.push(`  ${describe(group)}${place ? `  at ${place}` : ''}`);
      else lines.push(`  ${indent}${isLast ? '└─' : '├─'} ${describe(group)}`);
      draw(group, indent === undefined ? '' : indent + (isLast ? '   ' : '│  '));
    });
  };
  draw([undefined], undefined);
  return lines;
}

function nameOf({ field, role, factory, traits }: Origin): string {
  const lead = role === 'child' ? 'has ' : field && field !== factory ? `${field}: ` : '';
  return `${lead}${factory}${traits.length > 0 ? ` (${traits.join(', ')})` : ''}`;
}

function alike(origins: readonly Origin[]): Origin[][] {
  const groups = new Map<string, Origin[]>();
  for (const origin of origins) cached(groups, nameOf(origin), () => []).push(origin);
  return [...groups.values()].flatMap((group) =>
    group.length > MAX_ALIKE ? [group] : group.map((origin) => [origin]),
  );
}

function describe(group: readonly Origin[]): string {
  const first = group[0] as Origin;
  const key = ({ row }: Origin) => (row ? showKey(row.key) : '(not stored)');
  const keys = group.length === 1 ? key(first) : `× ${group.length}, ${key(first)} … ${key(group.at(-1) as Origin)}`;
  return `${nameOf(first)} ${keys}${first.role === 'adopted' ? ', adopted' : ''}`;
}
