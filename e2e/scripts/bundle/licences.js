import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_DIR = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function notice(dir) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const file = readdirSync(dir).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const text = file ? readFileSync(join(dir, file), 'utf8') : `${license}. Author: ${author?.name ?? author}`;
  return `${name} ${version}\n\n${text.trim()}\n`;
}

/** Ships, as `fileName`, the licence of every package whose code is in the bundle. */
export const licences = (fileName) => ({
  name: 'licences',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const dirs = new Set(modules.map((id) => PACKAGE_DIR.exec(id)?.[0]).filter(Boolean));
    const source = [...dirs]
      .map(notice)
      .sort()
      .join(`\n${'-'.repeat(80)}\n\n`);
    if (source) this.emitFile({ type: 'asset', fileName, source });
  },
});
