import { describe, expect, test } from '@jest/globals';
import { type App, createApp } from '../../../lib/app/index.js';
import { addCompletion } from '../../../lib/completion/index.js';
import { DefinitionError } from '../../../lib/index.js';
import { parserOf } from '../../support/parser.js';
import { runApp, runHandler } from '../programs.js';
import { notes } from '../samples.js';

describe('handlers by path', () => {
  const wire = (app: App) =>
    app
      .on('remote', () => 'any remote')
      .on('remote add', () => 'add')
      .on('cloud push', () => 'push');

  test.each([
    ['remote new', 'add', ['remote']],
    ['rem list', 'any remote', ['remote']],
    ['cloud push', 'push', ['cloud']],
  ])('"%s" runs its own or the nearest, and defines no other', async (line, result, expected) => {
    const defined: string[] = [];
    const { stdout } = await runApp(notes(defined), wire, line);
    expect([JSON.parse(stdout), defined]).toEqual([result, expected]);
  });

  test('an unknown path is rejected at once where the commands are known', () => {
    expect(() => createApp(notes()).on('remot add', () => 0)).toThrow(
      new DefinitionError("on: unknown command 'remot add'; use one of 'remote', 'cloud'"),
    );
  });

  test.each([
    ['remote new', 'remote list', "use one of 'remote add', 'remote list'"],
    ['cloud push it', 'cloud push', "'tool cloud push' has no commands"],
  ])("'%s' is rejected once its parent is defined", async (path, line, fix) => {
    const misspelt = (app: App) => wire(app).on(path, () => 0);
    expect(await runApp(notes(), misspelt, line)).toEqual({
      code: 1,
      stdout: '',
      stderr: `tool: error: on: unknown command '${path}'; ${fix}\n`,
    });
  });
});

test.each([
  ['list', /"cloud"/, []],
  ['help', /cloud/, []],
  ['help cloud', /push +send it/, ['cloud']],
  ['help cloud push', /^usage: tool cloud push/, ['cloud']],
  ['list cloud:', /"cloud push"/, ['cloud']],
  ['__complete 1 fish help cloud p', /^push\t/m, ['cloud']],
])('"%s" loads what it needs', async (line, stdout, expected) => {
  const defined: string[] = [];
  const result = await runApp(addCompletion(notes(defined)), () => {}, line);
  expect([result.stdout, defined]).toEqual([expect.stringMatching(stdout), expected]);
});

test.each([
  [{}, '', 0, /^\[{"name":"go"/],
  [{}, '--tag go', 2, /^$/],
  [{ required: false }, '--tag go', 0, /^"none"/],
])("with %j, a program's own handler and '%s'", async (options, line, code, stdout) => {
  const parser = parserOf([['--tag']])
    .withSubparsers(options)
    .withCommand('go');
  const result = await runHandler(parser, ({ args }) => args.command ?? 'none', line);
  expect(result).toMatchObject({ code, stdout: expect.stringMatching(stdout) });
});
