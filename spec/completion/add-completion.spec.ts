import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { errorOf, parserOf, printedFor, valuesOf } from '../support/parser.js';

describe('addCompletion', () => {
  test('it adds a subcommand where there are subcommands, whenever they are added', () => {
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
