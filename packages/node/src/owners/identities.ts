import { cached } from '@fixturesmith/core';
import type { Identity } from '../runner.ts';
import { packageOf } from '../settings.ts';

/** A test, or a suite with its children. */
export interface Outline<Node> {
  readonly title: string;
  readonly file: string;
  readonly children: readonly Node[] | undefined;
}

/** The identity of each test and suite. Call it before they are shuffled: equal titles are told apart by order. */
export function identify<Node>(top: Node, outlineOf: (node: Node) => Outline<Node>): Map<Node, Identity> {
  const identities = new Map<Node, Identity>();
  const roots = new Map<string, string>();
  const seen = new Map<string, number>();
  const visit = (node: Node, above: readonly string[]) => {
    const { title, file, children } = outlineOf(node);
    const titles = node === top && title === '' ? above : [...above, title];
    const key = JSON.stringify([file, titles]);
    const repeat = seen.get(key) ?? 0;
    seen.set(key, repeat + 1);
    // The runner does not tell its root, and the working directory differs between a terminal and an editor.
    const root = cached(roots, file, () => packageOf(file));
    identities.set(node, { level: children ? 'suite' : 'test', project: '', root, file, titles, repeat });
    for (const child of children ?? []) visit(child, node === top ? [] : titles);
  };
  visit(top, []);
  return identities;
}
