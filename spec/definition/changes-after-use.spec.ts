import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { parserOf, problemsOf, valuesOf } from '../support/parser.js';

describe('a parser that has been used still accepts', () => {
  const used = () => {
    const parser = parserOf([['--name']]);
    parser.parseArgs([]);
    return parser;
  };

  test('a default', () => {
    expect(valuesOf(used().setDefault('name', 'a'), '')).toEqual({ name: 'a' });
  });

  test('a parent that has only a check', () => {
    const parent = parserOf().validate(() => 'not today');
    expect(problemsOf(used().withParent(parent), '')).toEqual(['not today']);
  });

  test('a subcommand', () => {
    const parser = used();
    const commands = parser.addSubparsers({ dest: 'command' });
    parser.parseArgs([]);
    commands.addParser('run');
    expect(valuesOf(parser, 'run')).toEqual({ command: 'run' });
  });

  test('an add-on', () => {
    expect(addCompletion(used()).formatHelp()).toContain('--completion');
  });
});
