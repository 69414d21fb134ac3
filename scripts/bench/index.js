// npm run bench -- --help lists the measures; docs/performance.md has the method.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ArgumentParser } from 'argsmith';
import { PARSERS } from './parsers.js';
import { median, print, ratio, takeTurns } from './rounds.js';
import { measureAgainstRelease, measureParsers, measureTools } from './start-up.js';
import { ANSWER } from './workload.js';

const scratch = mkdtempSync(join(tmpdir(), 'argsmith-bench-'));
const script = (name) => fileURLToPath(new URL(name, import.meta.url));
const runNode = (...words) =>
  JSON.parse(execFileSync(process.execPath, words, { cwd: scratch, encoding: 'utf8' }));

/** Runs each variant of a case `rounds` times, and checks its answers. */
function interleave(rounds, variants) {
  const runs = variants.map(({ words, answer }) => () => {
    const result = runNode(script('cases.js'), ...words);
    deepStrictEqual(result.answer, answer, `wrong answer: ${words}`);
    return result;
  });
  return takeTurns(rounds, runs).map((results) => ({
    times: results.map(({ time }) => time),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  }));
}

function compare(title, name, parsers, { rounds, answer, unit = 'ms' }) {
  console.log(`\n${title}`);
  const results = interleave(
    rounds,
    parsers.map((parser) => ({ words: [name, parser], answer })),
  );
  const commander = results[parsers.indexOf('commander-15')];
  print('', unit, '/commander 15');
  results.forEach((result, index) => {
    const time = median(result.times) * (unit === 'ms' ? 1 : 1000);
    print(parsers[index], time.toFixed(2), ratio(result.times, commander.times).toFixed(2));
  });
}

const all = Object.keys(PARSERS);
const MEASURES = {
  start: (args) => measureParsers(scratch, args),
  tool: (args) => measureTools(scratch, args),
  release: (args) => measureAgainstRelease(scratch, args),
  parse: () =>
    compare('One parse with a ready parser', 'parse', all, {
      rounds: 41,
      answer: ANSWER,
      unit: 'µs',
    }),
  commands: () =>
    compare('500 commands of 20 options: define, parse one', 'commands', all.slice(0, 2), {
      rounds: 41,
      answer: 'seven',
    }),
  long() {
    console.log('\nLong lines');
    print('', '100,000: ms', 'million: ms', 'ratio', 'peak MB');
    const sizes = [100_000, 1_000_000];
    for (const size of sizes) {
      writeFileSync(
        join(scratch, `${size}.args`),
        Array.from({ length: size }, (_, index) => `f${index}\n`).join(''),
      );
    }
    for (const shape of ['appends', 'intermixed', 'forwarded', 'file']) {
      const [small, large] = interleave(
        7,
        sizes.map((size) => ({ words: ['long', shape, `${size}`, `${size}.args`], answer: size })),
      );
      print(
        shape,
        ...[
          median(small.times),
          median(large.times),
          ratio(large.times, small.times),
          large.megabytes,
        ].map((figure) => figure.toFixed(1)),
      );
    }
  },
  keys() {
    console.log('\nA config with a key for each option');
    print('', '300: ms', '3,000: ms', 'ratio');
    const [small, large] = interleave(
      7,
      [300, 3000].map((size) => ({ words: ['keys', `${size}`], answer: size })),
    );
    print(
      '',
      ...[median(small.times), median(large.times), ratio(large.times, small.times)].map((figure) =>
        figure.toFixed(1),
      ),
    );
  },
  capacity() {
    console.log('\n4.9 million items, under a 768 MB heap');
    print('', 'ms');
    for (const name of runNode(script('capacity.js'))) {
      print(name, runNode('--max-old-space-size=768', script('capacity.js'), name).time.toFixed(0));
    }
  },
  limits() {
    console.log('\nHostile input, under a 768 MB heap');
    print('', 'ms', 'characters');
    for (const [name, { time, size }] of Object.entries(
      runNode('--max-old-space-size=768', script('hostile.js')),
    )) {
      print(name, time.toFixed(0), String(size));
    }
  },
};

try {
  const args = new ArgumentParser({ prog: 'npm run bench --' })
    .withArgument('measures', {
      nargs: '*',
      choices: Object.keys(MEASURES),
      default: Object.keys(MEASURES),
    })
    .withArgument('--node', {
      action: 'append',
      default: [process.execPath],
      help: 'a Node binary for the measures start, tool and release',
    })
    .withArgument('--rounds', { type: 'int', default: 61, help: 'how often to time each start' })
    .parseArgsOrFail();
  console.log(
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}; medians`,
  );
  for (const name of args.measures) MEASURES[name](args);
} finally {
  rmSync(scratch, { recursive: true });
}
