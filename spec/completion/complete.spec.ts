import { describe, expect, test } from '@jest/globals';
import { addCompletion, complete } from '../../lib/completion/index.js';
import { types } from '../../lib/index.js';
import { addAll, errorOf, parserOf, printedFor, valuesOf } from '../support/parser.js';

function forbidden(): never {
  throw new Error('this must not run');
}

function tool(subparsers = {}) {
  const parser = parserOf(
    [
      ['-m', '--mode', { choices: ['fast', 'safe'], global: true, help: 'how to\ngo\n\nMore.' }],
      ['--level', { type: types.enum({ Low: 0, High: 1 }) }],
      ['--tags', { action: 'append', delimiter: ',', choices: ['red', 'blue'] }],
      ['--out', { type: types.path() }],
      ['--count', { type: forbidden, action: forbidden, transform: forbidden }],
      ['--quiet', { action: 'storeTrue', conflicts: ['--level'] }],
      ['--hidden', { hidden: true }],
    ],
    { fromFilePrefix: '@', host: { readFile: forbidden } },
  );
  addAll(parser.addMutuallyExclusiveGroup(), [
    ['--json', { action: 'storeTrue' }],
    ['--jpeg', { action: 'storeTrue' }],
  ]);
  const commands = parser.addSubparsers(subparsers);
  addAll(commands.addParser('db:copy', { aliases: ['cp'], help: 'copy a table' }), [
    ['--color', { action: 'boolean' }],
    ['database', { choices: ['main', 'test'] }],
    [
      'table',
      {
        complete: (prefix, args) => [
          { value: `${args.database}_${args.count}`, description: `for ${prefix}` },
          'two words',
        ],
      },
    ],
  ]);
  addAll(commands.addParser('db:run'), [['rest', { nargs: '...' }]]);
  commands.addParser('debug', { hidden: true });
  return parser;
}

describe('complete', () => {
  test.each([
    ['', ['db:copy', 'db:run'], false],
    ['tool c', ['cp'], false],
    ['--h', ['--help'], false],
    ['--mode ', ['fast', 'safe'], false],
    ['--mo=f', ['--mo=fast'], false],
    ['-ms', ['-msafe'], false],
    ['--level h', ['High'], false],
    ['--tags red,b', ['red,blue'], false],
    ['--out ', [], true],
    ['--count ', [], false],
    ['@', [], true],
    ['--mode fast --tags red --quiet --json --', ['--help', '--tags', '--out', '--count'], false],
    ['--bogus -h @file cp --', ['--help', '--color', '--no-color', '--mode'], false],
    ['cp --color=', ['--color=true', '--color=false'], false],
    ['cp ', ['main', 'test'], false],
    ['--count 7 cp test t', ['test_7', 'two words'], false],
    ['cp test "two w', ['two words'], false],
    ['cp main x ', ['-h', '--help', '--color', '--no-color', '-m', '--mode'], false],
    ['cp -- -', [], false],
    ['db:run ls --m', [], true],
    ['bogus ', [], false],
  ])('"%s" offers %j', (line, values, files) => {
    const offer = complete(tool(), line);
    expect([offer.candidates.map(({ value }) => value), offer.files]).toEqual([values, files]);
  });

  test('candidates carry their descriptions', () => {
    expect(
      [['--mod'], ['db:c'], ['cp', 'main', 'ma']].map(
        (words) => complete(tool(), words).candidates,
      ),
    ).toEqual([
      [{ value: '--mode', description: 'how to go' }],
      [{ value: 'db:copy', description: 'copy a table' }],
      [{ value: 'main_undefined', description: 'for ma' }],
    ]);
  });

  test("a default command's words are offered beside the commands", () => {
    const values = (line) =>
      complete(tool({ default: 'db:copy' }), line).candidates.map(({ value }) => value);
    expect([values(''), values('--co')]).toEqual([
      ['db:copy', 'db:run', 'main', 'test'],
      ['--count', '--color'],
    ]);
  });
});

describe('addCompletion', () => {
  test('it adds a command where there are commands, whenever they are added', () => {
    const parser = addCompletion(parserOf([['--key', { required: true }]]));
    parser.addSubparsers().addParser('run');
    expect(errorOf(parser, 'completion bash')).toMatchObject({ code: 'help', exitCode: 0 });
    expect(printedFor(parser, 'completion zsh')).toMatch(/^#compdef tool\n/);
    expect(errorOf(parser, 'completion csh').code).toBe('invalid-choice');
    expect(parser.formatHelp()).not.toContain('__complete');
  });

  test('it adds an option elsewhere, which leaves the result alone', () => {
    const parser = addCompletion(parserOf([['file']]));
    expect(printedFor(parser, '--completion fish')).toContain("complete --command 'tool'");
    expect(valuesOf(parser, 'completion')).toStrictEqual({ file: 'completion' });
  });

  test.each([
    ['bash', String.raw`'it'\''s $(x).js'`],
    ['zsh', String.raw`'it'\''s $(x).js'`],
    ['fish', String.raw`'it\'s $(x).js'`],
    ['powershell', "'it''s $(x).js'"],
    ['nushell', `"it's $(x).js"`],
    ['elvish', "'it''s $(x).js'"],
  ])("the %s script has the program's name only in quotes, and no eval", (shell, quoted) => {
    const script = printedFor(
      addCompletion(parserOf([], { prog: "it's $(x).js" })),
      `--completion ${shell}`,
    );
    expect(script).toContain(quoted);
    expect(script.replaceAll(quoted, '')).not.toMatch(/\$\(x\)|\beval\b|Invoke-Expression/);
  });
});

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
