import { FixturesmithError, shared } from '@fixturesmith/core';
import { Registry } from '@fixturesmith/node';
import { Mocha } from './internals.ts';
import { Run } from './run.ts';

/** Follows every run of this process. Mocha loads a shared module once, so what it registers holds for all files. */
class Plugin {
  readonly registry: Registry;
  private run: Run | undefined;
  /** Each file's top level starts from the same seed, so that its data does not depend on the files before it. */
  private loading = { root: '', file: '' };

  constructor(mocha: Mocha) {
    const registry = new Registry({
      beforeAll: 'before',
      hasFixedSets: false,
      block() {
        const suite = mocha.currentSuite();
        return suite?.parent && suite;
      },
      turn: () => this.run?.turn,
      loading: () => this.loading,
    });
    this.registry = registry;
    mocha.follow({
      load: (load, isPrepared) => this.load(load, isPrepared),
      beginRun: (runner) => {
        this.run = new Run(mocha, runner, registry);
        return this.run;
      },
      outside: (run) => registry.turns.run(undefined as never, run),
    });
  }

  private async load<T>(load: () => Promise<T>, isPrepared: boolean): Promise<T> {
    const { marks } = this.registry;
    this.loading = { ...this.loading };
    try {
      if (isPrepared && !marks.isEmpty) await marks.open();
      return await load();
    } catch (error) {
      await marks.close();
      throw error;
    }
  }
}

/** It throws where Mocha cannot be followed. */
export function plugin(entry: string): Plugin {
  return shared('mocha', () => {
    const mocha = new Mocha(entry);
    if (!mocha.hasStarted) return new Plugin(mocha);
    throw new FixturesmithError(
      "'fixturesmith/mocha' was first loaded inside a test or a hook, too late to clean up after it.\n" +
        'Load it at the top of a test file or a setup file; useFactories may then be called in a hook.',
    );
  });
}
