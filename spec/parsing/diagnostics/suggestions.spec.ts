import { describe, expect, test } from '@jest/globals';
import { addAll, errorOf, parserOf, problemsOf } from '../../support/parser.js';

describe('an unknown subcommand', () => {
  const tool = () => parserOf().withCommand('start').withCommand('database:migrate');

  test.each([
    ['strat', 'start'],
    ['migrate', 'database:migrate'],
  ])('%s gets the suggestion %s, and no list', (word, name) => {
    expect(errorOf(tool(), word)).toMatchObject({
      message: `unknown command '${word}'`,
      token: word,
      suggestions: [name],
    });
  });

  test('gets a list of the subcommands if none is near', () => {
    expect(errorOf(tool(), 'other').message).toBe(
      "unknown command 'other'\n  choose from 'start', 'database:migrate'",
    );
  });

  test('gets no list if all of them are hidden', () => {
    const parser = parserOf();
    parser.addSubparsers().addParser('debug', { hidden: true });
    expect(errorOf(parser, 'other').message).toBe("unknown command 'other'");
  });

  test('is recognized where an optional positional has taken it, but not a required one', () => {
    const suggestionsWith = (options) =>
      errorOf(parserOf([['project', options]]).withCommand('start'), 'strat').suggestions;
    expect(suggestionsWith({ nargs: '?' })).toEqual(['start']);
    expect(suggestionsWith({})).toEqual([]);
  });
});

describe('beside a default subcommand', () => {
  const tool = (...definitions: unknown[][]) => {
    const parser = parserOf([['--jobs', { type: 'int' }]]);
    addAll(parser.addSubparsers({ default: 'serve' }).addParser('serve'), definitions);
    parser.addSubparsers().addParser('stop');
    return parser;
  };

  test.each([
    ['there is no word', '', [['root']]],
    ['the word is near no subcommand', 'public --force', [['root']]],
    ['the word is an option', '-stop', []],
    ['the problem comes before the word', '--jobs x stpo', [['root']]],
  ])('no subcommand is suggested if %s', (_, line, definitions) => {
    const { message, suggestions } = errorOf(tool(...definitions), line);
    expect(message).not.toContain('meant as a command');
    expect(suggestions).toEqual([]);
  });

  test('a mistyped subcommand that has an error of its own is not blamed for later ones', () => {
    expect(problemsOf(tool(), 'stpo --force')).toEqual([
      "unexpected argument 'stpo'",
      "unrecognized option '--force'",
    ]);
  });

  test("the parent's flags are suggested only for the word that starts it", () => {
    const suggestionsFor = (line) => errorOf(tool(['root', { nargs: '?' }]), line).suggestions;
    expect(['--jbos', 'a --jbos', 'serve --jbos'].map(suggestionsFor)).toEqual([
      ['--jobs'],
      [],
      [],
    ]);
  });
});

test('a family is suggested for a typo in its prefix, and not for a long key alone', () => {
  const parser = parserOf([['--db.*']]);
  expect(errorOf(parser, '--bd.connectionTimeout=1').suggestions).toEqual([
    '--db.connectionTimeout',
  ]);
  expect(errorOf(parser, '--ui.connectionTimeout=1').suggestions).toEqual([]);
});

test('an ambiguous abbreviation is called an option or a command, and lists its readings', () => {
  const parser = parserOf([['--stage'], ['--state']], { allowAbbrev: true });
  const commands = parser.addSubparsers();
  for (const name of ['start', 'stop']) commands.addParser(name);
  expect(errorOf(parser, '--st stop').message).toMatch(
    /^ambiguous option .*'--stage' or '--state'/,
  );
  expect(errorOf(parser, 'st').message).toMatch(/^ambiguous command .*'start' or 'stop'/);
});
