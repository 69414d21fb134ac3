import { expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { addAll, errorOf, parserOf, printedFor, valuesOf, words } from '../support/parser.js';

const PLUG_INS = ['lfs', 'bui', 'build'];

function git(definitions = [['argv', { nargs: 'command' }]] as unknown[][], options = {}) {
  return parserOf([['-C', { global: true }]])
    .withCommand('build')
    .withCommand(
      'plug-in',
      { matches: (name) => PLUG_INS.includes(name), help: 'run a plug-in', ...options },
      (command) => addAll(command, definitions),
    );
}

test.each([
  ['lfs pull --all -- -h', { command: 'plug-in', argv: ['lfs', 'pull', '--all', '--', '-h'] }],
  ['-C here lfs -C there', { C: 'here', argv: ['lfs', '-C', 'there'] }],
  ['build', { command: 'build' }],
  ['bui', { command: 'plug-in' }],
  ['buil', { command: 'build' }],
])('%s', (line, values) => {
  const parser = git();
  const given = valuesOf(parser, line);
  expect(given).toMatchObject(values);
  expect(valuesOf(parser, parser.unparse(given))).toEqual(given);
});

test('the name may go to a positional of its own', () => {
  const parser = git([['name'], ['--all', { action: 'storeTrue' }], ['files', { nargs: '*' }]]);
  const values = valuesOf(parser, 'lfs a --all');
  expect(values).toMatchObject({ name: 'lfs', all: true, files: ['a'] });
  expect(parser.unparse(values)).toEqual(words('lfs --all a'));
  expect(printedFor(parser, 'lfs -h')).toMatch(/^usage: tool \[-h\]/);
});

test("after --, the name goes to a positional with nargs: '--', like every word there", () => {
  const parser = git([
    ['name', { nargs: '?' }],
    ['rest', { nargs: '--' }],
  ]);
  expect(valuesOf(parser, '-- lfs a')).toEqual({ command: 'plug-in', rest: ['lfs', 'a'] });
});

test.each([
  ['biuld', ['build']],
  ['plug-in', []],
  ['plug', []],
])('%s is unknown', (line, suggestions) => {
  const error = errorOf(git(), line);
  expect(error).toMatchObject({ code: 'unknown-command', suggestions });
  expect(error.message).not.toContain("'build', 'plug-in'");
});

test('help lists it, under a placeholder that any name fits', () => {
  expect(git().formatHelp()).toMatch(/COMMAND \.\.\.[^]*plug-in +run a plug-in/);
});

test("completion offers what its first argument's completer does", () => {
  const parser = git([['argv', { nargs: 'command', complete: () => ['lfs'] }]]);
  const offered = (tool) => complete(tool, ['']);
  expect(offered(parser)).toEqual({
    candidates: [{ value: 'build' }, { value: 'lfs' }],
    files: false,
  });
  expect(offered(git())).toEqual({ candidates: [{ value: 'build' }], files: false });
});

test('it may be a module, with a section in a config', async () => {
  const define = (command) => addAll(command, [['--depth'], ['argv', { nargs: 'command' }]]);
  const parser = parserOf().withCommand('any', { matches: () => true }, async () => ({
    default: define,
  }));
  const args = await parser.parseArgsAsync(['x'], { config: { any: { depth: 1 } } });
  expect({ ...args }).toEqual({ command: 'any', depth: '1', argv: ['x'] });
});

test.each([
  [() => git([]).parseArgs(['lfs']), 'add a positional for the name'],
  [() => git(undefined, { aliases: ['p'] }), "remove 'aliases'"],
  [() => git(undefined, { matches: async () => false }).parseArgs(['x']), 'not Promise'],
])('mistake %#', (work, message) => expect(work).toThrow(message));
