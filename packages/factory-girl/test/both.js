import { createRequire } from 'node:module';
import { expect } from 'vitest';
import * as ours from '../src/index.ts';

const published = createRequire(import.meta.url)('factory-girl/index.js');

/** A fresh factory of a library, with models that note what is done to them. */
export function worldOf(library = ours) {
  const factory = new library.factory.FactoryGirl();
  factory.resetSeq();
  const log = [];
  let ids = 0;
  class Model {
    constructor(attrs) {
      Object.assign(this, attrs);
    }
    async save() {
      this.id = ++ids;
      log.push(`save ${this.id}`);
    }
    async destroy() {
      log.push(`destroy ${this.id}`);
    }
    get(name) {
      return this[name];
    }
  }
  return { ...library, factory, Model, Other: class Other extends Model {}, log };
}

/** Plain data that keeps class names, holes and `undefined` apart. */
function picture(value) {
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(picture);
  const entries = Object.entries(value).map(([name, item]) => [name, picture(item)]);
  return { class: value.constructor?.name, ...Object.fromEntries(entries) };
}

async function outcomeOf(library, scenario) {
  const world = worldOf(library);
  try {
    return { value: picture(await scenario(world)), log: picture(world.log) };
  } catch (error) {
    return { error: error.message };
  }
}

export async function outcomes(scenario) {
  return { theirs: await outcomeOf(published, scenario), ours: await outcomeOf(ours, scenario) };
}

/** The scenario succeeds with both libraries, with the same result and the same log. */
export async function expectSame(scenario) {
  const { theirs, ours } = await outcomes(scenario);
  expect(theirs.error).toBeUndefined();
  expect(ours).toStrictEqual(theirs);
}

/** It fails with both, and our message starts with theirs. */
export async function expectSameError(scenario) {
  const { theirs, ours } = await outcomes(scenario);
  expect(theirs.error).toBeTypeOf('string');
  expect(ours.error?.slice(0, theirs.error.length)).toBe(theirs.error);
}
