// The examples that have to be compiled first.
import { cpSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { example, ROOT, runNode, scratch } from '../support/processes.js';

const cwd = scratch({
  'abc.txt': 'abc',
  'names.txt': 'Cy\nAda\nbo bo\n',
  'sort.args': '# the usual\nlines sort --reverse\n',
  'tree/a.txt': '12345',
  'tree/LICENSE': '1',
  'tree/old/b.TXT': '123',
  'tree/old/c.png': '1234567',
});

/** Compiles a copy of the example for the current `describe`, and returns a function that runs it. */
function compiled(name: string) {
  const project = scratch({}, ['@types']);
  let compilation: ReturnType<typeof runNode>;
  beforeAll(() => {
    cpSync(join(dirname(example(name)), name), project, { recursive: true });
    compilation = runNode([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', project]);
  });
  test('it compiles', () => expect(compilation).toEqual({ status: 0, stdout: '', stderr: '' }));
  return (words: string[]) => runNode([join(project, 'dist/main.js'), ...words], { cwd });
}

describe('text', () => {
  const text = compiled('text');

  test.each([
    [['@sort.args', 'names.txt', '-i'], 'cy\nbo bo\nada\n'],
    [['lines', 'sort', '--by-length', 'names.txt'], 'Cy\nAda\nbo bo\n'],
    [['l', 'n', 'names.txt', 'abc.txt'], '4\n'],
    [['words', '--top', '1', 'names.txt'], '2\tbo\n'],
  ])('%j', (words, stdout) => expect(text(words)).toEqual({ status: 0, stdout, stderr: '' }));

  test('it rejects two orders at once', () =>
    expect(text(['lines', 'sort', '-r', '--by-length', 'names.txt'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^usage: text lines sort .*--by-length/),
    }));
});

describe('disk', () => {
  const disk = compiled('disk');
  const longAgo = new Date('2001-02-03T12:00Z');
  beforeAll(() => utimesSync(join(cwd, 'tree/old/b.TXT'), longAgo, longAgo));

  test.each([
    [['largest', 'tree', '-n', '2'], '7\ttree/old/c.png\n5\ttree/a.txt\n'],
    [['largest', '-x', 'old', 'tree'], '5\ttree/a.txt\n1\ttree/LICENSE\n'],
    [['extensions', 'tree'], '8\t.txt\n7\t.png\n1\t(none)\n'],
    [['ext', 'tree', '--unit', 'files', '-x', 'LICENSE'], '2\t.txt\n1\t.png\n'],
    [['stale'], '2001-02-03\ttree/old/b.TXT\n'],
    [['stale', '--older-than', '9000w'], ''],
  ])('%j', (words, stdout) => expect(disk(words)).toEqual({ status: 0, stdout, stderr: '' }));

  test('it rejects a file in place of a folder', () =>
    expect(disk(['largest', 'abc.txt'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^usage: disk largest [^]*invalid value 'abc.txt'/),
    }));
});
