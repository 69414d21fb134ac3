import { describe, expect, test } from '@jest/globals';
import { addAll, parserOf, valuesOf, warningsOf, words } from '../support/parser.js';

const ON = ['--x', { action: 'storeTrue' }];
const OFF = ['--no-x', { action: 'storeFalse', dest: 'x' }];

describe("the chosen subcommand's name", () => {
  test("comes before that subcommand's values, and is a property even if none is chosen", () => {
    const parser = parserOf();
    parser.addSubparsers({ dest: 'verb', required: false }).addParser('go').addArgument('--to');
    expect(Object.keys(valuesOf(parser, 'go'))).toEqual(['verb', 'to']);
    expect(valuesOf(parser, '')).toStrictEqual({ verb: undefined });
  });

  test('does so under withCommand too, and has its word as its source', () => {
    const parser = parserOf([ON]).withCommand('go', (go) => go.withArgument('--to'));
    const args = parser.parseArgs(words('--x go'));
    expect(Object.keys(args)).toEqual(['x', 'command', 'to']);
    expect(args.getSource('command')).toEqual({ kind: 'argv', index: 1 });
  });
});

test.each([
  [[ON, OFF], [], false],
  [[OFF, ON], [], true],
  [[ON], [OFF], true],
  [[OFF], [ON, OFF], false],
])(
  "of the absent flags %j above %j, the innermost command's first gives the value",
  (outer, inner, value) => {
    const parser = parserOf(outer);
    addAll(parser.addSubparsers().addParser('go'), inner);
    expect(valuesOf(parser, 'go').x).toBe(value);
  },
);

test('a positional that appends at two levels keeps both words, without a warning', () => {
  const parents = [parserOf([['name', { action: 'append' }]])];
  const parser = parserOf([], { parents });
  parser.addSubparsers().addParser('go', { parents });
  expect(valuesOf(parser, 'a go b').name).toEqual(['a', 'b']);
  expect(warningsOf(parser, 'a go b')).toEqual([]);
});

test('an exact dest beats another spelling of it', () => {
  const parser = parserOf([['--dry-run'], ['--other', { dest: 'dry_run' }]]);
  expect(parser.unparse({ dry_run: 'a' }).join(' ')).toMatch(/^--other[= ]a$/);
});

test('a default without an argument is masked only if it is for a secret', () => {
  const parser = parserOf([['--pin', { secret: true }]]).setDefaults({ token: 't', mode: 'm' });
  const commands = parser.addSubparsers({ required: false });
  commands.addParser('login').addArgument('--token', { secret: true });
  expect(String(parser.parseArgs([]))).toBe('Namespace(pin=***, token=***, mode="m")');
});

test("where one dest has two types, a parent's check sees the others as the result has them", () => {
  let seen;
  const parser = parserOf([
    ['--size'],
    ['--name'],
    ['--verb'],
    ['--tag', { action: 'forward' }],
  ]).validate((args) => void (seen = args.getAttrs()));
  addAll(parser.addSubparsers({ dest: 'verb' }).addParser('go'), [
    ['--size', { type: 'int' }],
    ['name'],
  ]);
  parser.parseKnownArgs(words('--size big --tag t go --size 1 ada'));
  expect(seen).toStrictEqual({ size: 'big', name: 'ada', verb: 'go' });
});

test("a value is masked if it shares a secret's environment variable", () => {
  const parser = parserOf([
    ['--token', { secret: true, env: 'TOKEN' }],
    ['--auth', { env: 'TOKEN' }],
  ]);
  const args = parser.parseArgs([], { env: { TOKEN: 't' } });
  expect(String(args)).toBe('Namespace(token=***, auth=***)');
});
