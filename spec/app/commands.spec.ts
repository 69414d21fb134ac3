import { describe, expect, test } from '@jest/globals';
import { type App, createApp, ExitError } from '../../lib/app/index.js';
import { addCompletion } from '../../lib/completion/index.js';
import { type ArgumentParser, DefinitionError } from '../../lib/index.js';
import { parserOf } from '../support/parser.js';
import { runNode, scratch } from '../support/processes.js';
import { program, runApp, runHandler } from './programs.js';

const ON = { action: 'storeTrue' } as const;

const cwd = scratch({
  'notes.js':
    program(`parser.withCommand('export', () => import('./export.js')).withCommand('lost', () => import('./lost.js'));
    await createApp(parser).before(() => say('before')).after(() => say('after')).on('export', ({ args }) => args.out).run();`),
  'export.js': "export default (parser) => parser.withArgument('--out');",
  'search.js':
    program(`parser.withSubparsers({ default: 'find' }).withCommand('find', (find) => find
      .withArgument('-v', '--invert', { action: 'storeTrue' })
      .withArgument('-q', '--quick', { action: 'storeTrue' })
      .withArgument('--formula'));
    await createApp(parser).on('find', ({ args, log }) => [args.invert, args.quick, args.formula, log.level]).run();`),
});

/** A tool whose `cloud` has to be loaded. `defined` records each lazy command that is. */
function notes(defined: string[] = []): ArgumentParser {
  return parserOf()
    .withCommand('remote', (remote) => {
      defined.push('remote');
      return remote.withCommand('add', { aliases: ['new'] }).withCommand('list');
    })
    .withCommand('cloud', async () => {
      defined.push('cloud');
      return { default: (cloud: ArgumentParser) => cloud.withCommand('push', { help: 'send it' }) };
    });
}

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

  test('an unknown path is refused at once where the commands are known', () => {
    expect(() => createApp(notes()).on('remot add', () => 0)).toThrow(
      new DefinitionError("on: unknown command 'remot add'; use one of 'remote', 'cloud'"),
    );
  });

  test.each([
    ['remote new', 'remote list', "use one of 'remote add', 'remote list'"],
    ['cloud push it', 'cloud push', "'tool cloud push' has no commands"],
  ])("'%s' is refused once its parent is defined", async (path, line, mend) => {
    const misspelt = (app: App) => wire(app).on(path, () => 0);
    expect(await runApp(notes(), misspelt, line)).toEqual({
      code: 1,
      stdout: '',
      stderr: `tool: error: on: unknown command '${path}'; ${mend}\n`,
    });
  });

  test('a module is imported for its command, and one that is missing is a failure', () => {
    expect(runNode(['notes.js', 'export', '--out', 'x'], { cwd })).toEqual({
      status: 0,
      stdout: '"x"\n',
      stderr: 'before\nafter\n',
    });
    expect(runNode(['notes.js', 'help', 'lost'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("'tool lost' could not be loaded"),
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

describe('before and after', () => {
  const NAMES = ['before 1', 'before 2', 'handler', 'after 1', 'after 2'];
  async function runSteps(throws: Record<string, Error>, line = 'remote list') {
    const ran: string[] = [];
    const [one, two, handler, three, four] = NAMES.map((name) => async () => {
      ran.push(await Promise.resolve(name));
      if (throws[name]) throw throws[name];
    });
    const wire = (app: App) =>
      app.after(three!).before(one!).on('remote', handler!).before(two!).after(four!);
    const { code, stderr } = await runApp(notes(), wire, line);
    return { ran, code, errors: stderr.match(/(?<=error: ).*/g) ?? [] };
  }

  test('they run around a handler, in the order given', async () => {
    expect(await runSteps({})).toEqual({ ran: NAMES, code: 0, errors: [] });
  });

  test('a failure before skips the handler, but nothing after', async () => {
    expect(await runSteps({ 'before 1': new Error('locked') })).toEqual({
      ran: ['before 1', 'after 1', 'after 2'],
      code: 1,
      errors: ['locked'],
    });
  });

  test('every failure is shown, and the first gives the code', async () => {
    const throws = { handler: new ExitError('first', 4), 'after 1': new ExitError('second', 5) };
    expect(await runSteps(throws)).toEqual({ ran: NAMES, code: 4, errors: ['first', 'second'] });
    expect((await runSteps({ 'after 2': new Error('last') })).code).toBe(1);
  });

  test('an after step names the code of a plain failure, but cannot make it a success', async () => {
    const failing = (code) => ({ handler: new Error('broke'), 'after 1': new ExitError('', code) });
    expect([(await runSteps(failing(4))).code, (await runSteps(failing(0))).code]).toEqual([4, 1]);
  });

  test.each(['list', 'remote list --help', 'remote list --bad'])('"%s" runs none', async (line) => {
    expect((await runSteps({}, line)).ran).toEqual([]);
  });
});

describe("the program's own flags", () => {
  test.each([
    ['-qv', [true, true, null, 'warn']],
    ['find -vq', [true, true, null, 'warn']],
    ['--qui', [false, true, null, 'warn']],
    ['--form x', [false, false, 'x', 'warn']],
    ['find --form=x --verbose', [false, false, 'x', 'info']],
  ])('win in "%s"', (line, expected) => {
    const { stdout, stderr } = runNode(['search.js', ...line.split(' ')], { cwd });
    expect([stderr, stdout]).toEqual(['', `${JSON.stringify(expected)}\n`]);
  });

  test('a built-in keeps its effect under other flags', async () => {
    const parser = parserOf([['--format'], ['-v', ON]]);
    const options = { format: ['-o', '--output'], verbose: ['-d'] };
    const handler = ({ args, log }) => ({ ...args, level: log.level });
    expect(
      (await runHandler(parser, handler, '--format csv -o text -dvd', { options })).stdout,
    ).toBe('format: csv\nv:      true\nlevel:  debug\n');
  });

  test("a listed flag is taken from another built-in's usual ones", async () => {
    const { stdout } = await runHandler(parserOf(), ({ log }) => log.level, '-q', {
      options: { verbose: ['-q'] },
    });
    expect(stdout).toBe('"info"\n');
  });
});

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
])('createApp refuses %j', (options, message) => {
  expect(() => createApp(parserOf(), options as never)).toThrow(message);
});
