import { afterEach, expect, jest, test } from '@jest/globals';
import { addCompletion, complete } from '../../lib/completion/index.js';
import { ArgumentParser, type ArgumentParserError, DefinitionError } from '../../lib/index.js';

function toolWith(options: object) {
  const logged: string[] = [];
  const host = { stderr: { write: (text: string) => logged.push(text) } };
  const parser = addCompletion(new ArgumentParser({ prog: 'tool', host }));
  parser.addArgument('--branch', options);
  const reply = (word: string) =>
    parser.parseArgsAsync(['__complete', '1', 'zsh', '--branch', `:${word}`]).then(
      () => 'no reply',
      (error: ArgumentParserError) => error.message,
    );
  return { parser, reply, logged };
}

afterEach(() => void jest.useRealTimers());

test("an argument's completer and its converter's are awaited, and keep their order", async () => {
  const { reply } = toolWith({
    type: { convert: String, complete: () => new Promise((done) => setTimeout(done, 5, ['main'])) },
    complete: async () => ['mine', { value: 'more', description: 'than that' }, 'other'],
  });
  expect(await reply('m')).toBe('argsmith 1 words\nmain\t\nmine\t\nmore\tthan that\n');
});

test('it works in a subcommand that has to be loaded, and sees the arguments before it', async () => {
  const parser = addCompletion(new ArgumentParser())
    .withArgument('--remote')
    .withCommand('pull', async (pull) =>
      pull.withArgument('branch', { complete: async (_prefix, args) => [`${args.remote}/main`] }),
    );
  await expect(
    parser.parseArgsAsync(['__complete', '1', 'zsh', '--remote=up', 'pull', ':']),
  ).rejects.toThrow('argsmith 1 words\nup/main\t\n');
});

test.each([
  ['throws', () => JSON.parse('') as never],
  ['rejects', () => Promise.reject(new Error('JSON is down'))],
])('one that %s leaves the other candidates, and says why on stderr', async (_name, fail) => {
  const { reply, logged } = toolWith({ choices: ['main'], complete: fail });
  expect(await reply('')).toBe('argsmith 1 words\nmain\t\n');
  expect(logged).toEqual([expect.stringMatching(/^--branch: its completer failed: .*JSON/)]);
});

test('one that hangs is given up after three seconds', async () => {
  jest.useFakeTimers();
  const { reply, logged } = toolWith({ complete: () => new Promise(() => {}) });
  const replying = reply('');
  await jest.advanceTimersByTimeAsync(2999);
  expect(logged).toEqual([]);
  await jest.advanceTimersByTimeAsync(1);
  expect(await replying).toBe('argsmith 1 words\n');
  expect(logged).toEqual(['--branch: its completer failed: no answer within 3 seconds\n']);
});

test('the synchronous methods reject a promise, and do not ignore it', () => {
  const { parser } = toolWith({ complete: () => Promise.reject(new Error('unheard')) });
  expect(() => complete(parser, '--branch ')).toThrow(DefinitionError);
  expect(() => parser.parseArgs(['__complete', '1', 'zsh', '--branch', ':'])).toThrow(
    '--branch: its completer is asynchronous; use parseArgsOrFailAsync',
  );
});
