import { describe, expect, test } from '@jest/globals';
import { runNode, scratch } from '../support/processes.js';

describe.each([
  ['parseArgsOrFailAsync', 'await parser.parseArgsOrFailAsync()'],
  ['argsmith/app', 'await createApp(parser).run()'],
])('under %s', (_name, ending) => {
  const cwd = scratch({
    'tool.js': `import { ArgumentParser } from 'argsmith';
      import { createApp } from 'argsmith/app';
      import { addCompletion } from 'argsmith/completion';
      const complete = async () => (setInterval(() => {}, 1000), ['main']);
      const parser = addCompletion(new ArgumentParser().withArgument('branch', { complete }));
      ${ending};`,
  });

  test('the process ends although a completer has left a timer running', () => {
    expect(runNode(['tool.js', '__complete', '1', 'zsh', ':m'], { cwd })).toEqual({
      status: 0,
      stdout: 'argsmith 1 words\nmain\t\n',
      stderr: '',
    });
  });
});
