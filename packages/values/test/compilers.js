import { createRequire } from 'node:module';
import babel from '@babel/core';
import esbuild from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import ts from 'typescript';
import { moduleRunnerTransform } from 'vite';

const presetEnv = createRequire(import.meta.url).resolve('@babel/preset-env');
const byTypeScript = (target, downlevelIteration) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target, module: 'commonjs', downlevelIteration } }).outputText;
const byBabel = (targets) => (source) =>
  babel.transformSync(source, { presets: [[presetEnv, { targets, modules: 'cjs' }]], configFile: false }).code;
const byEsbuild = (options) => async (source) => (await esbuild.transform(source, { format: 'cjs', ...options })).code;
const byIstanbul = (source) => createInstrumenter({ coverageVariable: '__compiled__' }).instrumentSync(source, 'a.js');

/** The real tools that an application's code goes through before a test sees it. */
export const compilers = {
  'TypeScript, ES2022': byTypeScript('es2022'),
  'TypeScript, ES2016': byTypeScript('es2016'),
  'TypeScript, ES5': byTypeScript('es5'),
  'TypeScript, ES5 with iterators': byTypeScript('es5', true),
  'Babel, Node 6': byBabel({ node: '6' }),
  'Babel, ES5': byBabel({ ie: '11' }),
  'esbuild, ES2016 with names kept': byEsbuild({ target: 'es2016', keepNames: true }),
  'a minifier': byEsbuild({ minify: true }),
  'a minifier after TypeScript, ES5': (source) => byEsbuild({ minify: true })(byTypeScript('es5')(source)),
  Istanbul: (source) => byIstanbul(byTypeScript('es2022')(source)),
  'Babel, ES5, after Istanbul': (source) => byBabel({ ie: '11' })(byIstanbul(byTypeScript('es2022')(source))),
  Vitest: async (source) => (await moduleRunnerTransform(source, null, 'a.js', source)).code,
};

/** The exports of a module after a compiler. Whatever it imports is `imports`. */
export async function load(source, compile, imports) {
  const module = { exports: {} };
  const given = {
    module,
    exports: module.exports,
    require: () => imports,
    __vite_ssr_import__: async () => imports,
    __vite_ssr_exportName__: (name, get) => Object.defineProperty(module.exports, name, { get, enumerable: true }),
  };
  await new (async () => {}).constructor(...Object.keys(given), await compile(source))(...Object.values(given));
  return module.exports;
}
