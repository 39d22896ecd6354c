import { LintError, type LintFailure, messageOf, plural } from '../base/index.ts';
import { setOf } from '../definition/set.ts';
import type { Factories, Scope } from '../types/scope.ts';
import type { Bound } from './bound.ts';

/** Tries every factory and trait, each in a scope of its own. One without a store is built. */
export async function lintWith<F extends Factories>(factories: F, open: (name: string) => Scope<F>): Promise<void> {
  const failures: LintFailure[] = [];
  let checks = 0;
  for (const [factory, { traits, table, lateSource }] of setOf(factories).definitions) {
    for (const trait of [undefined, ...traits.keys()]) {
      checks++;
      const scope = open(`lint > ${titleOf({ factory, trait })}`);
      const note = (error: unknown) => failures.push({ factory, trait, error });
      try {
        const definition = (scope[factory] as unknown as Bound).with(...(trait === undefined ? [] : [trait])) as Bound;
        await (table || lateSource ? definition.create() : definition.buildAsync());
      } catch (error) {
        note(error);
      }
      await scope.$close().catch(note);
    }
  }
  if (failures.length === 0) return;
  const details = failures.map(
    (failure) => `  ${titleOf(failure)}\n${messageOf(failure.error).replace(/^/gm, '    ')}`,
  );
  const heading = `${plural(failures.length, 'failure')} among ${checks} factories and traits.`;
  throw new LintError([heading, ...details].join('\n'), failures);
}

function titleOf({ factory, trait }: Pick<LintFailure, 'factory' | 'trait'>): string {
  return trait === undefined ? factory : `${factory}.with('${trait}')`;
}
