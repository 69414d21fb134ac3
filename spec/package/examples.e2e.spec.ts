// The examples that have to be compiled first.
import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { example, ROOT, runNode, scratch } from '../support/processes.js';

const cwd = scratch({
  'abc.txt': 'abc',
  'names.txt': 'Cy\nAda\nbo bo\n',
  'sort.args': '# the usual\nlines sort --reverse\n',
});

describe('text', () => {
  const project = scratch({}, ['@types']);
  let compilation: ReturnType<typeof runNode>;
  beforeAll(() => {
    cpSync(join(dirname(example('text')), 'text'), project, { recursive: true });
    compilation = runNode([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', project]);
  });
  const text = (words: string[]) => runNode([join(project, 'dist/main.js'), ...words], { cwd });

  test('it compiles', () => expect(compilation).toEqual({ status: 0, stdout: '', stderr: '' }));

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
