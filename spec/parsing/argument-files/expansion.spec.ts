import { describe, expect, test } from '@jest/globals';
import { DefinitionError } from '../../../lib/index.js';
import { errorOf, parserOf, problemsOf, valuesOf, withFiles } from '../../support/parser.js';

const toolWith = (files, options = {}) =>
  parserOf([['--name'], ['--jobs', { type: 'int' }], ['words', { nargs: '*' }]], {
    fromFilePrefix: '@',
    host: withFiles(files),
    ...options,
  });
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['lines', '--name\ncafé 😀\n'],
  ['shell', '--name\n"café 😀"\n'],
])('%s files as people save them', (fromFileFormat, clean) => {
  test.each([
    ['UTF-8', Buffer.from(clean)],
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
    ['a mark where files were joined', Buffer.from(clean.replace('\n', '\n\ufeff'))],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CRLF all through a long file', `${' \r\n'.repeat(9000)}${clean}`],
    ['CR', clean.replaceAll('\n', '\r')],
    ['blank lines and stray spaces', `\n\t${clean.replaceAll('\n', ' \n\n  ')}`],
  ])('%s is read', (_name, content) => {
    expect(valuesOf(toolWith({ f: content }, { fromFileFormat }), '@f')).toEqual({
      name: 'café 😀',
      words: [],
    });
  });

  test.each([
    ['a legacy code page', Buffer.from('--name\r\ncafé', 'latin1'), 'line 2 is not valid UTF-8'],
    ['UTF-16 without a mark', utf16('--name\nx'), 'NUL bytes'],
    ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'NUL bytes'],
    ['UTF-16 cut short', utf16('\ufeff--name').subarray(0, 5), 'not valid UTF-16'],
  ])('%s is rejected', (_name, content, reason) => {
    expect(errorOf(toolWith({ f: content }, { fromFileFormat }), '@f')).toMatchObject({
      code: 'args-file',
      message: expect.stringContaining(reason),
    });
  });
});

describe('the shell format', () => {
  test.each([
    [`a  'b c'\t"d e"f ''`, ['a', 'b c', 'd ef', '']],
    ['a#b # comment "\nc', ['a#b', 'c']],
    [String.raw`a\ b \#c \"d \'e`, ['a b', '#c', '"d', "'e"]],
    [
      String.raw`C:\new\table \\host\share "C:\a b\c" "say \"hi\"" 'x\' end\\`,
      ['C:\\new\\table', '\\\\host\\share', 'C:\\a b\\c', 'say "hi"', 'x\\', 'end\\\\'],
    ],
    ['$HOME ~ * `x`', ['$HOME', '~', '*', '`x`']],
    ['"two\r\nlines"', ['two\nlines']],
  ])('%j', (content, words) =>
    expect(valuesOf(toolWith({ f: content }, { fromFileFormat: 'shell' }), '@f').words).toEqual(
      words,
    ),
  );

  test('lines are counted through quotes, and an open quote names its line', () => {
    const tool = toolWith(
      { f: '"a\nb" c\n--jobs x', open: 'a\nb "c\nd' },
      { fromFileFormat: 'shell' },
    );
    expect(errorOf(tool, '@f').message).toMatch(/^f:3: argument --jobs/);
    expect(errorOf(tool, '@open').message).toContain('opened on line 2');
  });
});

test("a program's own format splits the text, NUL included, and its words still get lines", () => {
  const tool = toolWith(
    { f: 'first\0\n--jobs\0x' },
    { fromFileFormat: (text) => text.split('\0').map((word) => word.trim()) },
  );
  expect(errorOf(tool, '@f').source).toEqual({ kind: 'file', file: 'f', line: 2 });
});

test.each([
  ['a word with a line break', 'a\nb,--name,x', ['a\nb', '--name', 'x'], 2],
  ['a word that is not in the text', '\na\n--name x', ['a', 'added', '--name', 'x'], 3],
  ['a word at the very start', '--name\n--name x', ['--name', '--name x'], 1],
  ['a long word', `${'a'.repeat(5000)}\n--name x`, ['a'.repeat(5000), '--name', 'x'], 2],
])("in a program's own format, lines are counted right with %s", (_name, f, words, line) => {
  const tool = toolWith({ f }, { fromFileFormat: () => words });
  expect(tool.parseArgs(['@f']).getSource('name')).toEqual({ kind: 'file', file: 'f', line });
});

test("a program's own format may give words that are not in the text", () => {
  const tool = toolWith({ f: 'a b' }, { fromFileFormat: (text) => text.toUpperCase().split(' ') });
  expect(valuesOf(tool, '@f').words).toEqual(['A', 'B']);
});

test.each([
  ['text', 'string'],
  [['a', 1], 'number'],
])("a program's own format must not return %j", (result, kind) => {
  const work = () => toolWith({ f: '' }, { fromFileFormat: () => result }).parseArgs(['@f']);
  expect(work).toThrow(DefinitionError);
  expect(work).toThrow(`must return an array of strings, not ${kind}`);
});

test('a file may be named twice, but not by itself', () => {
  const tool = toolWith({ f: 'word', a: '@b', b: '@a' });
  expect(valuesOf(tool, '@f @f').words).toEqual(['word', 'word']);
  expect(errorOf(tool, '@a').message).toContain('it includes itself: a -> b -> a');
});

