import { describe, expect, test } from '@jest/globals';
import { addAll, codesOf, parserOf, problemsOf, words } from '../../support/parser.js';

const ON = { action: 'storeTrue' };
const OFF = { action: 'storeFalse' };
const BOOLEAN = { action: 'boolean' };
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

describe('off is not given', () => {
  const spellings = [
    ['--no-tls', {}],
    ['--tls=no', {}],
    ['--tls --no-tls', {}],
    ['', { env: { A_TLS: 'off' } }],
    ['', { config: { tls: false } }],
    ['', { config: { 'no-tls': true } }],
  ] as const;

  test.each(spellings)(
    '"%s" %j triggers nothing, and satisfies only its own required',
    (line, options) => {
      const parser = tool(
        ['--tls', { ...BOOLEAN, required: true, requires: ['--cert'], conflicts: ['-x'] }],
        ['--cert'],
        ['-x', ON],
        ['--sni', { requires: ['--tls'] }],
      );
      expect(parser.parseArgs(words(`${line} -x`), options).wasGiven('tls')).toBe(true);
      expect(codesOf(parser, `${line} --sni s`, options)).toEqual(['missing-argument']);
    },
  );

  test.each(spellings)('"%s" %j is what a relation means by --no-tls', (line, options) => {
    const parser = tool(['--tls', BOOLEAN], ['--proxy', { requires: ['--no-tls'] }]);
    expect(problemsOf(parser, `${line} --proxy p`, options)).toEqual([]);
    expect(problemsOf(parser, '--tls --proxy p')[0]).toContain('--no-tls is required with --proxy');
  });

  test('a later opposite flag undoes a relation, unless the two are declared to conflict', () => {
    const definitions = [
      ['--tls', { ...ON, requires: ['--cert'] }],
      ['--no-tls', { ...OFF, dest: 'tls' }],
    ];
    expect(problemsOf(tool(...definitions, ['--cert']), '--tls --no-tls')).toEqual([]);
    const parser = tool(['--cert']);
    addAll(parser.addMutuallyExclusiveGroup(), definitions);
    expect(codesOf(parser, '--tls --no-tls')).toEqual(['conflict']);
  });

  test('a flag that its opposite has undone conflicts with nothing else', () => {
    const parser = tool(
      ['--tls', { ...ON, conflicts: ['--proxy'] }],
      ['--no-tls', { ...OFF, dest: 'tls' }],
      ['--proxy'],
    );
    expect(problemsOf(parser, '--tls --no-tls --proxy p')).toEqual([]);
    expect(codesOf(parser, '--no-tls --tls --proxy p')).toEqual(['conflict']);
  });

  test('flags that append true and false do not undo each other', () => {
    const vote = { action: 'appendConst', dest: 'votes' };
    const parser = tool(
      ['--yes', { ...vote, const: true, requires: ['--name'] }],
      ['--no', { ...vote, const: false }],
      ['--name'],
    );
    expect(codesOf(parser, '--yes --no')).toEqual(['missing-argument']);
  });

  test('a false variable gives the opposite flag, if there is one', () => {
    const parser = tool(
      ['--tls', ON],
      ['--plain', { ...OFF, dest: 'tls' }],
      ['--proxy', { requires: ['--plain'] }],
    );
    expect(problemsOf(parser, '--proxy p', { env: { A_TLS: 'no' } })).toEqual([]);
  });

  test('a flag that is missed although it was given is said to be off', () => {
    const parser = tool(['--tls', BOOLEAN], ['--sni', { requires: ['--tls'] }]);
    expect(problemsOf(parser, '--no-tls --sni s')[0]).toContain('it is turned off');
  });

  test('a false variable does not confirm a required flag that has no off', () => {
    expect(
      codesOf(tool(['--yes', { ...ON, required: true }]), '', { env: { A_YES: 'no' } }),
    ).toEqual(['missing-argument']);
  });
});
