import { warn } from '@fixturesmith/core';
import type { Model } from '../../internals.ts';

/** Mongoose forgets a model's `$init` when its connection closes or drops the database, and then builds anew. */
const finished = new WeakSet<object>();
const building = new WeakMap<Model, Promise<void>>();

/** Mongoose builds indexes in the background, and until it has, a unique one refuses nothing. */
export function indexesOf(model: Model): Promise<void> | undefined {
  const base = model.baseModelName === undefined ? undefined : model.db.models[model.baseModelName];
  if (isBuilt(model) && (base === undefined || isBuilt(base))) return undefined;
  const work = building.get(model) ?? build(base ? [base, model] : [model]).finally(() => building.delete(model));
  building.set(model, work);
  return work;
}

function isBuilt({ $init }: Model): boolean {
  return $init ? finished.has($init) : false;
}

async function build(models: readonly Model[]): Promise<void> {
  for (const model of models.filter((candidate) => !isBuilt(candidate))) {
    let attempt = model.init();
    try {
      await attempt.catch(() => {
        // The first attempt may have given up before there was a connection.
        model.$init = undefined;
        attempt = model.init();
        return attempt;
      });
    } catch (error) {
      // The application's own saves go on regardless. The error's message would quote a row's values.
      const { codeName, name } = Object(error);
      warn(
        `the indexes of ${model.modelName} could not be built (${codeName ?? name}), so duplicates may go unnoticed.\n` +
          `Await ${model.modelName}.init() to see why.`,
      );
    }
    finished.add(attempt);
  }
}
