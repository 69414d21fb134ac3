// Every relative link of a shipped page has to work in the installed package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { scratch } from '../support/processes.js';
import { installPacked } from './packed.js';

const INLINE_LINK = /\]\(([^)\s]+)[^)]*\)/g;
const LINK_DEFINITION = /^\[[^\]]+\]: +(\S+)/gm;

const readProse = (path: string) => readFileSync(path, 'utf8').replace(/^```[^]*?^```$/gm, '');

function linksOf(path: string): string[] {
  const text = readProse(path).replace(/`[^`\n]*`/g, '');
  return [...text.matchAll(INLINE_LINK), ...text.matchAll(LINK_DEFINITION)]
    .map(([, link]) => link!)
    .filter((link) => !/^[a-z]+:/.test(link));
}

/** The anchors that GitHub gives to a page's headings, and those written as HTML. */
function anchorsOf(path: string): Set<string> {
  const text = readProse(path);
  const anchors = new Set([...text.matchAll(/<a (?:id|name)="([^"]+)"/g)].map(([, id]) => id!));
  const uses = new Map<string, number>();
  for (const [, heading] of text.matchAll(/^#+ (.*)$/gm)) {
    const slug = heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    anchors.add(earlier === 0 ? slug : `${slug}-${earlier}`);
  }
  return anchors;
}

const folder = scratch();
let installed: string;
let pages: string[];
beforeAll(() => {
  installed = installPacked(folder);
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
  pages = files.filter((name) => name.endsWith('.md'));
});

function works(page: string, link: string): boolean {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(installed, dirname(page), path) : join(installed, page);
  const isShipped = target.startsWith(installed + sep) && existsSync(target);
  return isShipped && (!anchor || anchorsOf(target).has(anchor));
}

test('every relative link leads to a shipped file, and to a heading in it', () => {
  const broken = pages.flatMap((page) =>
    linksOf(join(installed, page))
      .filter((link) => !works(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksOf(join(installed, 'README.md')).map((link) => link.split('#')[0]);
  expect(pages.filter((page) => !linked.includes(page))).toEqual(['README.md']);
});
