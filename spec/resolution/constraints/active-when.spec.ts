import { describe, expect, jest, test } from '@jest/globals';
import { codesOf, errorOf, parserOf, problemsOf, valuesOf } from '../../support/parser.js';
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

describe('a condition', () => {
  test.each(['', '--port x u', '--port'])('is not asked while "%s" lacks a value', (line) => {
    const parser = tool(['url'], ['--port', { type: 'int' }]);
    parser
      .addArgumentGroup('TLS', {
        activeWhen: () => {
          throw new Error('asked');
        },
      })
      .addArgument('--cert', { required: true });
    expect(problemsOf(parser, line).join()).toMatch(/url|port/);
  });

  test('is called once for a command line', () => {
    const activeWhen = jest.fn(() => false);
    const parser = tool();
    parser.addArgumentGroup('TLS', { activeWhen }).addArgument('--cert');
    parser.parseArgs([]);
    expect(activeWhen).toHaveBeenCalledTimes(1);
  });

  test('leaves no rejection unhandled if it returns a promise', () => {
    const then = jest.fn();
    const parser = tool();
    parser.addArgumentGroup('g', { activeWhen: (() => ({ then })) as never });
    expect(() => parser.parseArgs([])).toThrow('asynchronous');
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
  });

  test('cannot be asynchronous', () => {
    const parser = tool();
    parser.addArgumentGroup('g', { activeWhen: (async () => false) as never });
    expect(() => parser.parseArgs([])).toThrow("'activeWhen' cannot be asynchronous");
  });
});

describe('a rejected value', () => {
  const refuse = () => {
    throw new Error('refused');
  };

  test.each([
    [{ action: 'storeTrue' }, '', { A_XX: 'maybe' }],
    [{ transform: refuse }, '--xx a', {}],
  ])('of %j keeps a condition from being called', (options, line, env) => {
    const parser = tool(['--xx', options]);
    parser.addArgumentGroup('g', { activeWhen: refuse });
    expect(codesOf(parser, line, { env })).toEqual(['invalid-value']);
  });

  test("keeps a subcommand's condition from being called only if it is a parent's", () => {
    const parser = tool(['--port', { type: 'int' }]);
    const go = parser.addSubparsers().addParser('go', { activeWhen: () => false });
    go.addArgument('--jobs', { type: 'int' });
    expect(codesOf(parser, '--port x go')).toEqual(['invalid-value']);
    expect(codesOf(parser, 'go --jobs x')).toEqual(['conflict', 'invalid-value']);
  });

  test('of a member shows as its default, so the answer of the condition is not used', () => {
    const seen: unknown[] = [];
    const parser = tool();
    parser
      .addArgumentGroup('g', { activeWhen: (args) => seen.push(args.key) < 0 })
      .addArgument('--key', { default: 'usual', transform: refuse });
    expect([codesOf(parser, '--key k'), seen]).toEqual([['invalid-value'], ['usual']]);
  });
});

describe('an inactive group', () => {
  test('that two levels have through parents rejects a member once', () => {
    const common = parserOf();
    common.addArgumentGroup('g', { activeWhen: () => false }).addArgument('--key');
    const parser = parserOf([], { parents: [common] });
    parser.addSubparsers().addParser('go', { parents: [common] });
    expect(codesOf(parser, 'go --key k')).toEqual(['conflict']);
  });

  test("ignores a member's variable if the chosen subcommand made it inactive", () => {
    const parser = tool();
    const activeWhen = (args) => args.getCommandPath().includes('serve');
    parser.addArgumentGroup('g', { activeWhen }).addArgument('--port');
    parser.addSubparsers().addParser('build');
    expect(valuesOf(parser, 'build', { env: { A_PORT: '80' } })).toEqual({});
  });

  test('leaves the dest of an ignored member to a weaker source', () => {
    const parser = tool(
      ['--safe', { action: 'storeTrue' }],
      ['--slow', { action: 'storeConst', const: 'slow', dest: 'mode' }],
    );
    parser
      .addArgumentGroup('g', { activeWhen: (args) => !args.safe })
      .addArgument('--fast', { action: 'storeConst', const: 'fast', dest: 'mode' });
    const sources = { env: { A_FAST: '1' }, config: { slow: true } };
    expect([valuesOf(parser, '', sources).mode, valuesOf(parser, '--safe', sources).mode]).toEqual([
      'fast',
      'slow',
    ]);
  });
});

test.each([
  ['go', { kind: 'argv', index: 0 }],
  ['', undefined],
])(
  'an inactive default subcommand is rejected in "%s", at its word if it has one',
  (line, source) => {
    const parser = tool();
    parser.addSubparsers({ default: 'go' }).addParser('go', { activeWhen: () => false });
    expect(errorOf(parser, line).problems).toMatchObject([
      { message: "command 'go' does not apply here", source },
    ]);
  },
);
