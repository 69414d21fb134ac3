import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parserOf } from '../../support/parser.js';
import { scratch } from '../../support/processes.js';

const root = realpathSync.native(
  scratch({
    'store/app/up': '@../base',
    'store/app/beside': '@inner',
    'store/app/inner': 'inner',
    'store/base': 'by the system',
    base: 'as text',
  }),
);
symlinkSync(join(root, 'store/app'), join(root, 'link'), 'junction');

const parse = (path: string) =>
  parserOf([['word']], { fromFilePrefix: '@' }).parseArgs([`@${root}/${path}`]);

test('.. in a linked folder is read as text, with a warning if the system would open another file', () => {
  const args = parse('link/up');
  const warning = expect.stringMatching(/: '\.\.\/base' is read as .*, but the system would open /);
  expect(args.word).toBe('as text');
  // Windows itself reads `link/..` as text, so a path has only one reading there.
  expect(args.getWarnings()).toEqual(process.platform === 'win32' ? [] : [warning]);
});

test('a path in a linked folder that has one reading gets no warning', () => {
  const args = parse('link/beside');
  expect([args.word, args.getWarnings()]).toEqual(['inner', []]);
});
