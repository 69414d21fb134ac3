import { expect, test } from '@jest/globals';
import { types } from '../../lib/index.js';
import { addAll, parserOf, thrownBy, words } from '../support/parser.js';

test.each([
  [
    [
      ['--name', { default: 'a' }],
      ['-v', { action: 'count' }],
    ],
    { name: 'a', v: 2 },
    ['-v', '-v'],
  ],
  [[['--name']], { name: '-x' }, ['--name=-x']],
  [
    [
      ['--color', { action: 'boolean' }],
      ['-b', { action: 'boolean' }],
    ],
    { color: false, b: false },
    ['--no-color', '-b-'],
  ],
  [[['files', { nargs: '+' }]], { files: ['@f', 'a'] }, ['@@f', 'a']],
  [[['files', { nargs: '+' }]], { files: ['@f', '--'] }, ['--', '@f', '--']],
  [
    [['--with', { nargs: '+' }], ['file']],
    { with: ['a', 'b'], file: 'c' },
    ['--with', 'a', 'b', '--', 'c'],
  ],
  [
    [
      ['a', { nargs: '?', default: 'x' }],
      ['b', { nargs: '?' }],
    ],
    { a: 'x', b: 'y' },
    ['x', 'y'],
  ],
  [
    [
      ['--in', { type: 'duration' }],
      ['--e', { type: types.enum({ Low: 1 }) }],
    ],
    { in: 90_000, e: 1 },
    ['--in=1m30s', '--e=Low'],
  ],
  [
    [['-D', { action: 'append', type: types.keyValue() }]],
    {
      D: [
        ['a', 'b'],
        ['c', undefined],
      ],
    },
    ['-D=a=b', '-D=c'],
  ],
  [
    [['--set', { delimiter: ',', transform: (all) => new Set(all) }]],
    { set: new Set('ab') },
    ['--set=a,b'],
  ],
  [
    [
      ['--fast', { action: 'storeConst', const: 1, dest: 'mode' }],
      ['--slow', { action: 'storeConst', const: 2, dest: 'mode' }],
    ],
    { mode: 1 },
    ['--fast'],
  ],
])('case %# is spelt out', (definitions, values, argv) => {
  expect(parserOf(definitions, { fromFilePrefix: '@' }).unparse(values)).toEqual(argv);
});

test('a Namespace brings its commands, its other sources, and the words behind opaque values', () => {
  const parser = parserOf([['--port', { type: 'int', env: 'PORT' }]], { skip: 1 });
  addAll(parser.addSubparsers().addParser('run'), [
    ['--add', { type: 'int', default: 0, action: (sum, value) => sum + value }],
    ['--length', { type: (text) => text.length, env: 'TEXT' }],
  ]);
  const args = parser.parseArgs(words('x r --add 1 --add 2'), {
    env: { PORT: '80', TEXT: 'four' },
  });
  expect(parser.unparse(args)).toEqual([
    'tool',
    '--port=80',
    'run',
    '--add=1',
    '--add=2',
    '--length=four',
  ]);
  args.port = 81;
  expect(parser.unparse(args)).toContain('--port=81');
});

test('flags that share a dest are replayed, from variables too', () => {
  const parser = parserOf([
    ['-v', { action: 'count', dest: 'level', env: 'V' }],
    ['--level', { type: 'int' }],
    ['--color', { action: 'boolean', env: 'COLOR', transform: String }],
  ]);
  expect(parser.unparse(parser.parseArgs([], { env: { V: '2', COLOR: 'no' } }))).toEqual([
    '-v',
    '-v',
    '--no-color',
  ]);
});

test('a default is written out where a variable would override it', () => {
  expect(
    parserOf([['--port', { default: '1', env: 'PORT' }]], { host: { env: { PORT: '2' } } }).unparse(
      { port: '1' },
    ),
  ).toEqual(['--port=1']);
});

test.each([
  [[['--with', { nargs: 2 }]], { with: ['-x', 'b'] }, 'with'],
  [[['--tag', { action: 'append', default: ['d'] }]], { tag: [] }, 'tag'],
  [[['--tags', { delimiter: ',' }]], { tags: ['a,b'] }, 'tags'],
  [[['--port', { type: 'int' }]], { port: 1.5 }, 'port'],
  [[['--on', { type: 'date' }]], { on: 'soon' }, 'on'],
  [[['--name']], { name: 5 }, 'name'],
  [[['--name']], { other: 'x' }, 'other'],
  [[['file']], {}, 'file'],
])('case %# has no argv, and the error names the value', (definitions, values, name) => {
  expect(thrownBy(() => parserOf(definitions).unparse(values)).message).toContain(
    `no command line gives this value for '${name}'`,
  );
});
