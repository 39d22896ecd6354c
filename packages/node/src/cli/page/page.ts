import { createHash } from 'node:crypto';
import type { Frame } from '../../profile/format.ts';
import type { Summary } from '../../profile/summary.ts';
import { headline, profileTables } from '../profile-tables.ts';
import type { Table } from '../text.ts';
import { SCRIPT, STYLE } from './assets.ts';
import { graphByTest, KINDS, mergedGraph } from './flames.ts';
import { html, type Markup } from './html.ts';

const ROWS = 50;

function tableSection({ title, columns, rows, notes }: Table): Markup {
  const classOf = (at: number) => (columns[at]?.isNumber ? 'number' : 'text');
  const head = columns.map(({ heading }, at) => html`<th class="${classOf(at)}">${heading}</th>`);
  const body = rows.map(
    (row) => html`<tr>${row.map((cell, at) => html`<td class="${classOf(at)}">${cell}</td>`)}</tr>`,
  );
  const table = html`<div class="grid"><table aria-label="${title}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
  return html`<section><h2>${title}</h2>${rows.length > 0 ? table : []}${notes.map((note) => html`<p>${note}</p>`)}</section>`;
}

function rolesIn(frames: readonly Frame[]): string[] {
  return frames.flatMap(({ role, below }) => [role, ...rolesIn(below)]);
}

function flameSection(summary: Summary): Markup {
  const used = new Set([...rolesIn(summary.cascades), 'cleanup']);
  const legend = Object.entries(KINDS).flatMap(([kind, name]) =>
    used.has(kind) ? html`<span><i class="${kind}"></i>${name}</span>` : [],
  );
  return html`<section>
<header>
<h2>Cascades</h2>
<label><input type="radio" name="view" value="merged" checked> Merged</label>
<label><input type="radio" name="view" value="by-test"> By test</label>
<div class="legend">${legend}</div>
</header>
<div class="graph" id="merged">${mergedGraph(summary)}</div>
<div class="graph" id="by-test">${graphByTest(summary)}</div>
<p id="detail">Width is time. Below each box are the records that were made for it. Click a box to zoom in, and one above it to zoom out.</p>
</section>`;
}

export function pageOf(summary: Summary): string {
  const script = createHash('sha256').update(SCRIPT).digest('base64');
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>fixturesmith profile</title>
<style>${{ markup: STYLE }}</style>
</head>
<body>
<h1>fixturesmith profile</h1>
<p>${headline(summary)}</p>
${summary.warnings.map((warning) => html`<p class="warning">${warning.replaceAll('\n', ' ')}</p>`)}
${summary.tests.length > 0 ? flameSection(summary) : []}
${profileTables(summary, ROWS).map(tableSection)}
<script>${{ markup: SCRIPT }}</script>
</body>
</html>
`.markup;
}
