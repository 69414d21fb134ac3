import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { parserOf, printedFor } from '../support/parser.js';
import { tool } from './sample-parser.js';

// Installed scripts depend on these replies: they may gain cases, but never change.
describe('protocol version 1', () => {
  test.each([
    [['1', 'bash', 'tool db:', ''], 'argsmith 1 words\ncopy\nrun\n'],
    [['1', 'bash', 'tool --mode=f', 'f'], 'argsmith 1 words\nfast\n'],
    [['1', 'bash', 'tool cp main tw', 'tw'], 'argsmith 1 words\ntwo\\ words\n'],
    [['1', 'bash', 'tool 2> log cp main "tw', 'tw'], 'argsmith 1 words\ntwo words\n'],
    [['1', 'bash', 'tool > ', ''], 'argsmith 1 files\n'],
    [['1', 'zsh', '--out', ':'], 'argsmith 1 files\n'],
    [['1', 'zsh', ':--out=a'], 'argsmith 1 files-after-equals\n'],
    [['1', 'zsh', ':@examp'], 'argsmith 1 nospace\n@examples/\t\n'],
    [['1', 'fish', 'cp', 'main', ':two\\ w'], 'argsmith 1 words\ntwo words\t\n'],
    [
      ['1', 'powershell', ':'],
      'argsmith 1 words\ndb:copy\tcopy a table\ndb:run\t\ncompletion\tprint the script that sets up Tab completion\n',
    ],
    [['1', 'powershell', '--mode', ':x'], 'argsmith 1 words\n'],
    [['1', 'powershell', '--out', ':'], 'argsmith 1 files\n'],
    [['1', 'powershell', ':--out=examp'], 'argsmith 1 nospace\n--out=examples/\t\n'],
    [['1', 'powershell', '--tags', ':red,b'], 'argsmith 1 words\nred,blue\t\n'],
    [['1', 'bash', 'tool cp>log main <<< x 2>&1 <(a b) --c', '--c'], 'argsmith 1 words\n--color\n'],
    [['1', 'bash', 'tool --count `a b` \\\n --mode>|log f', 'f'], 'argsmith 1 words\nfast\n'],
    [['1', 'bash', 'tool cp>lo', 'lo'], 'argsmith 1 files\n'],
    [['1', 'bash', 'tool {fd}>log c', 'c'], 'argsmith 1 words\ncp\ncompletion\n'],
    [['1', 'bash', 'tool >examp', 'examp', 'list-paths'], 'argsmith 1 nospace\nexamples/\n'],
    [['1', 'nushell', '"cp"', '`main`', ":'two w"], 'argsmith 1 words\n"two words"\t\n'],
    [['1', 'elvish', ':--out=examp'], 'argsmith 1 nospace\n--out=examples/\t\n'],
    [['1', 'pwsh', btoa('5\x00--tags\x00red,b')], 'argsmith 1 words\nblue\tblue\tblue\n'],
    [
      ['1', 'pwsh', btoa('5\x00--tags\x00red,b'), 'whole'],
      "argsmith 1 words\n'red,blue'\tblue\tblue\n",
    ],
    [['1', 'pwsh', '?'], 'argsmith 1 unsupported\n'],
    [['2', 'zsh', ':'], 'argsmith 1 unsupported\n'],
  ])('%j', (request, reply) =>
    expect(printedFor(addCompletion(tool()), ['__complete', ...request])).toBe(reply),
  );

  test.each([
    ['~/d', '~/d', '~/docs\\ a'],
    ['~r', '~r', '~root/a'],
    ['~x', '~x', '\\~x'],
    ['\\~/d', '\\~/d', '\\~/docs\\ a'],
    ['"~/d', '~/d', '~/docs a'],
    ['a', 'a', 'a\\~/b'],
  ])('bash keeps a tilde bare only where it means a home folder: %s', (typed, replaced, text) => {
    const values = ['~/docs a', '~root/a', '~x', 'a~/b'];
    const parser = addCompletion(parserOf([['x', { complete: () => values }]]));
    expect(printedFor(parser, ['__complete', '1', 'bash', `tool ${typed}`, replaced])).toBe(
      `argsmith 1 words\n${text}\n`,
    );
  });

  test('a candidate with a control character is left out', () => {
    const parser = addCompletion(
      parserOf([
        ['x', { complete: () => ['a\nb', 'a\x1b', { value: 'ab', description: 'c\n\x1bd' }] }],
      ]),
    );
    expect(printedFor(parser, '__complete 1 zsh :a')).toBe('argsmith 1 words\nab\tc \\x1bd\n');
  });
});
