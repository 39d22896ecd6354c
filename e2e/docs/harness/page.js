import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';

const MARKER = /^<!-- example: ([\w-][\w.-]*(?:\/[\w-][\w.-]*)*) -->$/;
const NEEDS_MARKER = /^([cm]?[jt]sx?|typescript|javascript)\b/i;

function readTokens(file) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(file, 'utf8')), (token) => {
    if (token.type !== 'space') tokens.push(token);
  });
  return tokens;
}

const markerOf = (token) => (token?.type === 'html' ? MARKER.exec(token.raw.trim())?.[1] : undefined);

function anchorsOf(file) {
  const slugger = new Slugger();
  const plain = (token) => token.tokens?.map(plain).join('') ?? token.text;
  return readTokens(file).flatMap((token) => (token.type === 'heading' ? slugger.slug(plain(token)) : []));
}

function linksOf(token) {
  if (token.type === 'html') return [...token.raw.matchAll(/\b(?:href|src)="([^"]+)"/g)].map(([, link]) => link);
  return token.type === 'link' || token.type === 'image' ? [token.href] : [];
}

function isBroken(file, link) {
  if (/^([a-z][a-z+.-]*:|\/\/)/i.test(link)) return false;
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? resolve(dirname(file), path) : file;
  return !existsSync(target) || (Boolean(anchor) && extname(target) === '.md' && !anchorsOf(target).includes(anchor));
}

/**
 * A Markdown page's examples, as `{ 'file name': text }`; the NODE_OPTIONS that it tells readers to run Jest with; and
 * whatever is wrong with its markers and links.
 */
export function readPage(file) {
  const tokens = readTokens(file);
  const examples = {};
  const problems = [];
  tokens.forEach((token, index) => {
    const name = markerOf(tokens[index - 1]);
    if (token.type === 'code' && name) examples[name] = `${examples[name] ?? ''}${token.text}\n`;
    else if (token.type === 'code' && NEEDS_MARKER.test(token.lang ?? '')) {
      problems.push(`No <!-- example: NAME --> before the block that starts: ${token.text.split('\n')[0]}`);
    }
    if (markerOf(token) && tokens[index + 1]?.type !== 'code') problems.push(`No block after ${token.raw.trim()}`);
    for (const link of linksOf(token)) if (isBroken(file, link)) problems.push(`Broken link: ${link}`);
  });
  const jestNodeOptions = /NODE_OPTIONS=(\S+) npx jest/.exec(readFileSync(file, 'utf8'))?.[1];
  return { examples, jestNodeOptions, problems };
}

/** The pages of a checkout, relative to its root. */
export function listPages(root) {
  const docs = existsSync(join(root, 'docs')) ? readdirSync(join(root, 'docs'), { recursive: true }) : [];
  return [...readdirSync(root), ...docs.map((name) => `docs/${name.replaceAll('\\', '/')}`)]
    .filter((name) => name.endsWith('.md'))
    .sort();
}
