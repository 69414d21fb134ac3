import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../../support/processes.js';

describe('real files', () => {
  const cwd = scratch({
    'folder/file': '',
    'tool.js': `import { ArgumentParser } from 'argsmith';
      console.log(new ArgumentParser({ fromFilePrefix: '@' }).withArgument('words', { nargs: '*' }).parseArgsOrFail().words.length);`,
  });

  test('standard input is one, and a directory is not', () => {
    expect(
      runNode(['tool.js', '@/dev/stdin'], { cwd, input: 'word\n'.repeat(50_000) }).stdout,
    ).toBe('50000\n');
    expect(runNode(['tool.js', '@folder'], { cwd }).stderr).toContain('this is a directory');
  });

  test('hostile input is rejected with a short message, under a 768 MB heap', () => {
    const results = JSON.parse(
      runNode(['--max-old-space-size=768', join(ROOT, 'scripts/bench/hostile.js')], { cwd }).stdout,
    );
    expect(Object.values(results).map(({ message }: never) => message)).toEqual(
      [
        'a -> b -> a',
        '10000 files',
        '64 MiB',
        '5000000 words',
        'unrecognized',
        '64 MiB',
        'unrecognized',
        ...Array(4).fill('5000000 words, bundled letters'),
        'unrecognized',
        'expected an integer',
      ].map((text) => expect.stringContaining(text)),
    );
    expect(Math.max(...Object.values(results).map(({ size }: never) => size))).toBeLessThan(1000);
  });
});
