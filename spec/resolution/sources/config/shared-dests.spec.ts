import { describe, expect, test } from '@jest/globals';
import { parserOf, problemsOf, valuesOf, withFiles } from '../../../support/parser.js';

const tool = (config, ...definitions) =>
  parserOf([['-c', { action: 'config', default: 'f' }], ...definitions], {
    host: withFiles({ f: JSON.stringify(config) }),
  });
const constant = (flag, value, options = {}) => [
  flag,
  { action: 'storeConst', dest: 'mode', const: value, ...options },
];

describe('flags that store constants', () => {
  const flags = [constant('--mode', 'plain'), constant('--fast', 'fast'), constant('--nine', 9)];

  test.each([
    [{ mode: 9 }, 9],
    [{ '--mode': true }, 'plain'],
    [{ '--mode': 'fast' }, 'fast'],
  ])('%j gives %j', (config, mode) => {
    expect(valuesOf(tool(config, ...flags), '').mode).toBe(mode);
  });

  test.each([[true], [[]]])('%j chooses none of them', (mode) => {
    expect(problemsOf(tool({ mode }, ...flags), '')).toEqual([
      expect.stringContaining("one of 'plain', 'fast', '9'"),
    ]);
  });

  test('true chooses the only one', () => {
    expect(valuesOf(tool({ mode: true }, flags[1]), '').mode).toBe('fast');
  });

  test('any other value goes to the option that takes one', () => {
    const parser = tool({ mode: 'other' }, flags[1], ['--as', { dest: 'mode' }]);
    expect(valuesOf(parser, '').mode).toBe('other');
  });
});

describe('flags that append constants', () => {
  const flags = ['a', 'b'].map((item) =>
    constant(`-${item}`, item, { action: 'appendConst', default: ['usual'] }),
  );

  test.each([[['b', 'a']], [[]]])('%j replaces the default', (mode) => {
    expect(valuesOf(tool({ mode }, ...flags), '').mode).toEqual(mode);
  });

  test('true chooses none of them', () => {
    expect(problemsOf(tool({ mode: true }, ...flags), '')).toEqual([
      expect.stringContaining("one of 'a', 'b'"),
    ]);
  });
});

test('an option that takes a value reads it before a count does', () => {
  const parser = tool({ level: 2 }, ['-v', { action: 'count', dest: 'level' }], ['--level']);
  expect(valuesOf(parser, '').level).toBe('2');
});

describe('a global option and an argument of the subcommand with one dest', () => {
  const withRun = (config, outer, ...inner) => {
    const parser = tool(config);
    const global = parser.addArgument(...(outer as [string]));
    const own = parser
      .addSubparsers()
      .addParser('run')
      .addArgument(...(inner as [string]));
    const args = parser.parseArgs(['run']);
    return [args.get(global), args.get(own)];
  };

  test("the key is the subcommand's where their values are separate", () => {
    const outer = ['--fast', { action: 'storeTrue', global: true }];
    expect(withRun({ run: { fast: true } }, outer, 'fast', { nargs: '?' })).toEqual([
      false,
      'true',
    ]);
  });

  test("the key can choose either's constant where they are one value", () => {
    const outer = constant('--fast', 'fast', { global: true });
    const values = withRun({ run: { mode: 'fast' } }, outer, ...constant('--slow', 'slow'));
    expect(values).toEqual(['fast', 'fast']);
  });
});
