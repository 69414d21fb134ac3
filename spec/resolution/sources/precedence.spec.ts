import { describe, expect, test } from '@jest/globals';
import { parserOf, valuesOf, withFiles } from '../../support/parser.js';

describe('precedence', () => {
  const files = { 'a.json': '{ "port": 3 }', 'b.json': '{ "port": 4 }', 'empty.json': '{}' };
  const parser = parserOf(
    [
      ['--port', { type: 'int', default: 1 }],
      ['-c', '--config', { action: 'config' }],
    ],
    { envPrefix: 'APP', host: withFiles(files) },
  );
  const config = { port: 2 };

  test.each([
    ['', {}, 1, { kind: 'default' }],
    ['-c empty.json', { config }, 2, { kind: 'config' }],
    ['-c a.json', { config, env: { APP_PORT: '' } }, 3, { kind: 'config', file: 'a.json' }],
    ['', { env: { APP_CONFIG: 'a.json' } }, 3, { kind: 'config', file: 'a.json' }],
    ['-c a.json -c b.json -c empty.json', {}, 4, { kind: 'config', file: 'b.json' }],
    ['-c a.json', { env: { APP_PORT: '5' } }, 5, { kind: 'env', variable: 'APP_PORT' }],
    ['-c a.json --port 6', { env: { APP_PORT: 'unread' } }, 6, { kind: 'argv', index: 2 }],
  ])('"%s" with %j', (line, options, port, source) => {
    const args = parser.parseArgs(line.split(' ').filter(Boolean), options);
    expect([args.port, args.getSource('port'), args.wasGiven('port')]).toEqual([
      port,
      source,
      port > 1,
    ]);
  });
});

test('in a conflict, a config file is overridden by a later one and by the environment', () => {
  const files = { 'a.json': '{ "out": "a" }', 'b.json': '{ "url": "b" }', 'empty.json': '{}' };
  const parser = parserOf(
    [['-c', { action: 'config' }], ['--out'], ['--url', { env: 'URL', conflicts: ['--out'] }]],
    { host: withFiles(files) },
  );
  expect(valuesOf(parser, '-c a.json -c b.json')).toEqual({ c: 'b.json', url: 'b' });
  expect(valuesOf(parser, '-c a.json -c empty.json', { env: { URL: 'u' } })).toEqual({
    c: 'empty.json',
    url: 'u',
  });
});
