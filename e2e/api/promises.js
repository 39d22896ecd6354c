import ts from 'typescript';

const flat = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/^(export )?(declare )?/, '')
    .trim();

/**
 * Everything that a report promises, each as one line: an export with its entry point, a function's signature, a
 * constant, an alias, or one member of an interface or class with the head of its owner.
 */
export function promisesIn(report) {
  const promises = new Set();
  for (const section of report.split('// ===== ').slice(1)) {
    const entry = section.slice(0, section.indexOf('\n'));
    for (const [, name] of section.matchAll(/^\/\/ export (.+)$/gm)) promises.add(`${entry} exports ${name}`);
    const file = ts.createSourceFile('report.d.ts', section.slice(entry.length), ts.ScriptTarget.Latest, true);
    // A type that is only mentioned may move between entry points, or become an export.
    const place = entry.startsWith('fixturesmith') ? `${entry}: ` : '';
    for (const statement of file.statements) {
      if (statement.members === undefined) {
        promises.add(`${ts.isTypeAliasDeclaration(statement) ? '' : place}${flat(statement.getText())}`);
        continue;
      }
      const head = flat(file.text.slice(statement.getStart(), statement.members.pos - 1));
      promises.add(head);
      for (const member of statement.members) {
        const isPrivate = member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
        if (!isPrivate) promises.add(`${statement.name.text} has ${flat(member.getText())}`);
      }
    }
  }
  return promises;
}
