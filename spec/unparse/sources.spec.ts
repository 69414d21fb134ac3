import { describe, expect, test } from '@jest/globals';
import { parserOf, thrownBy, words } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const BOOLEAN = { action: 'boolean' };

describe('unparse', () => {
  const under = (env, ...definitions: unknown[][]) =>
    parserOf(definitions, { envPrefix: 'A', host: { env } });

  test('it throws where a variable would override a value, and names it', () => {
    const parser = under(
      { A_FORCE: '1', A_TAG: 'x' },
      ['--force', ON],
      ['--tag', { action: 'append' }],
    );
    expect(thrownBy(() => parser.unparse({ force: false })).message).toContain('A_FORCE is set');
    expect(thrownBy(() => parser.unparse({ tag: [] })).message).toContain('A_TAG is set');
    expect(parser.unparse({ tag: ['y'] })).toEqual(['--tag=y']);
  });

  test('it prefers the current name, and rejects a count beyond the limit', () => {
    const parser = under(
      {},
      ['--out'],
      ['--old', { dest: 'out', deprecated: true }],
      ['-v', { action: 'count' }],
    );
    expect(parser.unparse({ out: 'x' })).toEqual(['--out=x']);
    expect(thrownBy(() => parser.unparse({ v: 1e12 })).message).toContain('more than 5000000');
  });

  test('it writes a default that a relation demands', () => {
    const parser = under(
      {},
      ['--tls', { ...BOOLEAN, default: false }],
      ['--x', { ...ON, requires: ['--no-tls'] }],
    );
    expect(parser.unparse({ tls: false, x: true })).toEqual(['--no-tls', '--x']);
  });

  test('it keeps two values of one name, and follows a path', () => {
    const parser = under({}, ['name']).withCommand('a', (a) =>
      a.withCommand('b', (b) => b.withArgument('name')),
    );
    expect(parser.unparse(parser.parseArgs(words('1 a b 2')))).toEqual(words('1 a b 2'));
    const nested = under({}).withCommand('a', (a) => a.withCommand('b').withCommand('c'));
    expect(nested.unparse({ command: 'a c' })).toEqual(['a', 'c']);
  });

  test('it ends a list before a command without --, where a delimiter lets it', () => {
    const parser = under({}, ['--at', { nargs: '+', delimiter: ',' }]).withCommand('go', (go) =>
      go.withArgument('--x'),
    );
    expect(parser.unparse({ command: 'go', at: ['1', '2'], x: 'y' })).toEqual([
      '--at=1,2',
      'go',
      '--x=y',
    ]);
  });
});