test('a file may be a value; @@, an attached value and words after -- are literal', () => {
  const tool = toolWith({ f: 'Ada' });
  expect(valuesOf(tool, '--name @f @@f @ -- @f')).toEqual({
    name: 'Ada',
    words: ['@f', '@', '@f'],
  });
  expect(valuesOf(tool, '--name=@f').name).toBe('@f');
});

test('unparse keeps the escape where it has to repeat the command line', () => {
  const line = ['--item', '@@a', 'b', '--item', 'c'];
  const tool = parserOf([], { fromFilePrefix: '@', host: withFiles({ f: line.join('\n') }) });
  tool.addArgument('items', { action: 'append' });
  tool.addArgument('--item', { action: 'append', dest: 'items' });
  expect(tool.unparse(tool.parseArgs(['@f']))).toEqual(line);
});

test('a lone @ is a word for a default subcommand too', () => {
  const tool = parserOf([], { host: withFiles({}) })
    .withSubparsers({ default: 'serve' })
    .withCommand('serve', { fromFilePrefix: '@' }, (serve) => serve.withArgument('word'));
  expect(valuesOf(tool, '@').word).toBe('@');
});

test('a nested file is sought beside its parent first', () => {
  const tool = toolWith({
    'a/b/outer': '@inner\n@only-here\n@../up',
    'a/b/inner': 'beside',
    inner: 'wrong',
    'only-here': 'cwd',
    'a/up': 'above',
  });
  expect(valuesOf(tool, '@a/b/outer').words).toEqual(['beside', 'cwd', 'above']);
});

test('sources are right before, in and after a file', () => {
  const args = toolWith({ f: '\n--name\nAda', empty: '' }).parseArgs([
    'w',
    '@empty',
    '@f',
    '--jobs',
    '1',
  ]);
  expect(['words', 'name', 'jobs'].map((name) => args.getSource(name))).toEqual([
    { kind: 'argv', index: 0 },
    { kind: 'file', file: 'f', line: 2 },
    { kind: 'argv', index: 3 },
  ]);
});

test.each(['--nmae Ada', '# comment'])('the line "%s" hints at the shell format', (line) => {
  const error = errorOf(
    parserOf([['--name']], { fromFilePrefix: '@', host: withFiles({ f: `\n${line}` }) }),
    '@f',
  );
  expect(error.message).toMatch(/^f:2: unexpected argument.*\n.*'shell' format/);
});

test('a missing file names itself and the escape, and help still wins', () => {
  expect(errorOf(toolWith({}), '@scope/pkg').message).toBe(
    "cannot read argument file 'scope/pkg': no such file or directory\n  to pass the word itself, write @@scope/pkg",
  );
  expect(errorOf(toolWith({}), '@none -h').code).toBe('help');
});

test('a file that cannot be read keeps its cause, and is not sought elsewhere', () => {
  const cause = Object.assign(new Error('EACCES'), { code: 'EACCES' });
  const readFile = (path) => {
    if (path === 'dir/inner') throw cause;
    return path === 'dir/outer' ? '@inner' : 'wrong';
  };
  expect(errorOf(toolWith({}, { host: { readFile } }), '@dir/outer')).toMatchObject({
    message: "dir/outer:1: cannot read argument file 'inner': permission denied",
    cause,
  });
});

test('a secret that is taken for a file is not shown, and neither is the reason that may quote it', () => {
  const readFile = (path) => {
    throw new Error(`no ${path}`);
  };
  const tool = parserOf([['--key', { secret: true }]], { fromFilePrefix: '@', host: { readFile } });
  const { message, cause } = errorOf(tool, '--key @hunter2');
  expect([message, cause]).toEqual([
    'cannot read argument file ***: no such file or directory\n  to pass the word itself, write @@***',
    undefined,
  ]);
  expect(errorOf(tool, '@plain').message).toContain("'plain': no plain");
});

test("what a program's own format throws is shown, unless it may quote a secret", () => {
  const fromFileFormat = (text) => {
    throw new Error(`bad ${text}`);
  };
  const messageWith = (secret) =>
    errorOf(
      parserOf([['--key', { secret }]], {
        fromFilePrefix: '@',
        fromFileFormat,
        host: withFiles({ f: 'hunter2' }),
      }),
      '@f',
    ).message;
  expect(messageWith(false)).toBe("cannot read argument file 'f': bad hunter2");
  expect(messageWith(true)).toMatch(/^cannot read argument file 'f': (?!.*hunter2)/);
});

test('the escape in the hint is quoted for a shell', () => {
  expect(errorOf(toolWith({}), ['@a b']).message).toContain("write '@@a b'");
});

test('the words of files count towards the limit on items, up to the last one', () => {
  const tool = toolWith({ f: 'a\nb', g: 'c' });
  tool.addArgument('--list', { delimiter: ',' });
  expect(problemsOf(tool, [`--list=${','.repeat(5_000_000 - 2)}`, '@f', '@g'])).toEqual([
    "cannot read argument file 'g': the files hold more than 5000000 words",
  ]);
});

test('32 levels are read, and 33 are not', () => {
  const files = Object.fromEntries(
    Array.from({ length: 33 }, (_, level) => [`f${level}`, level < 32 ? `@f${level + 1}` : 'end']),
  );
  expect(valuesOf(toolWith(files), '@f1').words).toEqual(['end']);
  expect(errorOf(toolWith(files), '@f0').message).toContain('more than 32 levels');
});
