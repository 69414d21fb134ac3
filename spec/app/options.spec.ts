import { expect, test } from '@jest/globals';
import { createApp } from '../../lib/app/index.js';
import { parserOf } from '../support/parser.js';
import { runHandler } from './programs.js';

test.each([
  [true, false, '[\n  1\n]\n'],
  [1, false, '[\n 1\n]\n'],
  [false, true, '[1]\n'],
])('indent: %j, on a terminal: %j', async (indent, isTTY, stdout) => {
  const result = await runHandler(parserOf(), () => [1], '--format json', {
    isTTY,
    options: { indent },
  });
  expect(result.stdout).toBe(stdout);
});

test.each([
  [{ format: ['format'] }, "'format' must list flags, such as '--format'"],
  [{ quiet: ['-s'], noColor: ['-s'] }, "'noColor' lists -s, as 'quiet' has done"],
  [{ logLevel: 'loud' }, "unknown logLevel 'loud'"],
  [{ indent: -1 }, "'indent' must be an integer from 0 to 10"],
  [{ help: ['aide'] }, "'help' must be of type boolean"],
])('createApp rejects %j', (options, message) => {
  expect(() => createApp(parserOf(), options as never)).toThrow(message);
});
