import { describe, expect, test } from '@jest/globals';
import { parserOf } from '../../support/parser.js';
import { runHandler } from '../programs.js';

const ON = { action: 'storeTrue' } as const;

describe("the program's own flags", () => {
  test('a built-in keeps its effect under other flags', async () => {
    const parser = parserOf([['--format'], ['-v', ON]]);
    const options = { format: ['-o', '--output'], verbose: ['-d'] };
    const handler = ({ args, log }) => ({ ...args, level: log.level });
    expect(
      (await runHandler(parser, handler, '--format csv -o text -dvd', { options })).stdout,
    ).toBe('format: csv\nv:      true\nlevel:  debug\n');
  });

  test("a listed flag is taken from another built-in's usual ones", async () => {
    const { stdout } = await runHandler(parserOf(), ({ log }) => log.level, '-q', {
      options: { verbose: ['-q'] },
    });
    expect(stdout).toBe('"info"\n');
  });
});
