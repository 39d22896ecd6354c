/**
 * A project that emits declarations has to name the types of what it exports, such as `Definition` and `Scope`. The
 * compiler finds them under the package's name only if the main entry is part of the program, so every subpath imports it.
 */
export const nameableTypes = (parts) => ({
  name: 'nameable-types',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const [, part, format] = /^(.+)\.d\.([cm])ts$/.exec(chunk.fileName) ?? [];
      if (parts.includes(part)) chunk.code = `import "./index.${format}js";\n${chunk.code}`;
    }
  },
});
