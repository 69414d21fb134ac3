import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import {
  addAll,
  codesOf,
  parserOf,
  valuesOf,
  warningsOf,
  withFiles,
  words,
} from '../support/parser.js';

const ON = { action: 'storeTrue' };

describe('a default command', () => {
  const tool = (definitions, options = {}) => {
    const parser = parserOf([], { version: '1' });
    addAll(parser.addSubparsers({ default: 'go' }).addParser('go', options), definitions);
    return parser;
  };

  test.each([
    [
      [
        ['files', { nargs: '*' }],
        ['rest', { nargs: '...' }],
      ],
      {},
      '-- --watch a',
    ],
    [[['--verbose', ON]], {}, '--ver'],
    [[], { allowUnknown: true }, '--other'],
    [[['-h', '--host']], {}, '-h db'],
    [[['--name']], { fromFilePrefix: '@', host: { readFile: () => '--name=x' } }, '@f'],
  ])('reads %j as it does when named', (definitions, options, line) => {
    const parser = tool(definitions, options);
    expect(valuesOf(parser, line)).toEqual(valuesOf(parser, `go ${line}`));
  });

  test("its flags leave the program's bare -h and --version alone", () => {
    const parser = tool([['-h', '--host'], ['--version']]);
    expect([codesOf(parser, '-h'), codesOf(parser, '--version')]).toEqual([['help'], ['version']]);
  });

  test.each([
    ['-h --', {}],
    ['-h --other', {}],
    ['-h go', {}],
    ['-h a', ON],
  ])('"%s" asks for the help of the program, as its own -h would get no value', (line, options) => {
    expect(
      codesOf(
        tool([
          ['-h', '--host', options],
          ['file', { nargs: '?' }],
        ]),
        line,
      ),
    ).toEqual(['help']);
  });

  test("an abbreviation of two of its flags is ambiguous, and not the program's --version", () => {
    expect(codesOf(tool([['--verbose'], ['--verify']]), '--ver')).toEqual(['ambiguous-option']);
  });

  test("it does not start before the program's required positional", () => {
    const parser = addAll(tool([['--fast', ON]]), [['site']]);
    expect(valuesOf(parser, 'blog --fast')).toEqual({ site: 'blog', fast: true });
    expect(codesOf(parser, '--fast blog')).toEqual(['unknown-option']);
  });

  test.each([
    ['--out @f', { out: '@f' }],
    ['@f', { site: '@f' }],
  ])('its file prefix means nothing in a word that the program takes: %s', (line, values) => {
    const parser = tool([['--name']], { fromFilePrefix: '@', host: withFiles({ f: '--name=x' }) });
    addAll(parser, line === '@f' ? [['site', { nargs: '?' }]] : [['--out']]);
    expect(valuesOf(parser, line)).toEqual(values);
  });
});

