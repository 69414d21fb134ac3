import { expect, test } from '@jest/globals';
import { ArgumentParser } from '../../lib/index.js';
import { errorOf, parserOf, problemsOf, valuesOf } from '../support/parser.js';

test("prog is the script's file name by default", () => {
  const { argv } = process;
  process.argv = ['node', 'resize.js'];
  try {
    expect(new ArgumentParser().getConfig().prog).toBe('resize.js');
  } finally {
    process.argv = argv;
  }
});

test("a subcommand's prog follows its parent's, even if it is hidden, unless it has its own", () => {
  const commands = parserOf().addSubparsers({ default: 'main' });
  const parsers = [
    commands.addParser('main'),
    commands.addParser('debug', { hidden: true }),
    commands.addParser('serve', { prog: 'tool-serve' }),
  ];
  expect(parsers.map((each) => each.getConfig().prog)).toEqual([
    'tool main',
    'tool debug',
    'tool-serve',
  ]);
});

test("a program's own help flag keeps its own description", () => {
  const parser = parserOf([['-?', { action: 'help', help: 'explain yourself' }]]);
  expect(parser.formatHelp()).toMatch(/-\? +explain yourself/);
});

test('envPrefix gives no variable to a positional, an option family or a forwarded option', () => {
  const parser = parserOf(
    [['file', { nargs: '?' }], ['--define.*'], ['--pass', { action: 'forward' }], ['--name']],
    { envPrefix: 'A' },
  );
  const env = { A_FILE: 'f', A_DEFINE: 'd', A_DEFINE_: 'd', A_PASS: 'p', A_NAME: 'n' };
  expect(valuesOf(parser, '', { env })).toEqual({ define: {}, name: 'n' });
  expect(parser.formatHelp().match(/\bA_\w*/g)).toEqual(['A_NAME']);
});

test('a relation may name an argument by its dest', () => {
  const parser = parserOf([
    ['--key-file'],
    ['--tls', { action: 'storeTrue', requires: ['keyFile'] }],
  ]);
  expect(problemsOf(parser, '--tls')).toEqual(['argument --key-file is required with --tls']);
});

test('an ambiguous abbreviation lists the flags in the order of their declaration', () => {
  const parser = parserOf([['--out'], ['--old'], ['--own']]);
  expect(errorOf(parser, '--o a').message).toMatch(/'--out'.*'--old'.*'--own'/);
});

test('a config names appendConst flags by the constants in its list', () => {
  const parser = parserOf([
    ['--red', { action: 'appendConst', const: 'red', dest: 'colours' }],
    ['--blue', { action: 'appendConst', const: 'blue', dest: 'colours' }],
  ]);
  const colours = ['blue', 'red'];
  expect(valuesOf(parser, '', { config: { colours } })).toEqual({ colours });
  expect(parser.unparse({ colours })).toEqual(['--blue', '--red']);
});
