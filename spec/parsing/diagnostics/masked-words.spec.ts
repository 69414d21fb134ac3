import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, problemsOf } from '../../support/parser.js';

const tool = (...more: unknown[][]) =>
  parserOf([['-k', '--api-key', { secret: true }], ['-v', { action: 'count' }], ...more], {
    allowAbbrev: false,
  });
const lastProblem = (parser, line) => problemsOf(parser, line).at(-1).split('\n')[0];

describe('a stray word in a program that has a secret', () => {
  test.each([
    '--api-key=my word',
    '--other=my word',
    '--other word',
    '--a -v word',
    '-ap -v word',
    `--api ${'-v '.repeat(30)} word`,
  ])('is masked in "%s"', (line) => {
    expect(lastProblem(tool(), line)).toBe('unexpected argument ***');
  });

  test.each([
    '-5 word',
    '- word',
    '-a -v word',
    '--other -v word',
    '--api-key=x -v word',
    `--api ${'-v '.repeat(31)} word`,
  ])('is shown in "%s"', (line) => {
    expect(lastProblem(tool(), line)).toBe("unexpected argument 'word'");
  });

  test.each([
    ['--api_keyhunter2', '--api_key***'],
    ['-khunter2', '-k***'],
    ['-xhunter2', '-x***'],
    ['-name=hunter2', '-name=***'],
    ['-name', '-name'],
  ])('%s is shown as %s', (word, shown) => {
    expect(lastProblem(tool(['-name']), ['--', word])).toBe(`unexpected argument '${shown}'`);
  });
});

describe('a rejected positional in a program that has a secret', () => {
  const reasonFor = (line) => lastProblem(tool(['n', { type: 'int' }]), line);

  test.each([
    ['--api-key=x many', 'many'],
    ['--other=x many', 'many'],
    ['size=many', 'size=many'],
    ['-- -many', '-many'],
  ])('is shown in "%s"', (line, word) => {
    expect(reasonFor(line)).toBe(`argument n: invalid value '${word}': expected an integer`);
  });

  test.each(['--other hunter2', '-- -khunter2', '-- --api hunter2', '-- --other=hunter2'])(
    'is masked in "%s"',
    (line) => {
      const parser = tool(['n', { type: 'int', nargs: '+' }]);
      expect(lastProblem(parser, line)).toBe('argument n: invalid value ***: expected an integer');
    },
  );
});

test("a family's key is shown up to where a value may start", () => {
  expect(tool(['--header.*']).parseArgs(['--header.Token: hunter2', 'x']).getWarnings()).toEqual([
    expect.stringContaining("the key in '--header.Token:***' has a space"),
  ]);
});

test('a masked subcommand has no token, and differs from three stars that the user typed', () => {
  const parser = tool().withCommand('run');
  expect(errorOf(parser, '-k my hunter2')).toMatchObject({
    message: expect.stringMatching(/^unknown command \*\*\*\n/),
    token: undefined,
  });
  expect(lastProblem(parser, '***')).toBe("unknown command '***'");
});
