/** Each row's file in rows/, and the function there that measures it. */
export const ROWS = {
  build: ['build.js', 'plain'],
  'build-trait': ['build.js', 'withTrait'],
  'create-many': ['create.js', 'many'],
  'create-tree': ['create.js', 'tree'],
  'create-one': ['create.js', 'one'],
  'idle-vitest': ['idle.js', 'vitest'],
  'idle-playwright': ['idle.js', 'playwright'],
  'idle-jest': ['idle.js', 'jest'],
  import: ['import.js', 'plugins'],
  'scale-build': ['scale.js', 'built'],
  'scale-create': ['scale.js', 'created'],
  scopes: ['scopes.js', 'scopes'],
  types: ['types.js', 'types'],
};
