import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parserOf, warningsOf } from '../../../support/parser.js';
import { scratch } from '../../../support/processes.js';

const root = realpathSync.native(
  scratch({
    'store/app/config': '{ "extends": "../base" }',
    'store/app/many': JSON.stringify({
      extends: Array.from({ length: 11 }, (_, index) => `${'./'.repeat(index)}../base`),
    }),
    'store/app/typo': '{ "other": 1 }',
    'store/base': '{ "name": "by the system" }',
    base: '{ "name": "as text" }',
    both: '{ "extends": ["a/typo", "b/typo"] }',
  }),
);
for (const link of ['a', 'b']) symlinkSync(join(root, 'store/app'), join(root, link), 'junction');

const parser = parserOf([
  ['-c', { action: 'config', extends: true, unknownKeys: 'warn' }],
  ['--name'],
]);
const lineFor = (...paths: string[]) => paths.flatMap((path) => ['-c', `${root}/${path}`]);
/** Windows itself reads `link/..` as text, so a path has only one reading there. */
const twoReadings = (count: number) =>
  Array(process.platform === 'win32' ? 0 : count).fill(
    expect.stringMatching(/\.\.\/base' is read as .*, but the system would open /),
  );

test('.. in a linked folder is read as text, with a warning if the system would open another file', () => {
  const args = parser.parseArgs(lineFor('a/config'));
  expect([args.name, args.getWarnings()]).toEqual(['as text', twoReadings(1)]);
});

test('there are at most ten such warnings', () => {
  expect(warningsOf(parser, lineFor('a/many'))).toEqual(twoReadings(10));
});

test('a base that two links lead to is reported once, but a named file under each of its names', () => {
  const typo = expect.stringContaining("unknown key 'other'");
  expect(warningsOf(parser, lineFor('both'))).toEqual([typo]);
  expect(warningsOf(parser, lineFor('a/typo', 'b/typo'))).toEqual([typo, typo]);
});
