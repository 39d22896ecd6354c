import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

const verdict = ({ met }) => (met ? 'met' : 'MISSED');

export function hardware(mongoVersion) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const load = `load average ${loadavg()[0].toFixed(1)} at the start`;
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}`;
  return `Hardware: ${machine}; Node ${process.versions.node}, MongoDB ${mongoVersion}; ${load}.`;
}

export function asText({ row, work, figures, checks }) {
  return [
    `[${row}] ${work.replaceAll('`', '')}`,
    ...figures.map((figure) => `    ${figure}`),
    ...checks.map((check) => `  ${verdict(check).padEnd(6)}  ${check.target}: ${check.found}`),
    '',
  ].join('\n');
}

export function asMarkdown(results) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const rows = results.map(({ row, work, figures, checks }) =>
    line([
      `\`${row}\``,
      work,
      figures.join('<br>'),
      checks.map(({ target }) => target).join('<br>'),
      checks.map((check) => `${check.found}, ${check.met ? 'met' : '**missed**'}`).join('<br>'),
    ]),
  );
  return [line(['Row', 'Work', 'Medians', 'Target', 'Result']), '|---|---|---|---|---|', ...rows].join('\n');
}

export function summary(results) {
  const checks = results.flatMap(({ row, checks }) => checks.map((check) => ({ ...check, row })));
  const missed = checks.filter(({ met }) => !met);
  if (missed.length === 0) return 'Every target is met.';
  const lines = missed.map(({ row, target, found }) => `- \`${row}\`: ${target}; measured ${found}`);
  return [`${missed.length} of ${checks.length} targets are missed:`, '', ...lines].join('\n');
}
