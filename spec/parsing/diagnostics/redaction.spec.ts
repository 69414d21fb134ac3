import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { z } from 'zod';
import { types } from '../../../lib/index.js';
import { formatMarkdown } from '../../../lib/manual/index.js';
import { errorOf, parserOf, printedFor, words } from '../../support/parser.js';

const quoting = (text) => {
  throw new Error(`bad: ${text.toUpperCase()} ${text}`);
};
const tool = (options = {}, file?: string, parserOptions = {}) =>
  parserOf(
    [
      ['-t', '--token', { secret: true, ...options }],
      ['-j', '--jobs', { type: 'int' }],
      ['-v', { action: 'count' }],
      ['-c', { action: 'config' }],
    ],
    {
      envPrefix: 'A',
      fromFilePrefix: '@',
      host: { readFile: (path) => (path === 'f' ? file : undefined) },
      ...parserOptions,
    },
  );

/** All that a rejected line prints, and all that its error holds. */
const everything = (parser, line, options?) => {
  const error = errorOf(parser, line, options);
  let text = inspect(error, { depth: 9 });
  parser.handleError(error, { write: (more) => (text += more) });
  return text;
};

test.each([
  { type: quoting },
  { type: 'json' },
  { type: 'url' },
  { type: z.enum(['a'], { error: ({ input }) => `got ${input}` }) },
  { type: types.keyValue({ value: quoting }) },
  { choices: ['a'] },
  { delimiter: '=', type: 'int' },
  { transform: quoting },
  { action: (_previous, text) => quoting(text) },
])('a rejected secret is not shown, from any source: %#', (options) => {
  const value = 'hunter2.example=hunter2';
  for (const [line, parse] of [
    [`--token ${value}`],
    [`-vt${value}`],
    ['', { env: { A_TOKEN: value } }],
    ['', { config: { token: value } }],
    ['', { config: { token: { value } } }],
  ]) {
    if (options.type !== 'json' || !inspect(parse).includes('value')) {
      expect(everything(tool(options), line, parse)).not.toMatch(/hunter2/i);
    }
  }
});

test.each([
  '--token -jhunter2',
  '--token my hunter2',
  '--token = hunter2',
  '--jobs --tokne=hunter2',
  '-xhunter2',
  '\u2013thunter2',
  '--token -v hunter2',
  '-v=hunter2',
  'TOKEN=hunter2',
  '--pass hunter2',
  '--token @hunter2',
])('nor is what may be one in "%s"', (line) =>
  expect(everything(tool(), line)).not.toContain('hunter2'),
);

test('nor a secret positional that has gone astray', () => {
  const parser = parserOf(
    [
      ['port', { type: 'int' }],
      ['key', { secret: true }],
    ],
    { fromFilePrefix: '@' },
  );
  for (const line of ['hunter2', '1 -hunter2', '1 a hunter2', '1 @hunter2']) {
    expect(everything(parser, line)).not.toContain('hunter2');
  }
});

test("nor the text of a file that a program's own format quotes", () => {
  expect(everything(tool({}, 'hunter2', { fromFileFormat: quoting }), '@f')).not.toMatch(
    /hunter2/i,
  );
  const parser = tool({}, 'hunter2').withArgument('--ini', { action: 'config', type: quoting });
  expect(everything(parser, '--ini f')).not.toMatch(/hunter2/i);
});

test.each([
  (login) => login.withArgument('--key', { secret: true }),
  async () => ({ default: () => undefined }),
])('a command that has not been defined may have one: %#', (define) => {
  const parser = parserOf()
    .withCommand('login', define as never)
    .withCommand('other');
  expect(errorOf(parser, 'other --key=hunter2').message).toBe("unrecognized option '--key=***'");
});

test('the rest of a message stays as clear as it was', () => {
  expect(errorOf(tool({ type: 'int' }), '--token e').message).toBe(
    'argument -t/--token: invalid value ***: expected an integer',
  );
  expect(printedFor(tool(), '--tokne=x')).toContain("'--tokne=***'\n  did you mean '--token'?");
  expect(errorOf(tool(), '--token x --jobs many')).toMatchObject({ token: 'many' });
  expect(errorOf(tool(), '--jobs=many')).toMatchObject({ token: 'many' });
  const longer = tool().withArgument('--token-age', { type: 'int' });
  expect(errorOf(longer, '--token-age=many')).toMatchObject({ token: 'many' });
  expect(errorOf(tool().withCommand('go'), '--token x go stray')).toMatchObject({ token: 'stray' });
  expect(errorOf(tool(), 'stray')).toMatchObject({ token: 'stray' });
  expect(errorOf(tool({}, '{\n"jobs" 1}'), '-c f').message).toContain('line 2: unexpected ***');
  expect(errorOf(tool(), '-c none').message).toContain("'none': no such file");
});

test('a result shows its secret only when asked for it, under any of its names', () => {
  const parser = tool({ default: 'hunter2' }, undefined, { defaultHelp: true }).withArgument(
    '--old',
    { dest: 'token' },
  );
  const args = parser.parseArgs(words('--old hunter2 -j 2'));
  expect([String(args), inspect({ args }), parser.formatHelp()].join()).not.toContain('hunter2');
  expect(inspect(args)).toMatch(/^Namespace \{ token: '\*\*\*', jobs: 2/);
  expect([args.token, args.getAttrs().token]).toEqual(['hunter2', 'hunter2']);
});

test("a parser's default for another command's secret is masked too", () => {
  const parser = parserOf().setDefault('key', 'hunter2');
  parser.addSubparsers({ required: false }).addParser('login').addArgument('--key').secret();
  expect(String(parser.parseArgs([]))).toBe('Namespace(key=***)');
});

test('a secret is kept under its name in other commands too', () => {
  const secret = (login) => login.withArgument('--token', { secret: true });
  const parser = parserOf([['--token', { default: 'hunter2' }]], { defaultHelp: true }).withCommand(
    'login',
    secret,
  );
  expect(formatMarkdown(parser) + parser.formatHelp()).not.toContain('hunter2');
  const typed = tool().withCommand('go', (go) => go.withArgument('--token', { type: 'int' }));
  expect(everything(typed, 'go', { env: { A_TOKEN: 'hunter2' } })).not.toContain('hunter2');
  const siblings = parserOf()
    .withCommand('login', secret)
    .withCommand('x', (x) => x.withArgument('n', { type: 'int' }));
  expect(everything(siblings, 'x -- --token=hunter2')).not.toContain('hunter2');
});
