/** What the terminal and the page both show of a profile. */

import { plural } from '@fixturesmith/core';
import type { FactoryTotal, ReuseTotal, Summary, TestTotal } from '../profile/summary.ts';
import type { SharedTotal } from '../profile/tenants.ts';
import { type Column, showCount, showDate, showShare, showTime, type Table, tableOf } from './text.ts';

export function headline({ endedAt, tests, records, createMs, cleanupMs }: Summary): string {
  const run = `Run of ${showDate(endedAt)}`;
  if (tests.length === 0) return `${run}: no scope that created a record has closed.`;
  const times = `${showTime(createMs)} to create, ${showTime(cleanupMs)} to clean up`;
  return `${run}: ${plural(records, 'record')} in ${plural(tests.length, 'test')}, ${times}.`;
}

export function nameOfTest({ title, level, project, file, scopes }: TestTotal): string {
  const remarks = [file === title ? '' : file, project, level === 'suite' && 'suite', scopes > 1 && `${scopes} times`];
  return remarks.some(Boolean) ? `${title} (${remarks.filter(Boolean).join(', ')})` : title;
}

function someOf(names: readonly string[], limit: number): string {
  return `${names.slice(0, limit).join(', ')}${names.length > limit ? ` and ${names.length - limit} more` : ''}`;
}

function numbers<T>(heading: string, amountOf: (item: T) => number, show = showCount): Column<T> {
  return { heading, isNumber: true, cell: (item) => show(amountOf(item)) };
}

export function profileTables({ factories, tests, reuse, shared, createMs }: Summary, limit: number): Table[] {
  if (tests.length === 0) return [];
  const top = <T>(title: string, items: readonly T[], columns: Column<T>[], ...notes: string[]) => {
    const more = items.length > limit ? [`and ${showCount(items.length - limit)} more`] : [];
    return tableOf(title, items.slice(0, limit), columns, [...more, ...notes]);
  };
  const ifAny = (heading: string, key: 'children' | 'nested' | 'adopted') =>
    factories.some((total) => total[key] > 0) ? [numbers<FactoryTotal>(heading, (total) => total[key])] : [];

  const tenants = shared
    .slice(0, 1)
    .map(({ factory }) =>
      top<SharedTotal>(
        'Where one call made many parents of one kind',
        shared,
        [
          numbers('Parents', ({ parents }) => parents),
          { heading: 'Of', cell: ({ factory }) => factory },
          { heading: 'Called', cell: ({ call }) => call },
          { heading: 'Needed by', cell: ({ neededBy }) => someOf(neededBy, 3) },
          { heading: 'Test', cell: ({ test }) => test },
        ],
        `If a test's records should agree on one, as on a tenant, add .shared() to the definition of ${factory}.`,
      ),
    );

  return [
    top('Factories by time', factories, [
      { heading: 'Factory', cell: ({ factory }) => factory },
      numbers('Time', ({ ms }) => ms, showTime),
      { heading: 'Share', isNumber: true, cell: ({ ms }) => showShare(ms, createMs) },
      numbers('Records', ({ records }) => records),
      numbers('Asked for', ({ asked }) => asked),
      numbers('As parents', ({ parents }) => parents),
      ...ifAny('As children', 'children'),
      ...ifAny('By hooks', 'nested'),
      ...ifAny('Adopted', 'adopted'),
    ]),
    top<TestTotal>('Slowest tests', tests, [
      numbers('Create', (test) => test.createMs, showTime),
      numbers('Clean up', ({ cleanupMs }) => cleanupMs, showTime),
      numbers('Records', ({ records }) => records),
      { heading: 'Test', cell: nameOfTest },
    ]),
    top<ReuseTotal>(
      'Where $reuse would save most',
      reuse,
      [
        numbers('Saves about', ({ savedMs }) => savedMs, showTime),
        numbers('Records saved', ({ savedRecords }) => savedRecords),
        { heading: 'By reusing', cell: ({ factory }) => factory },
        numbers('Parents now', ({ parents }) => parents),
        { heading: 'Call', cell: ({ site }) => site },
        { heading: 'Test', cell: ({ tests }) => someOf(tests, 1) },
      ],
      reuse.length > 0
        ? 'Where the parents need not differ, create one and share it, as in factory.$reuse(team).user.createMany(10). ' +
            'If they never do, add .shared() to their definition.'
        : 'Nowhere: no test makes a parent that it could have reused.',
    ),
    ...tenants,
  ];
}
