import { describe, expect, test } from '@jest/globals';
import { range } from '../../lib/index.js';
import { formatJsonSchema, formatManPage, formatMarkdown } from '../../lib/manual/index.js';
import { parserOf, printedFor } from '../support/parser.js';

const allTexts = (parser) => [
  parser.formatHelp(),
  formatMarkdown(parser),
  formatManPage(parser),
  formatJsonSchema(parser),
];

describe('placeholders', () => {
  const filled = (help, options, flag = '--x') =>
    /<(.*)>/.exec(
      parserOf([[flag, { ...options, help: `<${help}>` }]], { width: 200 }).formatHelp(),
    )?.[1];

  test.each([
    [{ type: 'duration', default: 90_000 }, '1m30s'],
    [{ nargs: '+', default: ['a', ''] }, "a, ''"],
    [{ default: '/x', defaultText: 'yours' }, 'yours'],
    [{ default: 'hunter2', secret: true }, '***'],
    [{ default: '%(prog)s ${prog} $& %(default)s' }, '%(prog)s ${prog} $& %(default)s'],
    [{ default: 'a\n\x1b[31m\u200b' }, 'a\\n\\x1b[31m\\u200b'],
    [{ type: 'duration', default: null }, 'null'],
    [{ type: 'duration', negatable: true, default: false }, 'false'],
    [{ type: 'duration', transform: (ms) => ms / 1000, default: 90 }, '90'],
    [{ type: 'duration', action: () => 1, default: 90 }, '90'],
    [{ type: 'json', action: 'config', default: 'app.json' }, 'app.json'],
    [{ type: 'json', default: { a: 1 } }, '{"a":1}'],
    [{ type: 'json', default: [1, 2] }, '[1,2]'],
    [{ type: 'json', nargs: '+', default: [[1], [2]] }, '[1], [2]'],
    [{ action: 'append', nargs: 2, default: [['a', 'b']] }, 'a, b'],
    [{ nargs: '+', default: 'a' }, 'a'],
    [{ action: 'storeTrue' }, 'false'],
    [{ action: 'append' }, 'none'],
    [{}, 'none'],
  ])('the default of %j is %s', (options, text) => {
    expect(filled('%(default)s', options)).toBe(text);
  });

  test("a family's default has its keys", () => {
    expect(filled('%(default)s', { default: { a: '1', b: '2' } }, '--x.*')).toBe('a=1, b=2');
  });

  test.each([
    [{ choices: ['a', 'b'] }, 'a, b'],
    [{ type: 'int', choices: range(1, 8) }, '1 to 8'],
    [{}, 'none'],
  ])('the choices of %j are %s', (options, text) => {
    expect(filled('%(choices)s', options)).toBe(text);
  });

  test('any other percent sign stays', () => {
    const text = '5% %% %s %(type)s %(default)d %(prog)';
    expect(filled(text, {})).toBe(text);
    expect(parserOf([], { epilog: '%(default)s' }).formatHelp()).toContain('%(default)s');
  });

  test('a subcommand shows its own default for a global option', () => {
    const parser = parserOf([['--x', { global: true, default: 'a', help: 'is %(default)s' }]]);
    parser.addSubparsers().addParser('go').setDefaults({ x: 'b' });
    expect(printedFor(parser, '-h')).toContain('is a\n');
    expect(printedFor(parser, 'go -h')).toContain('is b\n');
  });

  test.each([{ dest: 'x' }, { env: 'KEY' }])(
    'a default that a secret with %j shares is masked',
    (options) => {
      const parser = parserOf([
        ['--x', { env: 'KEY', default: 'hunter2', help: 'is %(default)s' }],
      ]);
      parser
        .addSubparsers()
        .addParser('go')
        .addArgument('--y', { ...options, secret: true });
      for (const text of allTexts(parser)) expect(text.replaceAll('\\', '')).toContain('is ***');
      expect(allTexts(parser).join()).not.toContain('hunter2');
    },
  );

  test("a subcommand's default for the dest of its parent's secret is masked", () => {
    const go = parserOf([['--key', { secret: true }]])
      .addSubparsers()
      .addParser('go');
    go.addArgument('--id', { dest: 'key', default: 'hunter2', help: 'is %(default)s' });
    expect(go.formatHelp()).toContain('is ***\n');
  });

  test('a note does not repeat a placeholder, unless that is in details which are left out', () => {
    const options = { metavar: 'X', choices: ['a', 'b'], default: 'a' };
    const parser = parserOf(
      [['--x', { ...options, help: '%(choices)s', details: 'is %(default)s' }]],
      { defaultHelp: true },
    );
    expect(printedFor(parser, '--help')).toMatch(/X +a, b\n\n +is a\n$/);
    expect(printedFor(parser, '-h')).toMatch(/X +a, b \(default: a\)\n/);
  });

  test('%(prog)s gives what ${prog} gives, everywhere', () => {
    const tool = (text) =>
      parserOf([['--x', { help: text, details: text }]], {
        ...{ usage: text, description: text, details: text, epilog: text, version: text },
        examples: [{ line: text, help: text }],
      })
        .withArgumentGroup('group', { description: text }, (group) => group.withArgument('--y'))
        .withSubparsers({ description: text, help: text })
        .withCommand('go', { help: text });
    expect(allTexts(tool('%(prog)s'))).toEqual(allTexts(tool('${prog}')));
    expect(allTexts(tool('%(prog)s')).join()).not.toMatch(/prog/);
  });
});

