import { join } from 'node:path';
import { describe, test } from 'vitest';
import { checkExamples } from '../docs/harness/examples.js';
import { toolFor } from '../docs/harness/folder.js';
import { listPages, readPage } from '../docs/harness/page.js';
import { rootDir } from '../support/index.js';

const pages = Object.fromEntries(listPages(rootDir).map((page) => [page, readPage(join(rootDir, page))]));

let checking;
/** Prepares only the pages that `-t` has selected. */
function checked({ file }) {
  const selected = file.tasks.filter(({ mode }) => mode !== 'skip').map(({ name }) => [name, pages[name]]);
  checking ??= checkExamples(
    Object.fromEntries(selected.filter(([, { examples }]) => Object.keys(examples).length > 0)),
  );
  return checking;
}

for (const [page, { examples, problems }] of Object.entries(pages)) {
  describe.concurrent(page, { timeout: 300_000 }, () => {
    test('marks its examples, and its links lead somewhere', ({ expect }) => {
      expect(problems).toEqual([]);
    });

    if (Object.keys(examples).length === 0) return;

    test(`has examples that compile${Object.keys(examples).some(toolFor) ? ' and run' : ''}`, async ({
      expect,
      task,
    }) => {
      const { typeErrors, failures } = await checked(task);
      expect([...typeErrors(page), ...(await failures(page))].join('\n\n')).toBe('');
    });
  });
}
