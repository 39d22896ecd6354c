import { type Identity, packageOf } from '@fixturesmith/node';
import { type Block, expectState, type Test } from './circus.ts';

/** The identity of each test and block. Call it before Jest shuffles them: equal titles are told apart by order. */
export function identify(top: Block): Map<Block | Test, Identity> {
  const file = expectState().testPath ?? '';
  // Jest does not tell a test its `rootDir`, and the working directory differs between a terminal and an editor.
  const root = packageOf(file);
  const identities = new Map<Block | Test, Identity>();
  const seen = new Map<string, number>();
  const visit = (node: Block | Test, titles: readonly string[]) => {
    const key = JSON.stringify(titles);
    const repeat = seen.get(key) ?? 0;
    seen.set(key, repeat + 1);
    identities.set(node, { level: node.type === 'test' ? 'test' : 'suite', project: '', root, file, titles, repeat });
    if (node.type !== 'test') for (const child of node.children) visit(child, [...titles, child.name]);
  };
  visit(top, []);
  return identities;
}
