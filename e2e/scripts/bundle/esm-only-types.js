const ESM_ONLY_IMPORT = /^import (?:type )?(.+) from "(@faker-js\/faker|vitest)";$/gm;

/**
 * Under node16 resolution, a CommonJS declaration file may take types from an ES module only if the import says that it
 * is for types and how it resolves.
 */
export const esmOnlyTypes = () => ({
  name: 'esm-only-types',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (!chunk.fileName.endsWith('.d.cts')) continue;
      chunk.code = chunk.code.replace(
        ESM_ONLY_IMPORT,
        'import type $1 from "$2" with { "resolution-mode": "import" };',
      );
    }
  },
});
