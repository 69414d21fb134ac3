import { describe, expect, test } from '@jest/globals';
import { parserOf } from '../../support/parser.js';
import { runHandler } from '../programs.js';
import { run } from '../samples.js';

describe('prompts', () => {
  const definitions = [
    [
      '--port',
      {
        type: 'int',
        required: true,
        prompt: 'Port?',
        transform: (port) => (port === 13 ? JSON.parse('') : port),
      },
    ],
    ['names', { nargs: '+', choices: ['a', 'b c'], prompt: true }],
  ];
  const report = ({ args }) => [args, args.getSource('port').kind];

  test('answers are checked like values on the command line, and asked for again', async () => {
    const { stdout, stderr } = await run('do', report, {
      definitions,
      typed: '\nx\n13\n80\n"a\nz\na "b c"\n',
    });
    expect(JSON.parse(stdout)).toEqual([{ port: 80, names: ['a', 'b c'] }, 'prompt']);
    expect(stderr).toMatch(
      /^Port\? Port\? .*'x': expected an integer\nPort\? .*'13'.*\nPort\? names \[a\/b c\]: .*never closed\n.*invalid choice 'z'/,
    );
  });

  test.each([
    ['there is no terminal', 'do a', undefined],
    ['--no-interaction is given', 'do a --no-interaction', '80\n'],
    ['the command line has another problem', 'do a --bogus', '80\n'],
  ])('nothing is asked when %s', async (_name, line, typed) => {
    expect(await run(line, report, { definitions, typed })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^usage:[^]*--port is required/),
    });
  });

  test('ask validates, and falls back on its default', async () => {
    const handler = async ({ ask }) => [
      await ask('Name', {
        validate: (name) => (name.length < 2 ? 'too short' : undefined),
        default: 'Ada',
      }),
    ];
    expect(await run('do', handler, { typed: 'x\nBo\n' })).toEqual({
      code: 0,
      stdout: '["Bo"]\n',
      stderr: 'Name [Ada]: tool do: error: too short\nName [Ada]: ',
    });
    expect((await run('do', handler, { typed: '\n' })).stdout).toBe('["Ada"]\n');
    expect((await run('do', handler)).stdout).toBe('["Ada"]\n');
    expect(await run('do', ({ ask }) => ask('Sure?'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no answer to the question 'Sure?'"),
    });
  });
});

test('help that serves as the question has its placeholders filled in', async () => {
  const parser = parserOf([['name', { prompt: true, help: 'name\u200b for %(prog)s' }]]);
  expect((await runHandler(parser, () => {}, '', { typed: 'Ada\n' })).stderr).toBe(
    'name for tool: ',
  );
});
