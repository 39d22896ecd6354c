import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { e2eDir } from '../support/index.js';

const installed = join(e2eDir, 'node_modules/fixturesmith');
export const reportFile = join(import.meta.dirname, 'report.txt');

const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isOurs = (node) => node.getSourceFile().fileName.includes('/node_modules/fixturesmith/dist/');
const isTopLevel = (node) => isOurs(node) && statementOf(node).parent?.kind === ts.SyntaxKind.SourceFile;

/** Without the `$1` that the bundler adds to a name that is taken, which changes with unrelated code. */
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, statementOf(node), node.getSourceFile()).replace(/(?<=\w)\$\d+\b/g, '');

/** The built package's declarations as one report, and the exports whose doc comment lacks an example. */
export function readSurface() {
  const { exports } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({ name: `fixturesmith${path.slice(1)}`, file: join(installed, target.import.types) }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const printAll = (symbol) => symbol.declarations.map(print).join('\n');

  const exported = new Set();
  const undocumented = [];
  const sections = entries.map(({ name, file }) => {
    const members = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).sort(byName);
    const lines = members.map((member) => {
      const symbol = resolve(member);
      exported.add(symbol);
      const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example');
      if (!hasExample) undocumented.push(`${name}: ${member.name}`);
      return `// export ${member.name}\n${printAll(symbol)}`;
    });
    return [`// ===== ${name}`, ...lines].join('\n\n');
  });

  // A type that an export mentions is part of the contract, exported or not. A Set's loop sees what is added to it.
  const reached = new Set(exported);
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && resolve(symbol).declarations?.some(isTopLevel)) reached.add(resolve(symbol));
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) symbol.declarations.filter(isOurs).forEach(visit);
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol)).map(printAll);

  const report = [
    '// The public API, from the built declarations. `npm run api` writes this file.',
    ...sections,
    '// ===== Not exported, but mentioned above',
    ...mentioned.sort(),
  ];
  return { report: `${report.join('\n\n')}\n`, undocumented };
}
