import { sep } from 'node:path';

/** The two entries of one folder, files or folders, that an import leads from and to. */
function siblings(from, to) {
  const [a, b] = [from.split(sep), to.split(sep)];
  const depth = a.findIndex((name, at) => name !== b[at]) + 1;
  return [a, b].map((parts) => parts.slice(0, depth).join('/'));
}

/** The circles among the entries of any folder, at any depth. `imports` are pairs of paths. */
export function circlesIn(imports) {
  const graph = new Map();
  for (const [from, to] of imports.map((pair) => siblings(...pair))) {
    graph.set(from, (graph.get(from) ?? new Set()).add(to));
  }
  const circles = [];
  const seen = new Set();
  const visit = (entry, trail) => {
    if (trail.includes(entry)) circles.push([...trail.slice(trail.indexOf(entry)), entry]);
    if (seen.has(entry)) return;
    seen.add(entry);
    for (const next of graph.get(entry) ?? []) visit(next, [...trail, entry]);
  };
  for (const entry of graph.keys()) visit(entry, []);
  return circles;
}
