import { describe, expect, test } from '@jest/globals';
import { parserOf, printedFor, warningsOf } from '../../support/parser.js';

test('a path that reads as flags gets a warning', () => {
  const parser = parserOf([['/o'], ['/v', { action: 'storeTrue' }]], {
    prefixChars: '/',
    valueSeparators: ':',
  });
  expect(warningsOf(parser, '/opt/app')).toEqual([
    expect.stringContaining("'/opt/app' is read as the flags /o"),
  ]);
  expect(warningsOf(parser, '/opt')).toHaveLength(1);
  expect(warningsOf(parser, '/ofile /o:a/b /oC:/dir /vo x')).toEqual([]);
});

test('a value after a separator is not mistaken for the rest of a path', () => {
  const parser = parserOf([['/o'], ['/v', { action: 'storeTrue' }]], {
    prefixChars: '/',
    valueSeparators: '.',
  });
  expect(warningsOf(parser, '/vo.dir/a')).toEqual([]);
  expect(warningsOf(parser, '/vodir/a')).toHaveLength(1);
});

describe('a long flag with one dash', () => {
  const ON = { action: 'storeTrue' };
  const FLAGS = [
    ...[['-d'], ['-n'], ['-o'], ['-D'], ['-a', ON], ['-l', ON], ['-m', { choices: ['ap'] }]],
    ...[['--dry-run', { action: 'boolean' }], ['--all', ON], ['--out'], ['--map']],
    ...[['--define.*'], ['--D*', { dest: 'macros' }]],
  ];

  test.each([
    ['-dry-run', '-d ry-run', '--dry-run'],
    ['-dryRun', '-d ryRun', '--dry-run'],
    ['-dry-run=no', '-d ry-run=no', '--dry-run'],
    ['-no-dry-run', '-n o-dry-run', '--no-dry-run'],
    ['-all', '-a -l -l', '--all'],
    ['-define.A=1', '-d efine.A=1', '--define.A'],
  ])('%s gets a warning', (line, reading, flag) => {
    expect(warningsOf(parserOf(FLAGS, { looseFlags: true }), line)).toEqual([
      `the argument is read as '${reading}'; did you mean '${flag}'?`,
    ]);
  });

  test.each(['-ofile', '-dry', '-o=ut', '-d ry-run', '-la', '-map', '-Dx=1'])(
    '%s gets none',
    (line) => expect(warningsOf(parserOf(FLAGS), line)).toEqual([]),
  );

  test.each(['-dry-run', '-dry-run run', 'run -dry-run'])('in "%s", at another level', (line) => {
    const parser = parserOf([['-d', { global: true }]]);
    parser.addSubparsers({ default: 'run' }).addParser('run', {}, (run) => {
      run.addArgument('--dry-run', { action: 'storeTrue' });
    });
    expect(warningsOf(parser, line)).toEqual([expect.stringContaining("mean '--dry-run'?")]);
  });

  test('it shows no secret, and explains a rejected value', () => {
    const tool = (options) =>
      parserOf([
        ['-t', options],
        ['--token', { secret: true }],
      ]);
    const warning = "the argument is read as '-t ***'; did you mean '--token'?";
    expect(warningsOf(tool({}), '-token=hunter2')).toEqual([warning]);
    const printed = printedFor(tool({ type: 'int' }), '-token=hunter2');
    expect(printed).toContain(warning);
    expect(printed).not.toContain('hunter2');
  });
});
