/** The flame graphs, as nested boxes whose widths are shares of the box above. */

import { plural } from '@fixturesmith/core';
import type { Frame, Role } from '../../profile/format.ts';
import { merge, type Summary, sum, type TestTotal } from '../../profile/summary.ts';
import { nameOfTest } from '../profile-tables.ts';
import { showCount, showShare, showTime } from '../text.ts';
import { html, type Markup } from './html.ts';

/** Beyond this many, the faster tests are drawn as one. They would be too thin to see, and the page would be huge. */
const MAX_TESTS = 200;
/** Browsers stop nesting elements at a depth of 512. */
const MAX_DEPTH = 120;

export const KINDS: Record<Role | 'cleanup', string> = {
  asked: 'asked for',
  parent: 'parent',
  child: 'child',
  nested: 'by a hook',
  embedded: 'embedded',
  adopted: 'adopted',
  cleanup: 'cleanup',
};

/** Its time includes that of the boxes below it. */
interface Box {
  readonly name: string;
  readonly kind: keyof typeof KINDS | 'group';
  readonly own: number;
  readonly records: number;
  readonly ms: number;
  readonly below: readonly Box[];
}

function box(name: string, kind: Box['kind'], own: number, ms: number, below: Box[]): Box {
  below.sort((a, b) => b.ms - a.ms);
  return { name, kind, own, records: own + sum(below, (b) => b.records), ms: ms + sum(below, (b) => b.ms), below };
}

function frameBox({ factory, traits, role, field, records, ms, below }: Frame): Box {
  const lead = field && field.toLowerCase() !== factory.toLowerCase() ? `${field}: ` : '';
  const name = `${lead}${factory}${traits.length > 0 ? ` (${traits.join(', ')})` : ''}`;
  return box(name, role, records, ms, below.map(frameBox));
}

function groupBox(name: string, tests: readonly TestTotal[]): Box {
  const cascades = tests.reduce((all: Frame[], test) => merge(all, test.cascades), []);
  const cleanup = box(
    'cleanup',
    'cleanup',
    0,
    sum(tests, ({ cleanupMs }) => cleanupMs),
    [],
  );
  return box(name, 'group', 0, 0, [...cascades.map(frameBox), cleanup]);
}

function draw({ name, kind, own, records, ms, below }: Box, above: number, whole: number, depth: number): Markup {
  const times = own > 0 ? `× ${showCount(own)}` : '';
  const amount = [times, showTime(ms)].filter(Boolean).join(' · ');
  const facts = [
    kind !== 'group' && kind !== 'cleanup' && KINDS[kind],
    showTime(ms),
    `${showShare(ms, whole)} of all`,
    records > own && `${plural(records, 'record')} in all`,
  ];
  const detail = `${`${name} ${times}`.trimEnd()}: ${facts.filter(Boolean).join(', ')}`;
  const boxes = depth < MAX_DEPTH ? below.map((next) => draw(next, ms, whole, depth + 1)) : [];
  const width = above > 0 ? ((100 * ms) / above).toFixed(3) : 0;
  return html`<div class="box" style="--width:${width}%"><button class="${kind}" title="${detail}"><span>${name}</span> <small>${amount}</small></button><div class="below">${boxes}</div></div>`;
}

function graph(top: Box): Markup {
  return draw(top, top.ms, top.ms, 0);
}

export function mergedGraph({ tests }: Summary): Markup {
  return graph(groupBox('All tests', tests));
}

export function graphByTest({ tests }: Summary): Markup {
  const boxes = tests.slice(0, MAX_TESTS).map((test) => groupBox(nameOfTest(test), [test]));
  const rest = tests.slice(MAX_TESTS);
  if (rest.length > 0) boxes.push(groupBox(plural(rest.length, 'faster test'), rest));
  return graph(box('All tests', 'group', 0, 0, boxes));
}
