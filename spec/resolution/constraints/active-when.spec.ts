import { describe, expect, test } from '@jest/globals';
import { parserOf, problemsOf } from '../../support/parser.js';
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

  test('cannot be asynchronous', () => {
    const parser = tool();
    parser.addArgumentGroup('g', { activeWhen: (async () => false) as never });
    expect(() => parser.parseArgs([])).toThrow("'activeWhen' cannot be asynchronous");
  });
});
