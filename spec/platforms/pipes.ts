// What has to hold of output into a pipe, on any runtime.
import { expect, test } from '@jest/globals';
import { runOnFiles } from './runtimes.js';

/** Several times what a pipe or a socket holds. */
const SIZE = 600_000;

// Takes what happens first, and what it then prints. It says on the other stream when it starts to.
const WRITER = `
  import { ArgumentParser } from 'argsmith';
  import { createApp } from 'argsmith/app';
  // An import of node:fs would load Node's streams, which help does without.
  const { writeSync } = process.getBuiltinModule('fs');
  const { setTimeout: sleep } = process.getBuiltinModule('timers/promises');
  const [before, prints, name] = process.argv.slice(2);
  const tell = (text) => writeSync(name === 'stdout' ? 2 : 1, text);
  const text = 'é'.repeat(${SIZE / 2});
  const stream = before === 'nothing' ? undefined : process[name];
  const write = stream?.write.bind(stream);
  let seen = '';
  if (before.includes('wrapper')) stream.write = (chunk) => ((seen += chunk), write(chunk));
  if (before.includes('spy')) stream.write = (chunk) => ((seen += chunk), true);
  process.on('exit', () => seen.includes(text) && tell('seen'));
  const parser = new ArgumentParser({ prog: 'tool', usage: text + 'END' });
  const begin = () => {
    tell('ready;');
    if (before.includes('queue')) stream.write('x'.repeat(${SIZE}));
  };
  const handle = (handler) => createApp(parser).on(parser, handler).run([]);
  await {
    help() { begin(); parser.parseArgsOrFail(['--help']); tell('went on'); },
    async 'awaited help'() { begin(); await parser.parseArgsOrFailAsync(['--help']); tell('went on'); },
    error() { begin(); parser.parseArgsOrFail(['--bad']); tell('went on'); },
    results: () => handle(({ output }) => { begin(); output.raw(text + 'END\\n'); }).then(process.exit),
    logs: () => handle(({ log }) => { begin(); log.warn(text + 'END'); }).then(process.exit),
    'endless results': () => handle(async ({ output, signal }) => {
      begin();
      for (; ; await sleep(1, 0, { signal })) output.raw(text);
    }),
  }[prints]();`;

// Starts the writer for each case. It reads late, or leaves after the first piece.
const READER = `
  import { spawn } from 'node:child_process';
  import { once } from 'node:events';
  import { setTimeout as sleep } from 'node:timers/promises';
  const [[command, ...flags], cases] = JSON.parse(process.env.PLAN);
  async function read([reader, before, prints, name]) {
    const line = [...flags, 'writer.js', before, prints, name];
    const child = spawn(command ?? process.execPath, line, { stdio: ['ignore', 'pipe', 'pipe'], timeout: 60_000, killSignal: 'SIGKILL' });
    const closed = once(child, 'close');
    const [pipe, other] = name === 'stdout' ? [child.stdout, child.stderr] : [child.stderr, child.stdout];
    let text = '';
    let told = '';
    // A listener keeps Node from dropping what is unread when the child ends.
    pipe.setEncoding('utf8').on('readable', () => {});
    other.on('data', (chunk) => (told += chunk));
    await Promise.race([once(other, 'data'), closed]);
    await sleep(300);
    if (reader === 'closed') pipe.destroy();
    else pipe.removeAllListeners('readable').on('data', (chunk) => (text += chunk)).resume();
    const [status] = await closed;
    return { status, told, text: text.replace(/x{99,}|é{99,}/g, (run) => '<' + run.length + run[0] + '>') };
  }
  const outcomes = [];
  const waiting = cases.entries();
  await Promise.all([1, 2, 3].map(async () => { for (const [index, each] of waiting) outcomes[index] = await read(each); }));
  console.log(JSON.stringify(outcomes));`;

/** The programs that `testPipes` needs in its folder. */
export const PIPE_PROGRAMS = { 'writer.js': WRITER, 'reader.js': READER };

const PRINTS = { help: 'stdout', error: 'stderr', results: 'stdout', logs: 'stderr' };
const CASES = [
  ...['nothing', 'a wrapper', 'a queue'].flatMap((before) =>
    Object.entries(PRINTS).flatMap(([prints, stream]) => [
      ['slow', before, prints, stream],
      ['closed', before, prints === 'results' ? 'endless results' : prints, stream],
    ]),
  ),
  ['slow', 'a spy', 'help', 'stdout'],
  ['slow', 'a spy', 'results', 'stdout'],
  ['slow', 'a wrapper and a queue', 'help', 'stdout'],
  ['slow', 'a wrapper and a queue', 'results', 'stdout'],
  ['slow', 'a queue', 'awaited help', 'stdout'],
] as [string, string, string, string][];

/** For where a process is slow to start, and a write never queues. */
export const FEW_CASES = CASES.filter(
  ([, before, prints]) => before === 'nothing' || prints === 'help',
);

/** Adds the tests. `parent` is the Node that reads; `runtime` writes, and by default is that Node. */
export function testPipes(cwd: string, parent: string, runtime: string[] = [], cases = CASES) {
  let reading: Promise<object[]> | undefined;
  async function readAll() {
    const env = { PLAN: JSON.stringify([runtime, cases]) };
    const { stdout, stderr } = await runOnFiles(cwd, [parent, 'reader.js'], { env });
    if (!stdout) throw new Error(`the reader failed: ${stderr}`);
    return JSON.parse(stdout);
  }

  test.each(cases.map((each, index) => [...each, index] as const))(
    'a %s pipe, after %s: %s on %s',
    async (reader, before, prints, _stream, index) => {
      const own = before.includes('queue') ? `<${SIZE}x>` : '';
      const isPrinted = reader === 'slow' && before !== 'a spy';
      expect((await (reading ??= readAll()))[index]).toEqual({
        status: prints === 'error' ? 1 : 0,
        told: /wrapper|spy/.test(before) ? 'ready;seen' : 'ready;',
        text: isPrinted ? expect.stringMatching(`^${own}[^<]*<${SIZE / 2}é>END\n[^<]*$`) : '',
      });
    },
  );
}
