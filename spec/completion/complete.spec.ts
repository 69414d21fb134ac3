import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { parserOf } from '../support/parser.js';
import { tool } from './sample-parser.js';

describe('complete', () => {
  test.each([
    ['', ['db:copy', 'db:run'], false],
    ['tool c', ['cp'], false],
    ['--h', ['--help'], false],
    ['--mode ', ['fast', 'safe'], false],
    ['--mo=f', ['--mo=fast'], false],
    ['-ms', ['-msafe'], false],
    ['--level h', ['High'], false],
    ['--tags red,b', ['red,blue'], false],
    ['--out ', [], true],
    ['--count ', [], false],
    ['@', [], true],
    ['--mode fast --tags red --quiet --json --', ['--help', '--tags', '--out', '--count'], false],
    ['--bogus -h @file cp --', ['--help', '--color', '--no-color', '--mode'], false],
    ['cp --color=', ['--color=true', '--color=false'], false],
    ['cp ', ['main', 'test'], false],
    ['--count 7 cp test t', ['test_7', 'two words'], false],
    ['cp test "two w', ['two words'], false],
    ['cp main x ', ['-h', '--help', '--color', '--no-color', '-m', '--mode'], false],
    ['cp -- -', [], false],
    ['db:run ls --m', [], true],
    ['bogus ', [], false],
  ])('"%s" offers %j', (line, values, files) => {
    const offer = complete(tool(), line);
    expect([offer.candidates.map(({ value }) => value), offer.files]).toEqual([values, files]);
  });

  test('candidates carry their descriptions', () => {
    expect(
      [['--mod'], ['db:c'], ['cp', 'main', 'ma']].map(
        (words) => complete(tool(), words).candidates,
      ),
    ).toEqual([
      [{ value: '--mode', description: 'how to go' }],
      [{ value: 'db:copy', description: 'copy a table' }],
      [{ value: 'main_undefined', description: 'for ma' }],
    ]);
  });

  test("a default subcommand's arguments are offered beside the subcommands", () => {
    const values = (line) =>
      complete(tool({ default: 'db:copy' }), line).candidates.map(({ value }) => value);
    expect([values(''), values('--co')]).toEqual([
      ['db:copy', 'db:run', 'main', 'test'],
      ['--count', '--color'],
    ]);
  });
});

test("a flag's description has its placeholders filled in, and no zero-width space", () => {
  const parser = parserOf([['--keep', { default: '7', help: '%(prog)s\u200b keeps %(default)s' }]]);
  expect(complete(parser, ['--k']).candidates).toEqual([
    { value: '--keep', description: 'tool keeps 7' },
  ]);
});
