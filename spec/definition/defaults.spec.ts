import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { types } from '../../lib/index.js';
import { parserOf, valuesOf } from '../support/parser.js';

describe('parser defaults', () => {
  test("they beat an argument's, and need no argument", () => {
    const parser = parserOf([['--dry-run', { default: 'own' }]]).setDefaults({
      'dry-run': 'parser',
      extra: 1,
    });
    expect([
      valuesOf(parser, ''),
      parser.getDefault('--dry-run'),
      parser.getDefault('none'),
    ]).toEqual([{ dryRun: 'parser', extra: 1 }, 'parser', undefined]);
  });

  test('a name is a dest before it is a flag or another spelling', () => {
    const parser = parserOf([
      ['-n', '--dry-run'],
      ['--dry_run'],
      ['from', { nargs: '?', dest: 'source' }],
      ['--from'],
    ]);
    parser.setDefaults({ '-n': 'camel', dry_run: 'snake', from: 'option' });
    expect(valuesOf(parser, '')).toEqual({ dryRun: 'camel', dry_run: 'snake', from: 'option' });
  });

  test('getConfig has the options in force', () => {
    const command = parserOf([], { prefixChars: '+' })
      .addSubparsers()
      .addParser('run')
      .description('text');
    expect(command.getConfig()).toMatchObject({
      prog: 'tool run',
      prefixChars: '+',
      description: 'text',
      bundling: true,
    });
  });
});

describe('a default that was set before a setter changed the type', () => {
  const defaultAfter = (flag, options, change) => {
    const parser = parserOf();
    const argument = parser.addArgument(flag, options);
    change(argument);
    return parser.parseArgs([]).get(argument);
  };

  test.each([
    ['--x', { default: '3' }, (x) => x.type('int'), 3],
    ['--x', { default: '3' }, (x) => x.nargs('+').type('int'), [3]],
    ['--x', { default: 3 }, (x) => x.action('count'), 3],
    ['--x', { default: true }, (x) => x.action('boolean'), true],
    ['--x', { default: 3 }, (x) => x.type((text) => text.length), 3],
    ['--x', { default: 3 }, (x) => x.type((text) => [text]), 3],
    ['--x.*', { default: { a: '1' } }, (x) => x.type('int'), { a: 1 }],
    ['--x', { default: { a: '1' } }, (x) => x.type('json'), { a: '1' }],
    ['--x', { default: ['1', '2'] }, (x) => x.type('int').nargs('+'), [1, 2]],
  ])('follows it: %s with %j', (flag, options, change, value) => {
    expect(defaultAfter(flag, options, change)).toEqual(value);
  });

  test.each([
    ['a transform', (x) => x.type('int').transform(String)],
    ['a custom action', (x) => x.type('int').action((_previous, value) => String(value))],
    ['storeConst', (x) => x.setConst(1).action('storeConst')],
  ])('stays as it is with %s, which may give any value', (_name, change) => {
    expect(defaultAfter('--x', { default: '3' }, change)).toBe('3');
  });

  test.each([
    ['many', (x) => x.type('int')],
    [true, (x) => x.type('int')],
    [3, (x) => x.type('string')],
    ['yes', (x) => x.action('boolean')],
    ['yes', (x) => x.action('storeTrue')],
    ['3', (x) => x.action('count')],
  ])('is an error if it cannot follow: %j', (value, change) => {
    expect(() => defaultAfter('--x', { default: value }, change)).toThrow('call setDefault last');
  });

  test('gives way to a new default, which is taken as written', () => {
    expect(defaultAfter('--x', { default: '3' }, (x) => x.type('int').setDefault('4'))).toBe('4');
  });

  test('follows it in a copy through parents too', () => {
    const common = parserOf();
    common.addArgument('--jobs').setDefault('3').type('int');
    expect(valuesOf(parserOf([], { parents: [common] }), '')).toEqual({ jobs: 3 });
  });
});

test('the default of an option family for resolved paths may be null', () => {
  const parser = parserOf([['--dir.*', { type: types.path({ resolve: true }), default: null }]]);
  expect(valuesOf(parser, '')).toEqual({ dir: null });
});

test('in a default list of pairs, only each value starts at the home directory', () => {
  const type = types.keyValue({ value: types.path({ resolve: true }) });
  const home = resolve('home');
  const host = { env: { HOME: home, USERPROFILE: home } };
  const parser = parserOf([['--mount', { action: 'append', type, default: [['~', '~/notes']] }]], {
    host,
  });
  expect(valuesOf(parser, '')).toEqual({ mount: [['~', resolve(home, 'notes')]] });
});
