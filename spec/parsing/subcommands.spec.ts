import { expect, test } from '@jest/globals';
import { addAll, codesOf, errorOf, parserOf, valuesOf } from '../support/parser.js';

function tool(subparsers = {}, definitions: unknown[][] = []) {
  const parser = parserOf([['-v', { action: 'count', global: true }], ...definitions]);
  const commands = parser.addSubparsers({ dest: 'command', ...subparsers });
  addAll(commands.addParser('build', { aliases: ['make'] }), [
    ['--port'],
    ['targets', { nargs: '*' }],
  ]);
  for (const name of ['db:migrate', 'db:seed']) commands.addParser(name);
  commands.addParser('internal', { hidden: true });
  commands.addParser('remote').addSubparsers({ dest: 'action' }).addParser('add');
  return parser;
}

test.each([
  ['make', ['build']],
  ['b', ['build']],
  ['d:m', ['db:migrate']],
  ['internal', ['internal']],
  ['-- build', ['build']],
  ['rem a', ['remote', 'add']],
])('"%s" chooses %j', (line, path) => {
  const args = tool().parseArgs(line.split(' '));
  expect([args.getCommandPath(), args.command]).toEqual([path, path[0]]);
});

test.each([
  ['db', ['ambiguous-command']],
  ['int', ['unknown-command']],
  [[''], ['unknown-command']],
  ['biuld --port 1 --bogus', ['unknown-command']],
  ['biuld --help', ['help']],
  ['biuld -- --help', ['unknown-command']],
  [':m', ['unknown-command']],
  ['', ['missing-command']],
  ['remote', ['missing-command']],
])('%j is %j', (line, codes) => expect(codesOf(tool(), line)).toEqual(codes));

test('with allowAbbrev: false, a subcommand must be named in full', () => {
  const parser = parserOf([], { allowAbbrev: false }).withCommand('build');
  expect(codesOf(parser, 'bui')).toEqual(['unknown-command']);
});

test('an error belongs to the command in which it arose', () => {
  expect(errorOf(tool(), 'remote add -z').parser.getConfig().prog).toBe('tool remote add');
});

test('a global count runs on across levels, and -- lasts into the command', () => {
  expect(valuesOf(tool(), '-v remote -v add -vv').v).toBe(4);
  expect(valuesOf(tool(), '-- build -v').targets).toEqual(['-v']);
});

test('a required positional takes its word first, and an optional one takes a prefix', () => {
  expect(valuesOf(tool({}, [['host']]), 'build build')).toMatchObject({
    host: 'build',
    command: 'build',
    targets: [],
  });
  expect(valuesOf(tool({}, [['dir', { nargs: '?' }]]), 'b build')).toMatchObject({
    dir: 'b',
    command: 'build',
  });
});

test('an optional command may be left out, and a stranger is then forwarded', () => {
  const [args, unknown] = tool({ required: false }).parseKnownArgs(['other']);
  expect([args.command, unknown]).toEqual([undefined, ['other']]);
});

test.each([
  ['', { targets: [] }],
  ['-v rem', { v: 1, targets: ['rem'] }],
  ['--port 1 remote', { port: '1', targets: ['remote'] }],
  ['--port-file f', { portFile: 'f' }],
])('"%s" starts the default command', (line, values) => {
  expect(valuesOf(tool({ default: 'build' }, [['--port-file']]), line)).toMatchObject({
    command: 'build',
    ...values,
  });
});

test("defaults come last, the innermost command's first", () => {
  const parser = parserOf([
    ['--host', { default: 'outer' }],
    ['--user', { default: 'outer' }],
  ]);
  addAll(parser.addSubparsers().addParser('run'), [['--host', { default: 'inner' }], ['--user']]);
  expect([valuesOf(parser, 'run'), valuesOf(parser, '--host typed run').host]).toEqual([
    { host: 'inner', user: 'outer' },
    'typed',
  ]);
});

test('a lazy command is defined once, when it is first needed', () => {
  const defined: string[] = [];
  const parser = parserOf();
  for (const name of ['one', 'two']) {
    parser
      .addSubparsers()
      .addParser(name, {}, (command) => defined.push(name) && command.addArgument('-x'));
  }
  parser.formatHelp();
  errorOf(parser, '--bogus');
  expect(defined).toEqual([]);
  expect([valuesOf(parser, 'two -x 1'), valuesOf(parser, 'two'), defined]).toEqual([
    { x: '1' },
    {},
    ['two'],
  ]);
});

test('addSubparsers is always the same object, and a name is used once', () => {
  const parser = tool();
  expect(parser.addSubparsers()).toBe(parser.addSubparsers());
  expect(() => parser.addSubparsers().addParser('other', { aliases: ['make'] })).toThrow(
    /'make' is already defined/,
  );
});
