import { describe, expect, test } from '@jest/globals';
import stringWidth from 'string-width';
import { HelpFormatter, range, RawDescriptionHelpFormatter } from '../../lib/index.js';
import { removeStyles } from '../../lib/text/style.js';
import { addAll, errorOf, parserOf, printedFor, recorder } from '../support/parser.js';

function deploy(options = {}) {
  const parser = parserOf([], {
    description: 'Ship 100% of ${prog}.',
    epilog: 'See the manual.',
    version: '1',
    defaultHelp: true,
    ...options,
  });
  addAll(parser, [
    ['site', { choices: ['eu', 'us'], help: 'where to' }],
    [
      '-j',
      '--jobs',
      {
        type: 'int',
        choices: range(1, 8),
        default: 2,
        env: 'JOBS',
        global: true,
        help: 'how many uploads to run at the same time',
      },
    ],
    ['--secret', { hidden: true }],
  ]);
  addAll(parser.addArgumentGroup('login', { policy: 'allOrNone' }), [
    ['--user'],
    ['--key', { requires: ['--jobs'], deprecated: true }],
  ]);
  const commands = parser.addSubparsers();
  addAll(commands.addParser('push', { aliases: ['up'], help: 'upload with ${command}' }), [
    ['--tag', { action: 'append', required: true }],
  ]);
  commands.addParser('debug', { hidden: true });
  return parser;
}

