import { expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../../support/parser.js';

const raw = String.raw;
const reading = (text: string, ...definitions: unknown[][]) =>
  parserOf(definitions, {
    fromFilePrefix: '@',
    fromFileFormat: 'shell',
    host: { readFile: () => text },
  });
const wordsIn = (text: string) => reading(text).parseKnownArgs(['@f'])[1];
/** Written with `/` for a backslash, which a raw string cannot end with. */
const windows = (...words: string[]) => words.map((word) => word.replaceAll('/', '\\'));

test.each([
  ['C:/dir/ --dry-run', ['C:/dir/', '--dry-run']],
  ['-IC:/inc/ -n', ['-IC:/inc/', '-n']],
  ['--out=./build/ D:/other/', ['--out=./build/', 'D:/other/']],
  ['//host/share/  a', ['//host/share/', 'a']],
  ['src/inc/ "a b"', ['src/inc/', 'a b']],
  ['C:/ # note', ['C:/']],
  ['C:/dir/ /\n a', ['C:/dir/', 'a']],
  ['C:/dir/\na', ['C:/dir/', 'a']],
  ['src/#old/a.c', ['src/#old/a.c']],
  ['C:/dir/#1/a', ['C:/dir/#1/a']],
  ['C:/dir/"my file"', ['C:/dir/my file']],
  ['"C:/a b/" -n', ['C:/a b/', '-n']],
  ['"C:/a b/" "D:/c d/"', ['C:/a b/', 'D:/c d/']],
  ['--in="C:/a b/" --out="x y"', ['--in=C:/a b/', '--out=x y']],
  ['"my dir//" -n', ['my dir/', '-n']],
  ['a /\n  b /\r\n c /', ['a', 'b', 'c']],
])('a Windows path is whole: %s', (text, words) => {
  expect(wordsIn(windows(text)[0]!)).toEqual(windows(...words));
});

test.each([
  [raw`my\ file \#1 issue\#2 it\'s`, ['my file', '#1', 'issue#2', "it's"]],
  [raw`C:\Program\ Files\ (x86)\app`, [raw`C:\Program Files (x86)\app`]],
  [raw`C:\Users\O\'Brien`, [raw`C:\Users\O'Brien`]],
  [raw`ls\ -l \d+\ items`, ['ls -l', raw`\d+ items`]],
  [raw`"a 5\" disk" "say \"hi\" to"`, ['a 5" disk', 'say "hi" to']],
  [raw`"C:\run.exe \"a b\" c"`, [raw`C:\run.exe "a b" c`]],
  [raw`-DDIR=\"C:\dir\"`, [raw`-DDIR="C:\dir"`]],
  [raw`"a \\"b\\" c"`, [raw`a \"b\" c`]],
  [raw`C:\My\ files\ -n\#1\"`, [raw`C:\My files -n#1"`]],
  [raw`"C:\a \"b\" c"\ -n`, [raw`C:\a "b" c -n`]],
  [raw`"C:\a \"b\" "c`, [raw`C:\a "b" c`]],
  [raw`"C:\a\"b "c`, [raw`C:\a"b c`]],
  [raw`"C:\a\" b"c`, [raw`C:\a" bc`]],
  [raw`"C:\a\" b " c`, [raw`C:\a" b `, 'c']],
])('what has one sensible reading keeps it: %s', (text, words) =>
  expect(wordsIn(text)).toEqual(words),
);

const tool = (text: string, ...more: unknown[][]) =>
  reading(
    windows(text)[0]!,
    ['-n', '--dry-run', { action: 'storeTrue' }],
    ['files', { nargs: '*' }],
    ...more,
  );

test.each([
  ['a\nC:/inc/ main.c', ['a', 'C:/inc main.c'], 'on line 2, a backslash before a space'],
  ['./my/ file.txt', ['./my file.txt'], 'a backslash before a space'],
  ['C:/a/ #1.mp3 b', ['C:/a #1.mp3', 'b'], 'a backslash before a space'],
  ['a / \n b', ['a', ' ', 'b'], 'line 1 has a space after its last backslash'],
  ['build/ --dry-run', ['build --dry-run'], 'a backslash before a space'],
  ['C:/src/C/#/a.cs', ['C:/src/C/#/a.cs'], 'could be part of a path'],
  ['C:/a/"b', ['C:/a"b'], 'could be part of a path'],
  ['"a b/" "c d/"', ['a b" c', 'd"'], 'to end a word with a backslash'],
])('what has two gets a warning: %s', (text, files, reason) => {
  const args = tool(text).parseArgs(['@f']);
  expect(args.files).toEqual(windows(...files));
  expect(args.getWarnings()).toEqual([expect.stringMatching(/^f: the argument is read as '/)]);
  expect(args.getWarnings()[0]).toContain(reason);
});

test.each([
  ['C:/Program/ Files/app', 'C:/Program Files/app'],
  ['my/ file', 'my file'],
  ['/ a', ' a'],
  ['a/ \n', 'a '],
  ['ls/ -l', 'ls -l'],
  ['-- ls/ -n', 'ls -n'],
  ['-- / \n', ' '],
])('an escaped space whose other reading makes no sense gets no warning: %j', (text, file) => {
  const args = tool(text).parseArgs(['@f']);
  expect([args.files, args.getWarnings()]).toEqual([windows(file), []]);
});

test.each([['a'], ['']])(
  'a warning about the name of a nested file shows none of its words: %j',
  (inner) => {
    const parser = parserOf([['files', { nargs: '*' }]], {
      fromFilePrefix: '@',
      fromFileFormat: 'shell',
      host: { readFile: (path) => (path === 'f' ? raw`first @C:\my\ file` : inner) },
    });
    expect(parser.parseArgs(['@f']).getWarnings()).toEqual([
      expect.stringMatching(/^f: on line 1, a backslash before a space/),
    ]);
  },
);

test('a word with thousands of escapes is whole', () => {
  expect(wordsIn(raw`a\ `.repeat(10_000))).toEqual(['a '.repeat(10_000)]);
});

test('an open quote names its own line, when its word starts on an earlier one', () => {
  expect(errorOf(reading('"a\nb"\'c'), '@f').message).toContain('opened on line 2');
});

test('such a warning shows no secret', () => {
  const [warning] = tool('--key C:/hunter/ 2', ['--key', { secret: true }])
    .parseArgs(['@f'])
    .getWarnings();
  expect(warning).toMatch(/^f: the argument is read as '\*\*\*'; /);
});

test('a quote that a backslash leaves open is rejected', () => {
  expect(errorOf(tool('"my dir/" --dry-run'), '@f')).toMatchObject({
    code: 'args-file',
    message: expect.stringContaining('to end a word with a backslash'),
  });
});

test('a continued line keeps its numbers', () => {
  const parser = reading('--a 1 \\\n--b 2', ['--a'], ['--b']);
  expect(valuesOf(parser, '@f')).toEqual({ a: '1', b: '2' });
  expect(parser.parseArgs(['@f']).getSource('b')).toMatchObject({ line: 2 });
});

test("an escaped space at a line's end is still an option's value", () => {
  const parser = reading('--gap \\ \n', ['--gap']);
  expect(valuesOf(parser, '@f')).toEqual({ gap: ' ' });
  expect(parser.parseArgs(['@f']).getWarnings()).toEqual([]);
});

test.each([
  ['--key “Tea Pot”', 1],
  ['--key=„Tea Pot“ “a b”', 1],
  ['-k‘Tea Pot’\n«a b»', 2],
  ['--key “Tea', 1],
  [`${'“a” '.repeat(10)}\n“b”`, 2],
  ['it’s dogs’ ’90s rock’n’roll 5”', 0],
  [`"say “hi”" '‘a b’' --key="a=“b”"`, 0],
  ['# “a comment”', 0],
])('typographic quotes in %s give %i warnings, without the word', (text, count) => {
  const warnings = tool(text, ['-k', '--key']).parseArgs(['@f']).getWarnings();
  expect(warnings).toEqual(
    [1, 2]
      .slice(0, count)
      .map((line) => expect.stringMatching(`^f: line ${line} has typographic quotes`)),
  );
});
