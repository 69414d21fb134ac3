// Times whole programs, from a preload to their exit.
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageAt, RELEASES } from '../releases.js';
import { IDIOMS } from './idioms.js';
import { COMMANDS, writePrograms } from './programs.js';
import { median, print, ratio, takeTurns } from './rounds.js';
import { SUBCOMMANDS } from './tools.js';
import { ANSWER, answerOf, WORDS } from './workload.js';

const STOPWATCH = fileURLToPath(new URL('stopwatch.cjs', import.meta.url));
const LIBRARIES = Object.keys(IDIOMS);

// What a program is given, and the check of what it did.
const PARSE = { argv: WORDS, check: ({ answer }) => deepStrictEqual(answerOf(answer), ANSWER) };
const HELP = { argv: ['--help'], check: ({ stdout }) => match(stdout, /--recursive/) };
const PARSE_COMMAND = { ...PARSE, argv: [COMMANDS[25], ...WORDS] };
const PRINT = {
  argv: [SUBCOMMANDS[0], ...WORDS],
  check: ({ stdout }) => deepStrictEqual(answerOf(JSON.parse(stdout)), ANSWER),
};
const TAB = {
  argv: ['__complete', '1', 'bash', `tool ${SUBCOMMANDS[0]} --rec`, '--rec'],
  check: ({ stdout }) => strictEqual(stdout, 'argsmith 1 words\n--recursive\n'),
};

const PARSER_ROWS = {
  'static import': { file: 'import.mjs', ...PARSE },
  require: { file: 'require.cjs', ...PARSE },
  "with Node's compile cache": { file: 'cached.mjs', needsCompileCache: true, ...PARSE },
  'bundled and minified': { file: 'bundle.cjs', ...PARSE },
  '--help into a pipe': { file: 'import.mjs', ...HELP },
};
/** `own` is argsmith's program, where the others have nothing like it. */
const COMMAND_ROWS = {
  '50 commands in 50 modules': { file: 'commands.mjs', ...PARSE_COMMAND },
  'the same, loaded lazily': { file: 'commands.mjs', own: 'lazy-commands.mjs', ...PARSE_COMMAND },
};
const TOOL_ROWS = {
  'subcommands alone': { file: 'tool.mjs', ...PRINT },
  'with addCompletion': { file: 'tool-completion.mjs', ...PRINT },
  'under argsmith/app': { file: 'tool-app.mjs', ...PRINT },
  'a Tab press': { file: 'tool-completion.mjs', ...TAB },
};
/** The first is what the ratios compare with: the commander that a user installs today. */
const TOOL_PEERS = {
  'commander 15': 'commander-15',
  'commander 14': 'commander',
  cac: 'cac',
  citty: 'citty',
  Stricli: 'stricli',
};

function runProgram(node, { path, argv = [], check }) {
  const { status, stdout, stderr, output } = spawnSync(node, ['-r', STOPWATCH, path, ...argv], {
    encoding: 'utf8',
    // Programs that turn the compile cache on keep it in the project's folder.
    env: { ...process.env, TMPDIR: dirname(path), NODE_COMPILE_CACHE: undefined },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${path} failed:\n${stderr}`);
  const { time, answer } = JSON.parse(output[3]);
  check?.({ stdout, answer });
  return time;
}

/** Each program's times, less that of an empty one. They are all ES modules, or all CommonJS. */
function timePrograms(programs, { node, project, rounds }) {
  const empty = { path: join(project, `empty${extname(programs[0].path)}`) };
  const runs = [empty, ...programs].map((program) => () => runProgram(node, program));
  const [base, ...totals] = takeTurns(rounds, runs);
  return totals.map((times) => times.map((time) => time - median(base)));
}

function printHeading(title, node, ...columns) {
  const version = spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout?.trim();
  if (!version) throw new Error(`cannot run ${node}`);
  console.log(`\n${title}, on Node ${version}: ms more than an empty program`);
  print('', ...columns);
}

const hasCompileCache = (node) =>
  spawnSync(node, ['-e', "require('node:module').enableCompileCache.call"]).status === 0;

const milliseconds = (times) => median(times).toFixed(1);

/** Prints a table of the parsers alone for each of `nodes`, and the sizes of the bundles. */
export function measureParsers(scratch, { node: nodes, rounds }) {
  const project = writePrograms(join(scratch, 'current'));
  for (const node of nodes) {
    printHeading('Start-up', node, ...LIBRARIES, '/commander 15');
    for (const [label, row] of Object.entries({ ...PARSER_ROWS, ...COMMAND_ROWS })) {
      if (row.needsCompileCache && !hasCompileCache(node)) continue;
      const programs = LIBRARIES.map((name) => ({
        ...row,
        path: join(project, name, (name === 'argsmith' && row.own) || row.file),
      }));
      const times = timePrograms(programs, { node, project, rounds });
      const toCommander15 = ratio(times[0], times[LIBRARIES.indexOf('commander-15')]);
      print(label, ...times.map(milliseconds), toCommander15.toFixed(2));
    }
  }
  const sizes = LIBRARIES.map((name) => statSync(join(project, name, 'bundle.cjs')).size / 1000);
  print("the bundle's size, kB", ...sizes.map((size) => size.toFixed(0)));
}

/** Prints a table of the tool with two subcommands for each of `nodes`. */
export function measureTools(scratch, { node: nodes, rounds }) {
  const project = writePrograms(join(scratch, 'current'));
  const labels = [...Object.keys(TOOL_PEERS), ...Object.keys(TOOL_ROWS)];
  const programs = [
    ...Object.values(TOOL_PEERS).map((name) => ({
      ...PRINT,
      path: join(project, name, 'tool.mjs'),
    })),
    ...Object.values(TOOL_ROWS).map((row) => ({
      ...row,
      path: join(project, 'argsmith', row.file),
    })),
  ];
  for (const node of nodes) {
    printHeading('A tool with two subcommands', node, 'ms', '/commander 15');
    const times = timePrograms(programs, { node, project, rounds });
    times.forEach((each, index) => {
      print(labels[index], milliseconds(each), ratio(each, times[0]).toFixed(2));
    });
  }
}

/** Prints a table of the working tree beside the last release for each of `nodes`. */
export function measureAgainstRelease(scratch, { node: nodes, rounds }) {
  const { version, commit } = RELEASES.at(-1);
  const project = writePrograms(join(scratch, 'current'));
  const projects = [project, writePrograms(join(scratch, 'release'), packageAt(commit))];
  for (const node of nodes) {
    printHeading(`Beside ${version}`, node, 'now', version, 'ratio');
    for (const [label, row] of Object.entries({ ...PARSER_ROWS, ...TOOL_ROWS })) {
      if (row.needsCompileCache && !hasCompileCache(node)) continue;
      const programs = projects.map((each) => ({ ...row, path: join(each, 'argsmith', row.file) }));
      const times = timePrograms(programs, { node, project, rounds });
      print(label, ...times.map(milliseconds), ratio(...times).toFixed(2));
    }
  }
}
