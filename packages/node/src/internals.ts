/** Which runner this is, and which copy of it. No runner says so in public. */

import { cached, realm, shared } from '@fixturesmith/core';
import { realProcess } from './runtime.ts';

/** The key under which jest-circus keeps its state on a test file's global object. */
export function jestStateKey(): symbol | undefined {
  return Object.getOwnPropertySymbols(globalThis).find((symbol) => symbol.description === 'JEST_STATE_SYMBOL');
}

export function isInVitest(): boolean {
  return '__vitest_worker__' in globalThis;
}

/** Node's own `require`, which no sandbox has replaced. */
export function requireFrom(file: string): NodeJS.Require {
  return realProcess.getBuiltinModule('node:module').createRequire(file);
}

export interface LoadedPackage {
  readonly version: unknown;
  /** The exports of the first of its loaded files whose path within the package matches. */
  exportsOf(file: RegExp): unknown;
}

/** The copy of a CommonJS package that this process loaded first. For a runner, that is the one that is running. */
export function loadedPackage(name: string): LoadedPackage | undefined {
  const require = requireFrom(realProcess.execPath);
  const files = () => Object.keys(require.cache).map((file) => [file.replaceAll('\\', '/'), file] as const);
  const folder = `/node_modules/${name}/`;
  const homes = shared('packages', () => new Map<string, string | undefined>(), realm);
  const home = cached(homes, name, () => {
    const [path] = files().find(([path]) => path.includes(folder)) ?? [];
    return path?.slice(0, path.indexOf(folder) + folder.length);
  });
  if (home === undefined) return undefined;
  return {
    version: require(`${home}package.json`).version,
    exportsOf(pattern) {
      const [, file] = files().find(([path]) => path.startsWith(home) && pattern.test(path.slice(home.length))) ?? [];
      return file && require.cache[file]?.exports;
    },
  };
}
