// An application under `import` that meets the copy of the package that `require` loads.
import { expect, test } from '@jest/globals';
import { runNode, scratch } from '../../support/processes.js';
import { program } from '../programs.js';

const cwd = scratch();
const evaluate = (body: string, ...argv: string[]) => {
  const source = program(`import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const other = { ...require('argsmith'), ...require('argsmith/app') };
    const theirs = new other.ArgumentParser({ prog: 'plug', usageExitCode: 64 });
    ${body}`);
  return runNode(['--input-type=module', '-e', source, '--', ...argv], { cwd });
};

test.each([
  ["throw new other.ExitError('gone', 4)", 4, /^$/, /^tool: error: gone\n$/],
  ["throw new (class extends other.ExitError {})('', 5)", 5, /^$/, /^$/],
  ["throw new other.UsageError('no')", 2, /^$/, /^usage: tool[^]*tool: error: no\n$/],
  ["theirs.parseArgs(['--hepl'])", 64, /^$/, /^usage: plug[^]*did you mean '--help'/],
  ["theirs.parseArgs(['--help'])", 0, /^usage: plug/, /^$/],
])('a handler that does: %s', (body, status, stdout, stderr) => {
  expect(evaluate(`await createApp(parser).on(parser, () => { ${body} }).run();`)).toEqual({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  ['go 3', 0, /^3\n$/],
  ['go x', 64, /^usage: plug go[^]*expected an integer/],
  ['go -h', 0, /^usage: plug go/],
  ['help go', 0, /^usage: plug go/],
  ['list', 0, /"name":"go"/],
])("the other copy's parser runs '%s'", (argv, code, text) => {
  const { status, stdout, stderr } = evaluate(
    `theirs.withCommand('go', async () => ({ default: (go) => go.withArgument('n', { type: 'int' }) }));
    await createApp(theirs).on('go', ({ args }) => args.n).run();`,
    ...argv.split(' '),
  );
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(text)]);
});

test('a parser of a version that does not fit is named as the cause', () => {
  const { stderr } = evaluate('delete other.ArgumentParser.seam; createApp(theirs);');
  expect(stderr).toMatch(/DefinitionError: createApp: .*another copy of argsmith/);
});

test("the secrets of the other copy's result stay masked in a log", () => {
  const { stderr } = evaluate(`theirs.withArgument('key', { secret: true }).withArgument('user');
    const result = theirs.parseArgs(['hunter2', 'ada']);
    await createApp(parser).on(parser, ({ log }) => { log.warn('a', result); log.warn('b', { result }); }).run();`);
  expect(stderr).toBe(
    'tool: warning: a key=*** user=ada\ntool: warning: b result={"key":"***","user":"ada"}\n',
  );
});
