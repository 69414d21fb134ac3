import { describe, expect, test } from '@jest/globals';
import { range } from '../../lib/index.js';
import { parserOf, valuesOf } from '../support/parser.js';

describe('setters', () => {
  test('every option has one, over the same record', () => {
    const [complete, transform] = [() => [], (value) => value];
    const parser = parserOf([['--other']]);
    const argument = parser
      .addArgument('-x', { help: 'replaced' })
      .action('append')
      .nargs('?')
      .type('string')
      .choices('a', 'b')
      .ignoreCase()
      .setConst('a')
      .delimiter(',')
      .transform(transform)
      .setDefault(['b'])
      .defaultText('bee')
      .required(false)
      .requires('--other')
      .conflicts(['--other'])
      .dest('ex')
      .metavar('X')
      .help('text')
      .hidden()
      .deprecated('no')
      .global()
      .env('X')
      .complete(complete)
      .prompt('?')
      .attachedOnly()
      .allowDashValue();
    expect(argument.getConfig()).toEqual({
      ...{
        names: ['-x'],
        action: 'append',
        nargs: '?',
        type: 'string',
        choices: ['a', 'b'],
        ignoreCase: true,
        const: 'a',
        delimiter: ',',
        transform,
      },
      ...{
        default: ['b'],
        defaultText: 'bee',
        required: false,
        requires: ['--other'],
        conflicts: ['--other'],
        dest: 'ex',
        metavar: 'X',
        help: 'text',
      },
      ...{
        hidden: true,
        deprecated: 'no',
        global: true,
        env: 'X',
        complete,
        prompt: '?',
        attachedOnly: true,
        allowDashValue: true,
      },
    });
    expect(parser.getArguments()[1]).toBe(argument);
  });

  test('they take effect after a parse, in commands too', () => {
    const parser = parserOf();
    const level = parser.addArgument('--level');
    parser.addSubparsers().addParser('run');
    expect(valuesOf(parser, '--level 1 run')).toEqual({ level: '1' });
    level.type('int').choices(range(1, 3)).global();
    expect(valuesOf(parser, 'run --level 1')).toEqual({ level: 1 });
  });

  test.each([
    [['ab'], ['ab']],
    [[new Set(['a', 'b'])], ['a', 'b']],
    [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ])('choices takes one collection, or the choices themselves: %j', (parameters, choices) => {
    const argument = parserOf().addArgument('-x').type('json');
    expect(argument.choices(...parameters).getConfig().choices).toEqual(choices);
  });

  test('secret(false) shows the default again', () => {
    const parser = parserOf([], { defaultHelp: true });
    const key = parser.addArgument('--key', { secret: true, default: 'sesame' });
    expect(parser.formatHelp()).not.toContain('sesame');
    key.secret(false);
    expect(parser.formatHelp()).toContain('sesame');
  });

  test('their order is free where the end is sound', () => {
    const parser = parserOf();
    parser
      .addArgument('-x')
      .nargs(0)
      .action(() => 'set');
    expect(valuesOf(parser, '-x')).toEqual({ x: 'set' });
  });
});
