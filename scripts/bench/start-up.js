// Times whole programs, from a preload to their exit.
import { deepStrictEqual, match } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMANDS, IDIOMS, writePrograms } from './programs.js';
import { median, print, ratio, takeTurns } from './rounds.js';
import { ANSWER, answerOf, WORDS } from './workload.js';

const STOPWATCH = fileURLToPath(new URL('stopwatch.cjs', import.meta.url));
const LIBRARIES = Object.keys(IDIOMS);
const COMMAND_LINE = [COMMANDS[25], ...WORDS];

/** `own` is argsmith's program, where the others have nothing like it. */
const ROWS = {
  'static import': { file: 'import.mjs', words: WORDS },
  require: { file: 'require.cjs', words: WORDS },
  'bundled and minified': { file: 'bundle.cjs', words: WORDS },
  '--help into a pipe': { file: 'import.mjs', words: ['--help'] },
  '50 commands in 50 modules': { file: 'commands.mjs', words: COMMAND_LINE },
  'the same, loaded lazily': {
    file: 'commands.mjs',
    own: 'lazy-commands.mjs',
    words: COMMAND_LINE,
  },
};

function runProgram(node, cwd, file, words = []) {
  const { status, stdout, stderr, output } = spawnSync(node, ['-r', STOPWATCH, file, ...words], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${file} failed:\n${stderr}`);
  const { time, answer } = JSON.parse(output[3]);
  if (words.includes('--help')) match(stdout, /--recursive/);
  else if (words.length > 0) deepStrictEqual(answerOf(answer), ANSWER);
  return time;
}

function printRow(label, { file, own = file, words }, node, folder, rounds) {
  const programs = LIBRARIES.map((name) => `${name}/${name === 'argsmith' ? own : file}`);
  const [empty, ...totals] = takeTurns(rounds, [
    () => runProgram(node, folder, file.replace(/^\w+/, 'empty')),
    ...programs.map((program) => () => runProgram(node, folder, program, words)),
  ]);
  const times = totals.map((each) => each.map((time) => time - median(empty)));
  const [ours, commander14, commander15] = times;
  const toQuicker = Math.max(ratio(ours, commander14), ratio(ours, commander15));
  print(label, ...times.map((each) => median(each).toFixed(1)), toQuicker.toFixed(2));
}

/** Prints a table for each of the commands `nodes`, and the sizes of the bundles. */
export function measureStartUp(folder, nodes, rounds) {
  writePrograms(folder);
  for (const node of nodes) {
    const version = spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout?.trim();
    if (!version) throw new Error(`cannot run ${node}`);
    console.log(`\nStart-up on Node ${version}: ms more than an empty program`);
    print('', ...LIBRARIES, 'ratio');
    for (const [label, row] of Object.entries(ROWS)) printRow(label, row, node, folder, rounds);
  }
  const sizes = LIBRARIES.map((name) => statSync(join(folder, name, 'bundle.cjs')).size / 1000);
  print("the bundle's size, kB", ...sizes.map((size) => size.toFixed(0)));
}