describe('layout', () => {
  test('at 80 columns', () => {
    expect(deploy().formatHelp())
      .toBe(`usage: tool [-h] [--version] [-j JOBS] [--user USER --key KEY] {eu,us}
            {push} ...

Ship 100% of tool.

positional arguments:
  site             where to (choices: eu, us)

commands:
  push, up         upload with tool push

options:
  -h, --help       show this help message and exit
  --version        show the version and exit
  -j, --jobs JOBS  how many uploads to run at the same time (1 to 8) (env: JOBS)
                   (default: 2)

login:
  (give all of these or none)

  --user USER
  --key KEY        (requires --jobs) (deprecated)

See the manual.
`);
  });

  test("a command's, at 40 columns", () => {
    expect(printedFor(deploy({ width: 40 }), 'eu up -h'))
      .toBe(`usage: tool {eu,us} push [-h] --tag TAG
       [-j JOBS]

upload with tool push

options:
  -h, --help
      show this help message and exit
  --tag TAG
      (required) (repeatable)

global options:
  -j, --jobs JOBS
      how many uploads to run at the
      same time (1 to 8) (env: JOBS)
      (default: 2)
`);
  });

  test.each([
    [{ nargs: '?' }, '[--x [X]]'],
    [{ nargs: '*' }, '[--x [X ...]]'],
    [{ nargs: '+', required: true }, '--x X [X ...]'],
    [{ nargs: { min: 1, max: 2 }, metavar: ['A', 'B'] }, '[--x A [B]]'],
    [{ delimiter: ',' }, '[--x X[,...]]'],
    [{ nargs: '?', attachedOnly: true }, '[--x[=X]]'],
    [{ action: 'boolean' }, '[--[no-]x]'],
  ])('%j is written %s', (options, syntax) => {
    expect(parserOf([['--x', options]], { addHelp: false }).formatUsage()).toBe(
      `usage: tool ${syntax}\n`,
    );
  });

  test('long lists of choices and commands stay out of usage, and whole in help', () => {
    const names = Array.from({ length: 200 }, (_, index) => `name${index}`);
    const parser = parserOf([['--pick', { choices: names }]]);
    for (const name of names) parser.addSubparsers().addParser(name);
    expect(parser.formatUsage()).toBe('usage: tool [-h] [--pick PICK] COMMAND ...\n');
    expect(parser.formatHelp().match(/name\d+/g)).toHaveLength(400);
  });

  test('usage, titles and the version can be replaced', () => {
    const parser = parserOf([], { messages: { optionsTitle: 'Flags' } })
      .usage('${prog} a\n${prog} b')
      .version('${prog} $& 2');
    parser
      .addSubparsers({
        title: 'Verbs',
        description: 'Pick one.',
        metavar: 'VERB',
        help: 'what to do',
      })
      .addParser('go');
    expect(parser.formatHelp()).toMatch(
      /^usage: tool a\n {7}tool b\n\nVerbs:\n {2}Pick one\.\n\n {2}VERB +what to do\n {2}go\n\nFlags:\n/,
    );
    const writer = recorder();
    parser.printVersion(writer);
    parser.printUsage(writer);
    expect(writer.text).toBe('tool $& 2\nusage: tool a\n       tool b\n');
  });

  test("the print methods write to the host's stdout by default", () => {
    const stdout = recorder();
    parserOf([], { host: { stdout }, addHelp: false }).epilog('Bye.').printHelp();
    expect(stdout.text).toBe('usage: tool\n\nBye.\n');
  });

  test('a default that its type cannot format is shown all the same', () => {
    const parser = parserOf([['--on', { type: 'date', default: 'today' }]], { defaultHelp: true });
    expect(parser.formatHelp()).toContain('(default: today)');
  });

  test('defaults show only under defaultHelp, as they would be typed', () => {
    const parser = parserOf([
      ['--wait', { type: 'duration', default: 90_000 }],
      ['--at', { type: 'int', nargs: 2, default: [1, 2] }],
      ['--home', { default: '/x', defaultText: 'yours' }],
    ]);
    expect(parser.formatHelp()).not.toContain('default');
    expect(
      parser
        .defaultHelp()
        .formatHelp()
        .match(/\(default: .*/g),
    ).toEqual(['(default: 1m30s)', '(default: 1, 2)', '(default: yours)']);
  });
});

describe('text', () => {
  const wrapped = (description, options = {}) =>
    parserOf([], { description, width: 24, addHelp: false, ...options })
      .formatHelp()
      .trimEnd()
      .split('\n')
      .slice(2);

  test.each([
    [
      'paragraphs are refilled',
      'one\ntwo three four five six seven\n\nnext',
      ['one two three four five', 'six seven', '', 'next'],
    ],
    [
      'indented lines and lists survive',
      'Run:\n  a   b\n- an item that has to wrap\n- next',
      ['Run:', '  a   b', '- an item that has to', '  wrap', '- next'],
    ],
    [
      'a template literal loses its margin',
      '\n    one\n    two\n      code\n  ',
      ['one two', '  code'],
    ],
    [
      'URLs stay whole',
      'see https://example.com/a/long-path/page now',
      ['see', 'https://example.com/a/long-path/page', 'now'],
    ],
    [
      'Japanese breaks without spaces, not before punctuation',
      '日本語の文章は空白なしで、折り返されます。',
      ['日本語の文章は空白なし', 'で、折り返されます。'],
    ],
    ['controls are shown, not obeyed', 'a\x1b[2Jb\x07', ['a\\x1b[2Jb\\x07']],
    [
      "a program's colour is closed at each break",
      '\x1b[31mred text that runs over two lines\x1b[39m',
      ['\x1b[31mred text that runs over\x1b[39m', '\x1b[31mtwo lines\x1b[39m'],
    ],
  ])('%s', (_name, text, lines) => expect(wrapped(text)).toEqual(lines));

  test('a URL too long for its column moves under the flag, and left', () => {
    const help = 'https://example.com/a/very/long/path/to/a/page';
    const parser = parserOf([['--see', { help }]], { width: 56, addHelp: false });
    expect(parser.formatHelp()).toContain(`  --see SEE\n${' '.repeat(10)}${help}\n`);
  });

  test('Korean keeps its spaces, and breaks in a word only if no line could hold it', () => {
    expect(wrapped('파일을 읽고\n결과를 표시하고 종료합니다')).toEqual([
      '파일을 읽고 결과를',
      '표시하고 종료합니다',
    ]);
    expect(wrapped('가'.repeat(15))).toEqual(['가'.repeat(12), '가'.repeat(3)]);
  });

  test('breakChars adds places to break, outside URLs', () => {
    expect(
      wrapped('alpha/beta/gamma/delta/epsilon https://example.com/a/long/path', {
        breakChars: '/',
      }),
    ).toEqual(['alpha/beta/gamma/delta/', 'epsilon', 'https://example.com/a/long/path']);
  });

  test('wide, joined and coloured text is aligned by columns', () => {
    const parser = parserOf(
      ['名前', '👩‍👩‍👧', 'e\u0301', '\x1b[1mX\x1b[22m'].map((metavar, index) => [
        `--o${index}`,
        { metavar, help: '|' },
      ]),
      { addHelp: false },
    );
    const columns = parser
      .formatHelp()
      .split('\n')
      .filter((line) => line.endsWith('|'))
      .map((line) => stringWidth(line));
    expect(columns).toEqual([14, 14, 14, 14]);
  });

  test('a formatter can keep descriptions raw, or change any part', () => {
    expect(
      wrapped('a   b\nc d e f g h i j k l m n o p', { formatter: RawDescriptionHelpFormatter }),
    ).toEqual(['a   b', 'c d e f g h i j k l m n o p']);
    class Loud extends HelpFormatter {
      override formatRow(row, column) {
        return super.formatRow({ ...row, help: row.help.toUpperCase() }, column);
      }
    }
    expect(printedFor(deploy({ formatter: Loud }), 'eu push -h')).toContain('SHOW THIS HELP');
  });
});

describe('the terminal', () => {
  function printed(options, env, traits) {
    const writer = recorder(traits);
    parserOf([], { description: 'x '.repeat(300), ...options, host: { env } }).printHelp(writer);
    return writer.text;
  }

  test.each([
    [{ width: 31 }, { COLUMNS: '41' }, 51, 31],
    [{}, { COLUMNS: '201' }, 51, 201],
    [{}, { COLUMNS: 'wide' }, 51, 51],
    [{}, {}, 300, 99],
    [{}, {}, undefined, 79],
  ])('with %j, %j and %j columns, lines reach %i', (options, env, columns, widest) => {
    expect(
      Math.max(
        ...printed(options, env, { columns })
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBe(widest);
  });

  test.each([
    [{}, {}, true, true],
    [{}, {}, false, false],
    [{}, { NO_COLOR: '1' }, true, false],
    [{}, { TERM: 'dumb' }, true, false],
    [{}, { FORCE_COLOR: '1', NO_COLOR: '1' }, false, true],
    [{}, { FORCE_COLOR: '0' }, true, false],
    [{ color: true }, { NO_COLOR: '1' }, false, true],
    [{ color: false, epilog: '\x1b[31mred\x1b[39m' }, { FORCE_COLOR: '1' }, true, false],
  ])('with %j, %j and isTTY %j, colour is %j', (options, env, isTTY, hasColor) => {
    expect(printed(options, env, { isTTY }).includes('\x1b')).toBe(hasColor);
  });

  test('colour changes nothing else, in help or in errors', () => {
    for (const line of ['-h', '--jbos 1']) {
      const coloured = printedFor(deploy(), line, recorder({ isTTY: true }));
      expect(coloured).toContain('\x1b');
      expect(removeStyles(coloured)).toBe(printedFor(deploy(), line));
    }
  });
});

describe('requested help', () => {
  function counting(stdout) {
    const widths: number[] = [];
    class Counting extends HelpFormatter {
      override formatHelp(page) {
        widths.push(this.context.width);
        return super.formatHelp(page);
      }
    }
    const host = { stdout, exit() {} };
    const parser = parserOf([], { formatter: Counting, description: '\x1b[1mbold\x1b[22m', host });
    return { parser, widths };
  }

  test("is laid out once for a pipe, and loses the program's colours there", () => {
    const stdout = recorder();
    const { parser, widths } = counting(stdout);
    expect(() => parser.parseArgsOrFail(['--help'])).toThrow('\x1b[1mbold');
    expect(widths).toEqual([80]);
    expect(stdout.text).toContain('\n\nbold\n\n');
  });

  test('is laid out again for another width, for colour, and after a change', () => {
    const { parser, widths } = counting(recorder());
    const error = errorOf(parser, '--help');
    const printed = (writer) => (parser.handleError(error, writer), writer.text);
    printed(recorder({ columns: 40 }));
    expect(widths).toEqual([80, 40]);
    expect(printed(recorder({ isTTY: true }))).toContain('\x1b[1musage:');
    parser.addArgument('--later');
    expect(printed(recorder())).toContain('--later');
  });
});
