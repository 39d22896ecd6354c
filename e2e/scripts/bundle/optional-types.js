const OPTIONAL_IMPORT = /^import .+ from "(knex|kysely)";$/gm;

/** fixturesmith/sql takes types from Knex and Kysely, and a project has one of them at most. A missing one becomes `any`. */
export const optionalTypes = () => ({
  name: 'optional-types',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (/\.d\.[cm]ts$/.test(chunk.fileName)) chunk.code = chunk.code.replace(OPTIONAL_IMPORT, '// @ts-ignore\n$&');
    }
  },
});
