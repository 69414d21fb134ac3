import { describe, expect, test } from '@jest/globals';
import { addAll, errorOf, parserOf } from '../../support/parser.js';

const ON = { action: 'storeTrue' };
const hintOf = (parser, line) => errorOf(parser, line).problems[0].message.split('\n  ')[1];

describe("a parent's option after the subcommand", () => {
  const tool = () =>
    parserOf([
      ['--out', { negatable: true }],
      ['--size', { nargs: 2 }],
      ['--tags', { nargs: '+' }],
      ['--color', { nargs: '?', attachedOnly: true }],
    ]).withCommand('run', (run) => run.withArgument('files', { nargs: '*' }));

  test.each([
    ['run --out x file', '--out'],
    ['run --out=x file', '--out'],
    ['run --no-out file', '--no-out'],
    ['run --size 1 2 file', '--size'],
    ['run --color file', '--color'],
  ])('is to be moved with its own values and no others: "%s"', (line, flag) => {
    expect(hintOf(tool(), line)).toBe(`'${flag}' belongs before the command 'run'`);
  });

  test("is to get an attached value if it would take the subcommand's name", () => {
    expect(hintOf(tool(), 'run --tags a')).toBe(
      "'--tags' belongs before the command 'run'; to pass a value, attach it: --tags=VALUE",
    );
  });

  test('belongs first among the arguments of a nested parent that has a default subcommand', () => {
    const parser = parserOf();
    const remote = addAll(parser.addSubparsers().addParser('remote'), [['-v', ON]]);
    remote.addSubparsers({ default: 'show' }).addParser('show').addArgument('name');
    expect(hintOf(parser, 'remote origin -v')).toBe("'-v' belongs before the other arguments");
  });
});

describe('an option that several subcommands have, given before them', () => {
  const withBoth = (parser) => {
    for (const name of ['list', 'add']) {
      addAll(parser.addSubparsers().addParser(name), [
        ['--all', ON],
        ['item', { nargs: '?' }],
      ]);
    }
    return parser;
  };

  test.each([
    '--all add',
    '--all -n list add',
    '--all -vn list add',
    '--all -nx add',
    '--all --name=x add',
    '--all --no-name add',
  ])('belongs to the subcommand that "%s" chooses', (line) => {
    const parser = parserOf([
      ['-n', '--name', { negatable: true }],
      ['-v', ON],
    ]);
    expect(hintOf(withBoth(parser), line)).toBe("'--all' belongs after the command 'add'");
  });

  test('belongs to the chosen one of the nested subcommands too', () => {
    const parser = parserOf();
    withBoth(parser.addSubparsers().addParser('remote'));
    expect(hintOf(parser, '--all remote add origin')).toBe(
      "'--all' belongs after the command 'remote add'",
    );
  });
});