describe('long values', () => {
  const names = Array.from({ length: 5000 }, (_, index) => `name${index}`);

  test.each([
    ['--x', { choices: names }],
    ['--x', { choices: names, help: '%(choices)s' }],
    ['--x', { nargs: '+', default: names }],
    ['--x.*', { default: Object.fromEntries(names.map((name) => [name, '1'])) }],
    ['--x', { type: 'json', default: { names } }],
    ['--x', { default: names.join(' ') }],
  ])('%s is cut short in help and whole in a manual, case %#', (flag, options) => {
    const parser = parserOf([[flag, options]], { defaultHelp: true });
    expect(parser.formatHelp()).toMatch(/name0[^]*(and\s+4990\s+more|\.\.\.)/);
    expect(parser.formatHelp().split('\n').length).toBeLessThan(12);
    expect(formatMarkdown(parser)).toContain('name4999');
  });

  test('a default is whole up to 500 characters', () => {
    const helpFor = (text) =>
      parserOf([['--x', { default: text }]], { defaultHelp: true }).formatHelp();
    expect(helpFor('x'.repeat(500))).toContain(`${'x'.repeat(500)})`);
    expect(helpFor('x'.repeat(501))).toContain(` ${'x'.repeat(80)}...)`);
  });

  test('a few dozen choices are all shown', () => {
    expect(parserOf([['--x', { choices: names.slice(0, 50) }]]).formatHelp()).toContain('name49)');
  });
});

describe("an argument's version", () => {
  const flag = ['-V', { action: 'version', version: '%(prog)s 2', global: true }];

  test("beats the parser's, for that argument alone", () => {
    const parser = parserOf([flag], { version: '1' }).withCommand('go');
    expect(['-V', 'go -V', '--version'].map((line) => printedFor(parser, line))).toEqual([
      'tool 2\n',
      'tool 2\n',
      '1\n',
    ]);
    expect(parser.formatVersion()).toBe('1\n');
  });

  test("is the program's if the parser has none", () => {
    expect(parserOf([flag]).formatVersion()).toBe('tool 2\n');
  });
});

describe('invisible characters', () => {
  const everywhere = (text) =>
    parserOf([['--x', { help: text, metavar: text, deprecated: text, defaultText: text }]], {
      ...{ description: text, epilog: text, version: text, defaultHelp: true },
      examples: [{ line: text }],
    })
      .withArgumentGroup(text, (group) => group.withArgument('y', { metavar: text }))
      .withCommand('go', { help: text, group: text });

  test.each([...'\u200b\xad\u2060\ufeff'])('case %# is dropped from help and manuals', (mark) => {
    expect(allTexts(everywhere(`a${mark}b`))).toEqual(allTexts(everywhere('ab')));
  });

  test.each([...'\u200c\u200d\u200e\u200f\u061c\u202b\u202c\u2067\u2069'])(
    'joiner or direction mark %# stays',
    (mark) => {
      const parser = everywhere(`a${mark}b`);
      expect(parser.formatHelp().replaceAll(mark, '')).toBe(everywhere('ab').formatHelp());
      expect(parser.formatHelp()).toContain(`\n\na${mark}b\n\n`);
      expect(formatMarkdown(parser)).toContain(`\n\na${mark}b\n\n`);
    },
  );

  test('a line may break at a zero-width space', () => {
    const description = ['alpha', 'beta', 'gamma', 'delta', 'epsilon'].join('\u200b');
    expect(parserOf([], { description, width: 20 }).formatHelp()).toContain(
      '\nalphabetagammadelta\nepsilon\n',
    );
  });

  test('an override of the direction is spelt out, and so is a zero-width space in input', () => {
    expect(everywhere('a\u202eb').formatHelp()).not.toContain('\u202e');
    const parser = parserOf().validate(() => 'bad a\u200bb');
    expect(printedFor(parser, 'a\u200bb')).toContain("'a\\u200bb'");
    expect(printedFor(parser, '')).toContain('bad a\\u200bb');
  });
});
