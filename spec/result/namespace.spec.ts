import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { Namespace } from '../../lib/index.js';
import { parserOf, words } from '../support/parser.js';

describe('a Namespace', () => {
  const parser = parserOf([
    ['-n', '--dry-run', { action: 'storeTrue' }],
    ['--ratio', { type: 'float' }],
    ['-t', '--tag', { action: 'append' }],
    ['--name'],
  ]);
  const args = parser.parseArgs(words('-t a --rat 1.5 -nt b'));
  const values = { dryRun: true, ratio: 1.5, tag: ['a', 'b'], name: undefined };

  test('its own properties are the values and nothing else', () => {
    expect(args).toBeInstanceOf(Namespace);
    expect([{ ...args }, args.getAttrs(), JSON.parse(JSON.stringify(args))]).toEqual([
      values,
      values,
      values,
    ]);
    expect(Reflect.ownKeys(args)).toEqual(Object.keys(values));
    expect(String(args)).toBe('Namespace(dryRun=true, ratio=1.5, tag=["a","b"], name=undefined)');
    expect(inspect(args)).toMatch(/^Namespace \{/);
  });

  test.each(['dryRun', 'dry_run', 'dry-run', '--dry-run', '-n'])('get finds %s', (name) =>
    expect(args.get(name)).toBe(true),
  );

  test('the checked getters throw for a wrong kind, not for an absence', () => {
    expect([
      args.getBoolean('n'),
      args.getFloat('ratio'),
      args.getList('tag'),
      args.getString('name'),
      args.get('none'),
    ]).toEqual([true, 1.5, ['a', 'b'], undefined, undefined]);
    expect(() => args.getInt('ratio')).toThrow("'ratio' is not an integer");
    expect(() => args.getString('tag')).toThrow("'tag' is not a string: it holds a list");
  });

  test('a name that no argument has was not given', () => {
    expect([args.wasGiven('none'), args.getSource('none')]).toEqual([false, { kind: 'default' }]);
  });

  test('getOccurrences lists the options as given', () => {
    expect(
      args.getOccurrences().map(({ flag, dest, value, source }) => [flag, dest, value, source]),
    ).toEqual([
      ['-t', 'tag', 'a', { kind: 'argv', index: 0 }],
      ['--ratio', 'ratio', 1.5, { kind: 'argv', index: 2 }],
      ['-n', 'dryRun', true, { kind: 'argv', index: 4 }],
      ['-t', 'tag', 'b', { kind: 'argv', index: 4 }],
    ]);
  });
});

test('getOccurrences leaves out positionals', () => {
  const args = parserOf([['file'], ['-o']]).parseArgs(words('a -o b'));
  expect(args.getOccurrences().map(({ flag, value }) => [flag, value])).toEqual([['-o', 'b']]);
});

test('a result without secrets is inspected as it is, even if it refers to itself', () => {
  const args = parserOf().parseArgs([]);
  args.self = args;
  expect(inspect(args)).toBe('<ref *1> Namespace { self: [Circular *1] }');
});

test('a dest named like a method hides nothing, and __proto__ and constructor are ordinary', () => {
  const parser = parserOf([
    ['--get'],
    ['--to-string'],
    ['--__proto__', { type: 'json' }],
    ['--constructor'],
  ]);
  const args = parser.parseArgs(
    words('--get a --to-string b --__proto__ {"polluted":1} --constructor c'),
  );
  expect([
    args.get('get'),
    args.get('toString'),
    args.get('__proto__'),
    args.constructor,
    args.polluted,
  ]).toEqual(['a', 'b', { polluted: 1 }, 'c', undefined]);
  expect(Object.keys(args.getAttrs())).toEqual(['get', 'toString', '__proto__', 'constructor']);
});

test('get throws for an argument whose command was not chosen', () => {
  const parser = parserOf();
  const commands = parser.addSubparsers({ dest: 'command' });
  const [port] = ['serve', 'stop'].map((name) => commands.addParser(name).addArgument('--port'));
  const args = parser.parseArgs(['stop']);
  expect(() => args.get(port!)).toThrow(
    "--port belongs to 'tool serve', which this line did not choose",
  );
  expect([args.wasGiven('command'), args.getSource('command')]).toEqual([
    true,
    { kind: 'argv', index: 0 },
  ]);
});

test('into fills existing fields and setters, and nothing else', () => {
  class Base {
    seen: unknown[] = [];
    set port(value) {
      this.seen.push(value);
    }
  }
  class Settings extends Base {
    name = 'kept';
    verbose = false;
    start() {}
  }
  const into = new Settings();
  const parser = parserOf([
    ['--port', { type: 'int' }],
    ['--name'],
    ['--verbose', { action: 'storeTrue' }],
    ['--start'],
    ['--other'],
    ['--__proto__', { type: 'json' }],
  ]);
  parser.parseArgs(words('--port 1 --verbose --start x --other y --__proto__ {}'), { into });
  expect({ ...into }).toEqual({ seen: [1], name: 'kept', verbose: true });
  expect(into).toBeInstanceOf(Settings);
});
