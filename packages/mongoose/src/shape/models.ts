import { isModel, type Model, type Registry } from '../internals.ts';
import { usesThis } from './functions.ts';

/** The model that a `ref` names, as `populate` would find it. */
export function modelFor(ref: unknown, registry: Registry): Model | undefined {
  if (isModel(ref)) return ref;
  if (typeof ref !== 'string' || ref === '') return undefined;
  try {
    const model = registry.model(ref);
    return isModel(model) ? model : undefined;
  } catch {
    // It is not registered: it belongs to another service, or to a file that this test did not import.
    return undefined;
  }
}

/** A model, then the one that it is a discriminator of. */
export function kindsOf(model: Model): Model[] {
  const base = modelFor(model.baseModelName, model.db);
  return base ? [model, base] : [model];
}

/** Whether a `ref` function needs a document, or is only there to delay an import. */
export function readsDocument(ref: unknown): boolean {
  return typeof ref === 'function' && !isModel(ref) && (ref.length > 0 || usesThis(ref));
}

/** The one model that a `ref` can point at, if it does not depend on the document. */
export function fixedModelFor(ref: unknown, registry: Registry): Model | undefined {
  if (readsDocument(ref)) return undefined;
  return modelFor(typeof ref === 'function' && !isModel(ref) ? ref() : ref, registry);
}
