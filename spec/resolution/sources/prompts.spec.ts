import { expect, jest, test } from '@jest/globals';
import { runHandler } from '../../app/programs.js';
import { parserOf } from '../../support/parser.js';

const ASKED = { required: true, prompt: true };

async function resultOf(parser, line, typed) {
  let result;
  await runHandler(parser, ({ args }) => void (result = args), line, { typed });
  return result;
}

test('an answer adds to what the command line gave the same dest', async () => {
  const parser = parserOf();
  const tag = parser.addArgument('--tag', { action: 'append' });
  const action = (tags, owner) => [...tags, `@${owner}`];
  parser.addArgument('--owner', { ...ASKED, dest: 'tag', action });
  const args = await resultOf(parser, '--tag a', 'ada\n');
  expect([args.tag, args.wasGiven(tag)]).toEqual([['a', '@ada'], true]);
});

test('each transform runs once, however many questions are asked', async () => {
  const transform = jest.fn((text) => [text]);
  const parser = parserOf([
    ['--a', { transform }],
    ['--b', { ...ASKED, transform }],
    ['--c', ASKED],
  ]);
  expect(await resultOf(parser, '--a 1', '2\n3\n')).toMatchObject({ a: ['1'], b: ['2'], c: '3' });
  expect(transform.mock.calls).toEqual([['1'], ['2']]);
});
