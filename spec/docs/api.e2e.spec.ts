// The TSDoc in lib/: its examples, and the reference that is generated from it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../support/processes.js';
import { compile } from '../types/compiler.js';
import { promisedOutput } from './pages.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const SOURCES = readdirSync(join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({
    path: `lib/${name}`,
    text: read(`lib/${name}`).replace(/^ *\*(?: |$)/gm, ''),
  }));

/** An `@example` tag with its code. An address such as `me@example.org` is no tag. */
const EXAMPLE_TAG = /(?<!\S)@example(?:\n```ts\n([^]*?)^```$)?/gm;

const EXAMPLES = SOURCES.flatMap(({ path, text }) =>
  [...text.matchAll(EXAMPLE_TAG)].map(({ 1: content = '', index }) => {
    const line = text.slice(0, index).split('\n').length;
    return { title: `${path}:${line}`, name: `${path.replace(/\W/g, '-')}-${line}`, content };
  }),
);

describe('the examples', () => {
  const files = Object.fromEntries(EXAMPLES.map(({ name, content }) => [`${name}.ts`, content]));
  const folder = scratch(files, ['@types']);
  let compilerMessages: string[];
  beforeAll(() => {
    compilerMessages = compile('typescript', folder, Object.keys(files));
  });

  test('compile', () => expect(compilerMessages).toEqual([]));

  test.each(EXAMPLES)('$title prints what its comments say', ({ name, content }) => {
    const stdout = promisedOutput(content);
    expect(stdout).not.toBe('');
    expect(runNode([`${name}.js`], { cwd: folder })).toEqual({ status: 0, stdout, stderr: '' });
  });
});

test('every public member has TSDoc, and docs/api.md is what `npm run docs:api` writes', () => {
  const { status, stdout, stderr } = runNode(['scripts/api/index.js', '--stdout'], { cwd: ROOT });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(read('docs/api.md')).toBe(stdout);
});

test('the options of addArgument have the comments that the reference shows for ArgumentConfig', () => {
  const commentsOf = (path: string, name: string) =>
    new RegExp(`interface ${name}\\b[^]*?^}`, 'm').exec(read(path))![0].match(/\/\*\*[^]*?\*\//g);
  expect(commentsOf('lib/definition/types/parameters.ts', 'ArgumentOptions')).toEqual(
    commentsOf('lib/definition/argument-options.ts', 'ArgumentConfig'),
  );
});
