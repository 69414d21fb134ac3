// Input that has to be rejected. Writes its files to the working directory, and prints as JSON how
// each was rejected and how long that took. A spec checks the former; the benchmark shows the latter.
import { writeFileSync } from 'node:fs';
import { ArgumentParser } from 'argsmith';

const file = (name, content) => (writeFileSync(name, content), `@${name}`);

const LINES = {
  'a cycle of files': () => [file('a', '@b\n'), file('b', '@a\n')].slice(0, 1),
  'files that fan out': () =>
    Array.from({ length: 12 }, (_, level) =>
      file(`fan${level}`, level < 11 ? `@fan${level + 1}\n`.repeat(9) : 'word\n'),
    ).slice(0, 1),
  'a 70 MB file': () => [file('large', Buffer.alloc(70e6, 'word\n'))],
  '30 million short words': () => [file('short', Buffer.alloc(60e6, 'w\n'))],
  '60 million line ends': () => [file('ends', Buffer.alloc(60e6, '\r')), '--verbsoe'],
  'a file that never ends': () => ['@/dev/zero'],
  'a 5 MB mistyped flag': () => [`--${'verbsoe'.repeat(5e6 / 7)}`],
  'an 8 MB bundle': () => [`-${'v'.repeat(8e6)}`],
  'a value of 60 million pieces': () => [file('pieces', `--tag=${','.repeat(60e6)}`)],
  '4.9 million values of two pieces': () => [file('pairs', '--tag=a,b\n'.repeat(4.9e6))],
  'a config of 10 million items': () => [
    '--config',
    file('items', `{"tag":[${'1,'.repeat(1e7)}]}`).slice(1),
  ],
  '300,000 mistyped flags': () =>
    Array.from({ length: 300_000 }, (_, index) => `--verbsoe${index}`),
  '300,000 bad values': () => Array.from({ length: 300_000 }, (_, index) => `--jobs=x${index}`),
};

const parser = new ArgumentParser({ prog: 'tool', fromFilePrefix: '@' });
parser.addArgument('-v', '--verbose', { action: 'storeTrue' });
parser.addArgument('--jobs', { type: 'int' });
parser.addArgument('--tag', { action: 'append', delimiter: ',' });
parser.addArgument('--config', { action: 'config' });
parser.addArgument('files', { nargs: '*' });

const results = {};
for (const [name, makeLine] of Object.entries(LINES)) {
  const words = makeLine();
  const start = performance.now();
  const { error } = parser.tryParseArgs(words);
  let shown = '';
  parser.handleError(error, { write: (text) => (shown += text) });
  results[name] = {
    time: performance.now() - start,
    size: shown.length,
    code: error.code,
    message: error.message,
  };
}
console.log(JSON.stringify(results));
