/** Jest on TypeScript, as CommonJS through Babel, where `./a.js` may name `a.ts`. */
export const babelJestConfig = {
  transform: {
    '\\.[jt]s$': [
      'babel-jest',
      { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'] },
    ],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
