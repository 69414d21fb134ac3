import { describe, expect, test } from '@jest/globals';
import { DefinitionError, nest } from '../../lib/index.js';
import { parserOf } from '../support/parser.js';

const parser = parserOf([
  ['--coverage.enabled', { action: 'storeTrue' }],
  ['--coverage.limits.max-lines', { type: 'int' }],
  ['--define.*'],
  ['--get'],
]);
const argv = ['--coverage.limits.max-lines=5', '--define.a.b=1', '--get=x'];

describe('nest', () => {
  test("nests dotted dests, and leaves a family's keys whole", () => {
    expect(nest(parser.parseArgs(argv))).toStrictEqual({
      coverage: { enabled: false, limits: { maxLines: 5 } },
      define: { 'a.b': '1' },
      get: 'x',
    });
  });

  test('takes plain values too', () => {
    expect(nest({ 'a.b': 1, c: 2 })).toEqual({ a: { b: 1 }, c: 2 });
  });

  test.each([
    ['--a', '--a.b.c'],
    ['--a.b.c', '--a.b'],
    ['--a.*', '--a.b'],
  ])('rejects %s beside %s, given or not', (first, second) => {
    const args = parserOf([[first], [second]]).parseArgs([]);
    expect(() => nest(args)).toThrow(DefinitionError);
  });

  test('changes no prototype', () => {
    const args = parserOf([['--__proto__.x'], ['--constructor.y']]).parseArgs(['--__proto__.x=1']);
    expect(JSON.stringify(nest(args))).toBe('{"__proto__":{"x":"1"},"constructor":{}}');
    expect('x' in {}).toBe(false);
  });
});

describe('into', () => {
  test('fills the nested objects that the target has', () => {
    const into = { coverage: { enabled: true, other: 1, limits: new Map() } };
    parser.parseArgs(argv, { into });
    expect(into).toEqual({
      coverage: { enabled: false, other: 1, limits: new Map([['maxLines', 5]]) },
    });
  });

  test('prefers a field with the whole name, and adds none', () => {
    const into = { 'coverage.enabled': true, coverage: { enabled: true } };
    parser.parseArgs(argv, { into });
    expect(into).toEqual({ 'coverage.enabled': false, coverage: { enabled: true } });
  });

  test.each([null, 'off'])('leaves %j where a nested object could be', (coverage) => {
    const into = { coverage };
    parser.parseArgs(argv, { into });
    expect(into).toEqual({ coverage });
  });

  test('does not walk into a prototype', () => {
    const hostile = parserOf([['--__proto__.toString'], ['--constructor.name']]);
    hostile.parseArgs(['--__proto__.toString=1', '--constructor.name=1'], { into: {} });
    expect([`${{}}`, Object.name]).toEqual(['[object Object]', 'Object']);
  });
});
