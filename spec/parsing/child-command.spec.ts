import { expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { errorOf, parserOf, problemsOf, valuesOf, withFiles, words } from '../support/parser.js';

const CHILD = ['child', { nargs: 'command' }];
const wrapper = (...before) =>
  parserOf([['--lines'], ['-q', { action: 'storeTrue' }], ...before, CHILD], {
    fromFilePrefix: '@',
    host: withFiles({ own: '--lines\n5' }),
  });

test.each([
  ['--lines 5 npm test -- --lines', 'npm test -- --lines'],
  ['npm -- x', 'npm -- x'],
  ['npm --help -q', 'npm --help -q'],
  ['-q -- npm -- x', 'npm -- x'],
  ['-- --odd -q', '--odd -q'],
  ['-- -- x', '-- x'],
  ['@own npm @own @@x', 'npm @own @@x'],
])('%s', (line, child) => {
  const parser = wrapper();
  const args = parser.parseArgs(words(line));
  expect(args.child).toEqual(words(child));
  expect(valuesOf(parser, parser.unparse(args.getAttrs()))).toEqual(args.getAttrs());
});

test('options may stand between an earlier positional and the child', () => {
  expect(valuesOf(wrapper(['host']), 'box -q ls -q')).toMatchObject({
    host: 'box',
    q: true,
    child: ['ls', '-q'],
  });
});

test('after a list, -- starts the child', () => {
  const parser = wrapper(['files', { nargs: '*' }]);
  expect(valuesOf(parser, 'a b -- ls --')).toMatchObject({
    files: ['a', 'b'],
    child: ['ls', '--'],
  });
  expect(problemsOf(parser, 'a --')).toEqual(['argument child is required']);
});

test.each(['', '-q', '-q --'])('%j lacks the child', (line) => {
  expect(problemsOf(wrapper(), line)).toEqual(['argument child is required']);
});

test.each(['--linse 5 npm', '\u2014lines=5 npm'])('%s is a typo, and no program', (line) => {
  const { problems } = errorOf(wrapper(), line);
  expect(problems).toMatchObject([{ code: 'unknown-option', suggestions: ['--lines'] }]);
});

test('parseKnownArgs keeps the unknown options before it', () => {
  const [args, unknown] = wrapper().parseKnownArgs(words('--other npm --more'));
  expect([args.child, unknown]).toEqual([['npm', '--more'], ['--other']]);
});

test('beside subcommands, it belongs in the default one', () => {
  const parser = parserOf([['--lines', { global: true }]]);
  const commands = parser.addSubparsers({ dest: 'mode', default: 'run' });
  commands.addParser('report');
  commands.addParser('run').addArgument('child', { nargs: 'command' });
  expect(valuesOf(parser, '--lines 5 npm report')).toMatchObject({ child: ['npm', 'report'] });
  expect(valuesOf(parser, 'report')).toMatchObject({ mode: 'report' });
  expect(errorOf(parser, '--linse 5 npm').suggestions).toEqual(['--lines']);
  parser.addArgument('other', { nargs: 'command' });
  expect(() => parser.parseArgs([])).toThrow("make that the 'default'");
});

test('a config gives it a list that is not empty', () => {
  expect(valuesOf(wrapper(), '', { config: { child: ['a', '-b'] } }).child).toEqual(['a', '-b']);
  expect(errorOf(wrapper(), '', { config: { child: [] } }).code).toBe('missing-value');
});

test('flags are completed only before it', () => {
  expect(complete(wrapper(), ['--l']).candidates).toEqual([{ value: '--lines' }]);
  expect(complete(wrapper(), ['npm', '--l']).candidates).toEqual([]);
});

test.each([
  ['--exec', {}],
  ['child', { delimiter: ',' }],
])('%s with %j is a mistake', (name, options) => {
  expect(() => parserOf([[name, { nargs: 'command', ...options }]])).toThrow(
    "nargs 'command' is for",
  );
});
