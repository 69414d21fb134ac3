import { describe, expect, test } from '@jest/globals';
import { run, scratch } from '../support/processes.js';
import { PIPE_PROGRAMS, testPipes } from './pipes.js';
import { describeWith } from './runtimes.js';

const cwd = scratch({
  ...PIPE_PROGRAMS,
  'large.js': `import { ArgumentParser } from 'argsmith';
    const parser = new ArgumentParser({ epilog: 'THE END' });
    for (let index = 0; index < 2500; index++) parser.addArgument('--option' + index, { help: 'word '.repeat(20) });
    parser.parseArgsOrFail();`,
});

describe('this Node', () => testPipes(cwd, process.execPath));

for (const runtime of [['node20'], ['node22'], ['node24'], ['bun'], ['deno', 'run', '-A']]) {
  describeWith(runtime[0]!)(runtime[0]!, () => testPipes(cwd, process.execPath, runtime));
}

const evaluate = (body: string, reader: string) => {
  const source = `const parser = new (require('argsmith').ArgumentParser)({ prog: 'tool' }); ${body}`;
  return run('bash', ['--norc', '-o', 'pipefail', '-c', `node -e "$0" | ${reader}`, source], {
    cwd,
  });
};

test('help into a pipe loads none of the streams of Node', () => {
  const body = `parser.printHelp(); const loaded = process.moduleLoadList.includes('NativeModule stream'); console.error(loaded);`;
  expect(evaluate(body, 'cat')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^usage/),
    stderr: 'false\n',
  });
});

test('help goes to a stream that has been put in place of standard output', () => {
  const body = `let seen = '';
    Object.defineProperty(process, 'stdout', { value: { write: (text) => (seen += text) } });
    parser.printUsage(); console.error(seen.trim());`;
  expect(evaluate(body, 'cat')).toEqual({ status: 0, stdout: '', stderr: 'usage: tool [-h]\n' });
});

test('help behind a queue keeps its text and exit code where the program catches and exits', () => {
  const body = `process.stdout.write('x'.repeat(2e5));
    try { parser.parseArgsOrFail(['-h']); } catch { process.exit(9); }`;
  expect(evaluate(body, '(sleep 1; tail -n 1)')).toEqual({
    status: 0,
    stdout: expect.stringContaining('--help'),
    stderr: '',
  });
});

test('250 kB of help arrives whole through a slow pipe, and ends quietly under head', () => {
  const pipe = (reader) =>
    run('bash', ['--norc', '-o', 'pipefail', '-c', `node large.js -h | ${reader}`], { cwd });
  const { stdout } = pipe('(sleep 1; cat)');
  expect([stdout.length > 250_000, stdout.slice(-8)]).toEqual([true, 'THE END\n']);
  expect(pipe('head -1')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^usage: large.js/),
    stderr: '',
  });
});
