import { describe, expect, test } from '@jest/globals';
import { parserOf, printedFor, recorder } from '../support/parser.js';
import { deploy } from './sample-parser.js';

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

  test('long lists of choices and commands stay out of usage, and help has every command', () => {
    const names = Array.from({ length: 200 }, (_, index) => `name${index}`);
    const parser = parserOf([['--pick', { choices: names }]]);
    for (const name of names) parser.addSubparsers().addParser(name);
    expect(parser.formatUsage()).toBe('usage: tool [-h] [--pick PICK] COMMAND ...\n');
    expect(parser.formatHelp().match(/name\d+/g)).toHaveLength(200 + 10);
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
