import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const flag = { action: 'storeTrue' };
const given = (parser, line) =>
  Object.fromEntries(
    Object.entries(valuesOf(parser, line)).filter(
      ([, value]) => value !== false && `${value}` !== '' && value !== undefined,
    ),
  );

describe('options', () => {
  const parser = parserOf([
    ['-v', '--verbose', flag],
    ['-o', '--output'],
    ['-c', '--color', '--colour', { action: 'boolean' }],
    ['-jar'],
    ['--opt', '-O', { nargs: '?', const: 'on', attachedOnly: true }],
    ['--flags', { allowDashValue: true }],
    ['--secret', { hidden: true }],
    ['words', { nargs: '*' }],
  ]);

  test.each([
    ['-vofile', { verbose: true, output: 'file' }],
    ['-vo=file', { verbose: true, output: 'file' }],
    ['-vo file', { verbose: true, output: 'file' }],
    ['-o=a=b', { output: 'a=b' }],
    ['--out=--', { output: '--' }],
    ['-ja x', { jar: 'x' }],
    ['--col', { color: true }],
    ['-vc+', { verbose: true, color: true }],
    ['-o -5 -.5 - ---', { output: '-5', words: ['-.5', '-', '---'] }],
    ['-O fast', { opt: 'on', words: ['fast'] }],
    ['-Ofast', { opt: 'fast' }],
    ['--flags -- -v', { flags: '--', verbose: true }],
    ['--secret x', { secret: 'x' }],
    ['a -v b -- -v -- c', { verbose: true, words: ['a', 'b', '-v', '--', 'c'] }],
    [['-x y'], { words: ['-x y'] }],
  ])('%j gives %j', (line, values) => expect(given(parser, line)).toEqual(values));

  test.each(['--no-colour', '--color=off', '-c-', '-vc=0', '--no'])(
    '%s turns a boolean off',
    (line) => {
      expect(valuesOf(parser, line).color).toBe(false);
    },
  );

  test.each([
    ['--o x', 'ambiguous-option'],
    ['-vz', 'unknown-option'],
    ['-v+', 'unknown-option'],
    ['--sec x', 'unknown-option'],
    ['--=x', 'unknown-option'],
    [['--x=a b'], 'unknown-option'],
    ['-o', 'missing-value'],
    ['-o -- x', 'missing-value'],
    ['--verbose=1', 'unexpected-value'],
    ['--no-color=1', 'unexpected-value'],
    ['--color=maybe', 'invalid-value'],
  ])('%j is %s', (line, code) => expect(errorOf(parser, line).code).toBe(code));

  test('a word that is both a bundle and an abbreviation is ambiguous', () => {
    expect(errorOf(parserOf([['-n'], ['-name']]), '-na')).toMatchObject({
      code: 'ambiguous-option',
      suggestions: ['-n', '-name'],
    });
  });

  test("--help competes for an abbreviation, but an add-on's flag does not", () => {
    const tool = parserOf([['--host'], ['--compress']]);
    addCompletion(tool);
    expect(errorOf(tool, '--h a').code).toBe('ambiguous-option');
    expect(valuesOf(tool, '--comp a').compress).toBe('a');
  });

  test('an abbreviated single-dash flag is not taken for a mistyped long flag', () => {
    const args = parserOf([['-jars'], ['--jar']], { allowAbbrev: true }).parseArgs(['-jar', 'a']);
    expect([args.getAttrs(), args.getWarnings()]).toEqual([{ jars: 'a' }, []]);
  });

  test('an option with a delimiter needs its value too', () => {
    expect(errorOf(parserOf([['--tags', { delimiter: ',' }]]), '--tags').code).toBe(
      'missing-value',
    );
  });

  test('a flag that looks like a number makes negative numbers flags', () => {
    expect(errorOf(parserOf([['-1', flag], ['n']]), '-2').code).toBe('unknown-option');
  });

  test('a letter beyond the basic plane is one letter', () => {
    expect(
      valuesOf(
        parserOf([
          ['-🚀', flag],
          ['-v', flag],
        ]),
        '-🚀v',
      ),
    ).toEqual({ '🚀': true, v: true });
  });
});

describe('syntax options', () => {
  test('other prefixes and separators, where an unknown /word is a path', () => {
    const parser = parserOf([['/out'], ['paths', { nargs: '*' }]], {
      prefixChars: '/',
      valueSeparators: ':',
    });
    expect(valuesOf(parser, '/out:C:\\a /usr/bin')).toEqual({ out: 'C:\\a', paths: ['/usr/bin'] });
    expect(errorOf(parser, '//help').code).toBe('help');
  });

  test.each([
    [{ bundling: false }, '-vv'],
    [{ allowAbbrev: false }, '--verb'],
    [{ addHelp: false }, '-h'],
    [{ addHelp: ['-?'] }, '--help'],
  ])('with %j, %s is unknown', (options, line) => {
    expect(errorOf(parserOf([['-v', '--verbose', flag]], options), line).code).toBe(
      'unknown-option',
    );
  });

  test('without bundling, a sign still turns a short boolean on or off', () => {
    const parser = parserOf([['-c', { action: 'boolean' }]], { bundling: false });
    expect([valuesOf(parser, '-c+').c, valuesOf(parser, '-c-').c]).toEqual([true, false]);
  });

  test('skip drops words but keeps their indexes', () => {
    expect(
      parserOf([['file']], { skip: 2 })
        .parseArgs(['-x', 'y', 'z'])
        .getSource('file'),
    ).toEqual({ kind: 'argv', index: 2 });
  });

  test("the program's own flags win over -h and --version", () => {
    const parser = parserOf([['-h', '--host'], ['--version']], { version: '1' });
    expect(valuesOf(parser, '-h a --version b')).toEqual({ host: 'a', version: 'b' });
    expect(parser.formatUsage()).toBe('usage: tool [--help] [-h HOST] [--version VERSION]\n');
  });
});
