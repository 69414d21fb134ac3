import { expect, jest, test } from '@jest/globals';
import { parserOf, withFiles } from '../support/parser.js';

test('a mistake before a subcommand that has to be loaded is reported once', async () => {
  const parser = parserOf().withCommand('build', {}, async () => ({ default: () => {} }));
  await expect(parser.parseArgsAsync(['--bogus', 'build'])).rejects.toMatchObject({
    problems: [{ code: 'unknown-option' }],
  });
});

test('unparse reuses the config that the parse has loaded', () => {
  const load = jest.fn(() => ({ out: 'a' }));
  const parser = parserOf([['-c', { action: 'config', load }], ['--out']], {
    host: withFiles({ 'c.yaml': 'out: a' }),
  });
  expect(parser.unparse(parser.parseArgs(['-c', 'c.yaml']))).toEqual(['-c=c.yaml', '--out=a']);
  expect(load).toHaveBeenCalledTimes(1);
});
