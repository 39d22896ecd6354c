import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

const verdict = ({ met }) => (met ? 'met' : 'MISSED');

export function hardware(servers) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const load = `load average ${loadavg()[0].toFixed(1)} at the start`;
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}`;
  return `Hardware: ${machine}; Node ${process.versions.node}, ${servers.join(', ')}; ${load}.`;
}

export function asText({ row, work, figures, checks }) {
  return [
    `[${row}] ${work.replaceAll('`', '')}`,
    ...figures.map((figure) => `    ${figure}`),
    ...checks.map((check) => `  ${verdict(check).padEnd(6)}  ${check.target}: ${check.found}`),
    '',
  ].join('\n');
}

/** The table of docs/benchmarks.md. It is for users, and so leaves out the targets. */
export function asMarkdown(results) {
  const rows = results.map(({ row, work, figures }) => `| \`${row}\` | ${work} | ${figures.join('<br>')} |`);
  return ['| Row | Work | Medians |', '|---|---|---|', ...rows].join('\n');
}

export function summary(results) {
  const checks = results.flatMap(({ row, checks }) => checks.map((check) => ({ ...check, row })));
  const missed = checks.filter(({ met }) => !met);
  if (missed.length === 0) return 'Every target is met.';
  const lines = missed.map(({ row, target, found }) => `- \`${row}\`: ${target}; measured ${found}`);
  return [`${missed.length} of ${checks.length} targets are missed:`, '', ...lines].join('\n');
}
