import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

describe('looseFlags', () => {
  const parser = parserOf(
    [['--check-leaks', '--checkLeaks', { action: 'boolean' }], ['--base-url'], ['--outDir']],
    { looseFlags: true },
  );

  test.each([
    ['--check_leaks', { checkLeaks: true }],
    ['--noCheckLeaks', { checkLeaks: false }],
    ['--no-checkL', { checkLeaks: false }],
    ['--baseURL=a_B --out-dir d', { baseUrl: 'a_B', outDir: 'd' }],
  ])('"%s"', (line, values) => expect(valuesOf(parser, line)).toEqual(values));

  test('it works when forwarding, help shows one spelling, and it is off by default', () => {
    expect(parser.parseKnownArgs(['--baseUrl', 'a', '--baseU'])[1]).toEqual(['--baseU']);
    expect(parser.formatHelp()).not.toContain('checkLeaks');
    expect(errorOf(parserOf([['--base-url']]), '--baseUrl=a').suggestions).toEqual(['--base-url']);
  });
});
