import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { errorOf, parserOf } from '../support/parser.js';
import { ROOT, runNode } from '../support/processes.js';

const tool = (text: string) =>
  parserOf(
    [
      ['-v', { action: 'count' }],
      ['-t', '--tag', { action: 'append', dest: 'all' }],
      ['--pair', { action: 'extend', nargs: 2, type: 'int' }],
      ['all', { action: 'extend', nargs: '?' }],
    ],
    { fromFilePrefix: '@', host: { readFile: () => text } },
  );
const rounds = Array.from(
  { length: 3000 },
  (_, index) => `-vté${index}\n--pair\n${index}\n-1\n--tag=\n`,
);

test('a line long enough to be packed means the same, word for word', () => {
  const args = tool([...rounds.slice(0, 2000), 'word\n', ...rounds.slice(2000)].join('')).parseArgs(
    ['@f'],
  );
  const tags = rounds.flatMap((_, index) => [`é${index}`, '']);
  expect(args.getAttrs()).toEqual({
    v: 3000,
    all: tags.toSpliced(4000, 0, 'word'),
    pair: rounds.flatMap((_, index) => [index, -1]),
  });
  expect(args.getOccurrences().at(-2)).toMatchObject({
    flag: '--pair',
    value: [2999, -1],
    source: { line: 14_998 },
  });
});

test('and its faults are found where they are', () => {
  expect(errorOf(tool(`${rounds.join('')}--pair\n1\nx\n${rounds.join('')}`), '@f')).toMatchObject({
    token: 'x',
    source: { line: 15_003 },
  });
});

const capacity = (...words: string[]) =>
  JSON.parse(
    runNode(['--max-old-space-size=768', join(ROOT, 'scripts/bench/capacity.js'), ...words]).stdout,
  );

test.each<string>(capacity())('4.9 million fit in a 768 MB heap: %s', (name) => {
  expect(capacity(name).count).toBe(4_900_000);
});

// In a process that has compiled much code, V8 stops optimizing regular expressions. A pattern such
// as `\S+` then runs out of stack on a few million characters. The flag brings that state about.
test.each([
  ['', 'accepted'],
  ['--name=', 'accepted'],
  ['--', 'unknown-option'],
  ['-v', 'unknown-option'],
])('a word of millions of characters after "%s" needs no deep stack', (start, outcome) => {
  const program = `
    const parser = new (require('argsmith').ArgumentParser)();
    parser.addArgument('-v', { action: 'count' });
    parser.addArgument('--name');
    parser.addArgument('text', { nargs: '?' });
    try {
      parser.parseArgs([${JSON.stringify(start)}.padEnd(4_900_000, 'z')]);
      console.log('accepted');
    } catch (error) {
      console.log(error.code ?? error.message);
    }`;
  const { stdout } = runNode(['--no-regexp-optimization', '--input-type=commonjs', '-e', program]);
  expect(stdout.trim()).toBe(outcome);
});