describe("a flag of the default subcommand that its parent's flags could take", () => {
  const defineServe = (serve) =>
    addAll(serve, [
      ['--db.password', { secret: true }],
      ['--db.mode', { choices: ['fast'] }],
      ['-w', ON],
    ]);
  const tool = (global = true, define: (serve) => unknown = defineServe) => {
    const parser = parserOf(
      [['--db.*', { global }], ['-c', { nargs: '?', const: true, global }], ['--portal']],
      { preferFlags: true },
    );
    parser.addSubparsers({ default: 'serve' }).addParser('serve', {}, define);
    parser.addSubparsers().addParser('stop');
    return parser;
  };

  test.each([
    ['--db.password=x', { db: {}, 'db.password': 'x' }],
    ['--portal a --db.a=1 --db.pass x', { portal: 'a', db: { a: '1' }, 'db.password': 'x' }],
    ['-cw', { c: true, w: true }],
  ])('goes to the subcommand in "%s"', (line, values) => {
    expect(valuesOf(tool(), line)).toEqual({ ...valuesOf(tool(), ''), ...values });
    expect(warningsOf(tool(), line)).toEqual([]);
  });

  test('stays with the parent if another subcommand is named, and then loads no default', () => {
    const parser = tool(true, async () => defineServe);
    expect(valuesOf(parser, '--db.password=x stop').db).toEqual({ password: 'x' });
    expect(valuesOf(tool(), '-cw stop').c).toBe('w');
  });

  test.each([
    ['--db.password=x serve', true],
    ['--db.password=x --portal a', true],
    ['--db.password=x', false],
  ])('stays in the family with a warning in "%s", with global: %s', (line, global) => {
    const args = tool(global).parseArgs(words(line));
    expect(args.db).toEqual({ password: 'x' });
    expect(args.getWarnings()).toEqual([
      "the argument is read as --db.*; '--db.password' belongs after the command 'serve'",
    ]);
  });

  test("stays in the family before the parent's positional, where the subcommand cannot start", () => {
    const parser = addAll(tool(), [['site']]);
    expect(valuesOf(parser, '--db.password=x blog').db).toEqual({ password: 'x' });
    expect(codesOf(parser, '--db.mode=slow')).toEqual(['missing-argument']);
  });

  test('a mistake before it is reported once', () => {
    expect(codesOf(tool(), '--db.=1 --portal a --db.password=x')).toHaveLength(1);
  });

  test.each([
    ['--portal a\n--db.password=x', 'a'],
    ['--portal\n--portal a\n--db.password=x', '--portal a'],
  ])('goes to the subcommand in the argument file %j', (f, portal) => {
    const parser = parserOf([['--db.*', { global: true }], ['--portal']], {
      fromFilePrefix: '@',
      host: withFiles({ f }),
    });
    defineServe(parser.addSubparsers({ default: 'serve' }).addParser('serve'));
    expect(valuesOf(parser, '@f')).toMatchObject({ portal, 'db.password': 'x' });
  });

  test("is completed with the subcommand's choices", () => {
    expect(complete(tool(), ['--db.mode=']).candidates).toEqual([{ value: '--db.mode=fast' }]);
    expect(complete(tool(), ['--db.mode', '']).candidates).toEqual([{ value: 'fast' }]);
  });
});

describe('a short flag of the program with an optional value', () => {
  const tool = (programOptions, serveOptions, serveDefinitions) => {
    const parser = parserOf(
      [
        ['-c', '--config', { nargs: '?', const: true, global: true }],
        ['-o', { global: true }],
        ['-v', { action: 'count', global: true }],
      ],
      programOptions,
    );
    addAll(
      parser.addSubparsers({ default: 'serve' }).addParser('serve', serveOptions),
      serveDefinitions,
    );
    return parser;
  };

  test("leaves the next letter to the default subcommand's flag if that has preferFlags", () => {
    const parser = tool({}, { preferFlags: true }, [['-w', ON]]);
    expect(valuesOf(parser, '-cw')).toMatchObject({ config: true, w: true });
  });

  test('otherwise takes that letter, with a warning', () => {
    expect(warningsOf(tool({}, {}, [['-w', ON]]), '-cw')).toEqual([
      'the argument is read as -c=w; if flags are meant, write -c -w',
    ]);
  });

  test.each([
    ['-cx', false, { config: 'x' }],
    ['-c', true, { config: true }],
    ['--config=x', true, { config: 'x' }],
    ['-ox', true, { o: 'x' }],
    ['-vv', true, { v: 2 }],
  ])(
    '%s stays with the program if both declare it (preferFlags: %s)',
    (line, preferFlags, values) => {
      const parser = tool({ preferFlags }, {}, [
        ['-c', '--config', { nargs: '?', const: true, dest: 'innerConfig' }],
        ['-o', { dest: 'innerOut' }],
        ['-v', { action: 'count', dest: 'innerVerbose' }],
      ]);
      expect(valuesOf(parser, line)).toEqual({ ...valuesOf(parser, ''), ...values });
    },
  );
});

describe('a default subcommand within a default subcommand', () => {
  const parser = parserOf([['-c', { nargs: '?', global: true }]]);
  const web = parser.addSubparsers({ default: 'web' }).addParser('web');
  addAll(web, [['--db.*', { global: true }], ['--portal']]);
  addAll(web.addSubparsers({ default: 'serve' }).addParser('serve'), [
    ['--db.password'],
    ['-w', ON],
  ]);
  web.addSubparsers().addParser('stop');

  test.each(['--db.password=x', '--portal a --db.password=x'])(
    "gets its own flag in %s, rather than its parent's family",
    (line) => expect(valuesOf(parser, line)['db.password']).toBe('x'),
  );

  test('has its flags considered for a warning only if it is chosen', () => {
    expect(warningsOf(parser, '-cw')).toHaveLength(1);
    expect(warningsOf(parser, '-cw stop')).toEqual([]);
  });
});
